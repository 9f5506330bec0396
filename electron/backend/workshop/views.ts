import type { Backend } from '#backend/backend.ts'
import { listedPacks, worldsUsing } from '#backend/worlds/pack-list.ts'
import type { PackCard } from '#backend/worlds/pack-provider.ts'
import { planInputOf } from '#backend/worlds/plan-world.ts'
import type { World } from '#backend/worlds/world.ts'
import { PACK_KINDS, type GameVersion, type PackKind } from '#shared/game/versions.ts'
import type { Problem } from '#shared/problem.ts'
import type { ProjectProblem } from '#shared/workshop/problems.ts'
import { verifyProject } from '#shared/workshop/verify/project.ts'
import { buildStored, type Build } from './build.ts'
import { libraryAskedFor, withoutMetNeeds } from './needs.ts'
import { projectCard } from './provider.ts'
import { projectRows, takenNamespaces, type ProjectRow } from './store.ts'

const PICTURES_SHOWN = 6

export interface ProjectSummary extends PackCard, ProjectRow {
  readonly items: number
  readonly recipes: number
  /** A few of its textures. */
  readonly pictureUrls: string[]
  readonly worlds: string[]
}

export function projectSummaries(backend: Backend): ProjectSummary[] {
  const parts = backend.db
    .prepare<[string, string], string>(
      'SELECT json FROM workshop_parts WHERE project = ? AND key GLOB ? ORDER BY rowid',
    )
    .pluck()
  return projectRows(backend).map((row) => ({
    ...row,
    ...projectCard(backend, row.id),
    items: parts.all(row.id, 'items/*').length,
    recipes: parts.all(row.id, 'recipes/*').length,
    pictureUrls: [...new Set(parts.all(row.id, 'asset/textures/*.png'))]
      .slice(0, PICTURES_SHOWN)
      .map((json) => `/files/workshop/pictures/${json.replaceAll('"', '')}`),
    worlds: worldsUsing(backend, { type: 'workshop', id: row.id }).map(({ name }) => name),
  }))
}

export interface Preview extends Pick<Build, 'libraries'> {
  /** Only those that `verifyProject` cannot see. The page runs that itself, sooner. */
  readonly problems: ProjectProblem[]
  /** The packs that it makes. */
  readonly kinds: PackKind[]
}

export function previewOf(backend: Backend, id: string, game: GameVersion): Preview {
  const { project, problems, libraries, ...halves } = buildStored(backend, id, game)
  const known = new Set(verifyProject(project).map((problem) => JSON.stringify(problem)))
  const unseen = problems.filter((problem) => !known.has(JSON.stringify(problem)))
  if (takenNamespaces(backend, id).includes(project.namespace)) {
    const message = `Another project has the namespace “${project.namespace}”, so in one world they would clash.`
    unseen.push({
      code: 'namespace-shared',
      severity: 'warning',
      field: 'namespace',
      message,
      remedy: 'Change one.',
    })
  }
  return { problems: unseen, libraries, kinds: PACK_KINDS.filter((kind) => halves[kind]) }
}

export interface WorldProblem extends Problem {
  readonly projectId: string
  /** The name of the pack that would mend it. */
  readonly library?: string
}

/** What a world's projects lack in that world. */
export function problemsInWorld(backend: Backend, world: World): WorldProblem[] {
  const projects = listedPacks(backend, world.id).filter(
    ({ source, enabled }) => enabled && source.type === 'workshop',
  )
  if (projects.length === 0) return []
  const { packs, neighbours } = planInputOf(backend, world)
  const all = [...packs, ...(neighbours?.below ?? []), ...(neighbours?.above ?? [])]
  return projects.flatMap(({ key, source }) => {
    const pack = packs.find((each) => each.key === key)
    return ((pack && withoutMetNeeds(pack, all).problems) ?? []).flatMap((problem) => {
      const library = libraryAskedFor(problem)
      if (problem.severity === 'note' && !library) return []
      return {
        ...problem,
        projectId: source.id,
        library: library?.kind === 'pack' ? library.name : undefined,
      }
    })
  })
}
