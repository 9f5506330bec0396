import type { Backend } from '#backend/backend.ts'
import { allEntries, cardFrom, halvesIn, requireEntry } from '#backend/library/entries.ts'
import type { PackCard } from '#backend/worlds/pack-provider.ts'
import { catalogueOf } from '#shared/catalogues.ts'
import { Refusal } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import type { Release } from '../catalogue.ts'
import type { Catalogues } from '../catalogues.ts'
import { fetchRelease } from '../fetch-release.ts'
import type { HashMatch } from '../modrinth.ts'
import { noLongerListed } from '../plan-download.ts'
import type { SharedPack } from './list-file.ts'

/** For each of the packs, the library's own copy with the same files, if it has one. */
export function copiesInLibrary(backend: Backend, packs: readonly SharedPack[]): (PackCard | undefined)[] {
  const entries = allEntries(backend)
  return packs.map(({ halves }) => {
    const entry = entries.find(
      (each) =>
        halves.length > 0 && halves.every(({ content }) => halvesIn(each).some(({ id }) => id === content)),
    )
    return entry && cardFrom(entry)
  })
}

export function canBeFetched({ project, halves }: SharedPack): boolean {
  return project !== undefined || halves.some(({ sha512 }) => sha512.length > 0)
}

export interface FetchedPack {
  readonly card: PackCard
  /** False when its files are not those that the list names. */
  readonly isSame: boolean
}

/** Fetches the packs of one list, and asks Modrinth about all their hashes at most once. */
export class SharedPackFetcher {
  private readonly backend: Backend
  private readonly catalogues: Catalogues
  private readonly hashes: readonly string[]
  private matches?: Promise<Map<string, HashMatch>>

  constructor(backend: Backend, catalogues: Catalogues, packs: readonly SharedPack[]) {
    this.backend = backend
    this.catalogues = catalogues
    this.hashes = packs.flatMap(({ halves }) => halves.flatMap(({ sha512 }) => sha512))
  }

  async fetch(pack: SharedPack, job: Job): Promise<FetchedPack> {
    if (!canBeFetched(pack)) throw notInCatalogues(pack)
    job.report({ step: `Looking for ${pack.name}` })
    const release = (await this.releaseByHash(pack)) ?? (await this.releaseByName(pack))
    // The name comes from the catalogue, so that a list cannot pass one pack off as another.
    const project = await this.catalogues.project(release.project)
    if (!project) throw noLongerListed(release.project)
    const { cards } = await fetchRelease(
      this.backend,
      this.catalogues.network,
      { name: project.name, release },
      job,
    )
    const [same] = copiesInLibrary(this.backend, [pack])
    const holdsAHalf = ({ id }: PackCard): boolean =>
      halvesIn(requireEntry(this.backend, id)).some((half) =>
        pack.halves.some(({ content }) => content === half.id),
      )
    const card = same ?? cards.find(holdsAHalf) ?? cards[0]
    if (!card) throw notInCatalogues(pack)
    return { card, isSame: same !== undefined }
  }

  /** With the very resource pack that the list names, even where that belongs to another release. */
  private async releaseByHash({ project, halves }: SharedPack): Promise<Release | undefined> {
    if (project && catalogueOf(project) !== 'modrinth') return undefined
    const matches = await (this.matches ??= this.catalogues.modrinth.matchHashes(this.hashes))
    const [main, other] = halves.map(({ sha512 }) => sha512.flatMap((hash) => matches.get(hash) ?? [])[0])
    if (!main?.file) return undefined
    if (main.file.kind === 'resource') return { ...main.release, files: [main.file] }
    return other?.file?.kind === 'resource'
      ? { ...main.release, files: [main.file, other.file] }
      : main.release
  }

  private async releaseByName(pack: SharedPack): Promise<Release> {
    if (!pack.project) throw notInCatalogues(pack)
    const releases = await this.catalogues.releases(pack.project)
    const release = releases?.find(({ releaseId }) => releaseId === pack.release)
    if (!release) throw noLongerListed(pack.project)
    return release
  }
}

function notInCatalogues({ workshop }: SharedPack): Refusal {
  return new Refusal(
    'not-in-catalogues',
    workshop ? 'It was made in the Workshop.' : 'No catalogue knows this file.',
    'Ask whoever shared the list for the pack, add it, and open the list again.',
  )
}
