import type { Backend } from '#backend/backend.ts'
import { CATALOGUE_NAMES, catalogueOf } from '#shared/catalogues.ts'
import { nameKey } from '#shared/pack/names.ts'
import { Refusal, type Problem } from '#shared/problem.ts'
import type { Dependency, Project, Release } from './catalogue.ts'
import type { Catalogues } from './catalogues.ts'
import { reportable } from './network/refusals.ts'
import { installedPacks, recognisePacks, type InstalledPack } from './origins.ts'
import * as warn from './plan-warnings.ts'
import { bestRelease, isInRange, isNewer } from './releases.ts'

/** Real packs need a handful. Past this, the catalogue is leading us on. */
const MOST_PACKS = 60

export interface WantedPack {
  readonly project: string
  /** Without it, the best release for the world. */
  readonly releaseId?: string
}

export interface PlannedPack {
  readonly project: Project
  readonly release: Release
  /** `keep` and `switch-on` download nothing. */
  readonly action: 'add' | 'replace' | 'keep' | 'switch-on'
  readonly installed?: InstalledPack
  /** The name of the pack that asks for it. */
  readonly neededBy?: string
}

export interface DownloadPlan {
  /** Each after the packs that it needs. */
  readonly packs: PlannedPack[]
  /** What their authors suggest beside them. */
  readonly extras: Project[]
  /** `find` is the name of a missing pack, to search for. */
  readonly problems: (Problem & { readonly find?: string })[]
}

/** Works out what adding or updating packs would fetch. It changes no world and downloads no pack. */
export async function planDownload(
  backend: Backend,
  catalogues: Catalogues,
  world: { id: string; game: string },
  wanted: readonly WantedPack[],
): Promise<DownloadPlan> {
  // Without Modrinth's word, packs that the world has already are still told by their names.
  if (wanted.some(({ project }) => catalogueOf(project) === 'modrinth')) {
    await recognisePacks(backend, catalogues, world.id).catch(reportable)
  }
  const scene = { catalogues, game: world.game, wanted, installed: installedPacks(backend, world.id) }
  // A library is chosen when first met, so the second walk chooses knowing what every pack asks of it.
  const first = new Walk(scene, new Map())
  await first.run()
  return new Walk(scene, first.ranges).run()
}

interface Scene {
  readonly catalogues: Catalogues
  readonly game: string
  readonly wanted: readonly WantedPack[]
  readonly installed: readonly InstalledPack[]
}

class Walk {
  /** By project, the versions that other packs ask for. */
  readonly ranges = new Map<string, string[]>()
  private readonly scene: Scene
  private readonly earlierRanges: Walk['ranges']
  private readonly met = new Map<string, PlannedPack>()
  private readonly clashes: { name: string; project: string }[] = []
  private readonly plan: DownloadPlan = { packs: [], extras: [], problems: [] }

  constructor(scene: Scene, earlierRanges: Walk['ranges']) {
    this.scene = scene
    this.earlierRanges = earlierRanges
  }

  async run(): Promise<DownloadPlan> {
    const { catalogues, wanted, installed } = this.scene
    for (const { project: id } of wanted) {
      const project = await catalogues.project(id)
      if (!project) throw noLongerListed(id)
      if (!(await this.visit(project))) this.plan.problems.push(warn.noPack(project))
    }
    for (const { name, project } of this.clashes) {
      const present = installed.find(({ origin, enabled }) => enabled && origin?.project === project)
      const other = this.met.get(project)?.project.name ?? present?.card.name
      if (other) this.plan.problems.push(warn.incompatible(name, other))
    }
    const extras = new Map(this.plan.extras.map((extra) => [extra.project, extra]))
    const isNew = (extra: Project): boolean => !this.met.has(extra.project) && !this.installedAs(extra)
    return { ...this.plan, extras: [...extras.values()].filter(isNew) }
  }

  /** Undefined when the project holds no pack. A project that was met before ends a cycle. */
  private async visit(
    project: Project,
    need?: Dependency & { by: string },
  ): Promise<PlannedPack | undefined> {
    const { catalogues, game } = this.scene
    if (this.met.has(project.project)) return this.met.get(project.project)
    if (this.met.size >= MOST_PACKS + this.scene.wanted.length) throw tooMany()
    const wanted = this.scene.wanted.find((each) => each.project === project.project)
    const releases = (await catalogues.releases(project.project)) ?? []
    const release = wanted?.releaseId
      ? releases.find(({ releaseId }) => releaseId === wanted.releaseId)
      : bestRelease(releases, {
          game,
          releaseId: need?.releaseId,
          ranges: this.earlierRanges.get(project.project),
        })
    if (!release) return undefined

    const installed = this.installedAs(project)
    const action = this.actionFor(release, installed, wanted, need)
    const planned = { project, release, action, installed, neededBy: wanted ? undefined : need?.by }
    this.met.set(project.project, planned)
    if (isFetched(planned) && !release.games.includes(game)) {
      this.plan.problems.push(warn.otherGame(project, release, game))
    }
    const inUse = isFetched(planned)
      ? release
      : releases.find(({ releaseId }) => releaseId === installed?.origin?.releaseId)
    for (const dependency of inUse?.dependencies ?? []) await this.follow(dependency, project.name)
    this.plan.packs.push(planned)
    return planned
  }

  private async follow(dependency: Dependency, by: string): Promise<void> {
    const { catalogues } = this.scene
    const { type, releaseId, range } = dependency
    const id = dependency.project ?? (releaseId && (await catalogues.modrinth.release(releaseId))?.project)
    if (type === 'incompatible') return void (id && this.clashes.push({ name: by, project: id }))
    const project = id ? await catalogues.project(id) : undefined
    if (type === 'optional') {
      if (project && (await catalogues.releases(project.project))?.length) this.plan.extras.push(project)
      return
    }
    if (!project) return void this.plan.problems.push(warn.missing(by, dependency))
    if (range) this.ranges.set(project.project, [...(this.ranges.get(project.project) ?? []), range])
    const planned = await this.visit(project, { ...dependency, by })
    if (!planned) return void this.plan.problems.push(warn.needsMod(by, project))
    const version = isFetched(planned)
      ? planned.release.version
      : (planned.installed?.origin ?? planned.installed?.card)?.version
    if (range && version && !isInRange(version, range)) {
      this.plan.problems.push(warn.otherVersion(by, project, { range, version }))
    }
  }

  /** The same pack may have come from the other catalogue, or by hand. */
  private installedAs({ project, name }: Project): InstalledPack | undefined {
    const { installed } = this.scene
    const isNamesake = ({ origin, card }: InstalledPack): boolean =>
      nameKey(card.name) === nameKey(name) &&
      (!origin || catalogueOf(origin.project) !== catalogueOf(project))
    return (
      installed.find(({ origin }) => origin?.isMain && origin.project === project) ??
      installed.find(isNamesake)
    )
  }

  private actionFor(
    release: Release,
    installed: InstalledPack | undefined,
    wanted: WantedPack | undefined,
    need: Dependency | undefined,
  ): PlannedPack['action'] {
    if (!installed) return 'add'
    const { origin, pinned, enabled } = installed
    const stay = enabled ? 'keep' : 'switch-on'
    if (pinned) return stay
    // A name is no proof, so what the user picked is fetched, and the library judges by the files.
    if (origin?.project !== release.project) return wanted ? 'add' : stay
    if (wanted?.releaseId) return wanted.releaseId === origin.releaseId ? 'keep' : 'replace'
    const ranges = this.earlierRanges.get(release.project) ?? []
    const isAskedFor =
      wanted ||
      need?.releaseId === release.releaseId ||
      ranges.some((range) => !isInRange(origin.version, range))
    return isAskedFor && isNewer(release, origin) && release.games.includes(this.scene.game)
      ? 'replace'
      : stay
  }
}

const isFetched = ({ action }: PlannedPack): boolean => action === 'add' || action === 'replace'

export function noLongerListed(project: string): Refusal {
  return new Refusal(
    'not-listed',
    `${CATALOGUE_NAMES[catalogueOf(project)]} no longer lists this pack, or this version of it.`,
    'Its author may have withdrawn it. Search for it again, or check for updates again.',
  )
}

function tooMany(): Refusal {
  return new Refusal(
    'too-many-dependencies',
    `This pack asks for more than ${MOST_PACKS} others, which no real pack needs.`,
    'Download it from its page instead, and drop it on this window.',
  )
}
