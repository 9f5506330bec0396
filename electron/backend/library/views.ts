import type { Backend } from '#backend/backend.ts'
import type { PackCard } from '#backend/worlds/pack-provider.ts'
import type { PackKind } from '#shared/game/versions.ts'
import { describeGameVersions } from '#shared/pack/game-versions.ts'
import { describeMend } from '#shared/pack/mends.ts'
import type { Problem } from '#shared/problem.ts'
import { entriesByFamily, cardFrom, faceOf, halvesIn, requireEntry, type Entry } from './entries.ts'
import { idsOf, worldsListing } from './listings.ts'
import { canPair, type PackRecord } from './record.ts'
import { allRecords } from './records.ts'

export interface VersionView extends PackCard {
  /** What the pack says it is for, such as "1.21 to 1.21.8". */
  readonly gameVersions?: string
  readonly size: number
  readonly addedAt: number
}

/** The newest version of a pack, standing for all of them. */
export interface LibraryRow extends VersionView {
  readonly versionCount: number
  readonly worldCount: number
}

export interface HalfView {
  readonly id: string
  readonly name: string
  readonly kinds: readonly PackKind[]
  readonly version?: string
  readonly gameVersions?: string
  readonly size: number
  readonly fileCount: number
  readonly downloadNames: readonly string[]
}

export interface PackDetails extends VersionView {
  readonly halves: readonly HalfView[]
  readonly mends: readonly (Problem & { readonly paths: readonly string[]; readonly count: number })[]
  readonly worlds: readonly { id: string; name: string }[]
  /** Newest first, this one among them. */
  readonly versions: readonly (VersionView & { readonly worldNames: readonly string[] })[]
}

function halfView(half: PackRecord): HalfView {
  const { id, name, kinds, version, size, fileCount, formats, downloads } = half
  const gameVersions = describeGameVersions(formats, kinds[0] ?? 'data')
  const downloadNames = [...new Set(downloads.map((download) => download.name))]
  return { id, name, kinds, version, gameVersions, size, fileCount, downloadNames }
}

function versionView(entry: Entry): VersionView {
  return {
    ...cardFrom(entry),
    gameVersions: halfView(faceOf(entry)).gameVersions,
    size: halvesIn(entry).reduce((sum, { size }) => sum + size, 0),
    addedAt: Math.max(...halvesIn(entry).map(({ addedAt }) => addedAt)),
  }
}

export function libraryRows(backend: Backend): LibraryRow[] {
  const worldCounts = new Map(
    backend.db
      .prepare<[], [string, number]>(
        `SELECT key, count(*) FROM world_packs WHERE source_type = 'library' GROUP BY key`,
      )
      .raw()
      .all(),
  )
  return [...entriesByFamily(backend)].flatMap(([family, [newest, ...older]]) =>
    newest
      ? [{ ...versionView(newest), versionCount: older.length + 1, worldCount: worldCounts.get(family) ?? 0 }]
      : [],
  )
}

export function packDetails(backend: Backend, id: string): PackDetails {
  const entry = requireEntry(backend, id)
  const face = faceOf(entry)
  const halves = [...new Set([face, ...halvesIn(entry)])]
  const worldsOf = (version: Entry): PackDetails['worlds'] => worldsListing(backend, idsOf(backend, version))
  return {
    ...versionView(entry),
    halves: halves.map(halfView),
    mends: halves.flatMap(({ mends }) =>
      mends.map((mend) => ({ ...describeMend(mend), paths: mend.paths, count: mend.count })),
    ),
    worlds: worldsOf(entry),
    versions: (entriesByFamily(backend).get(face.family) ?? []).map((version) => ({
      ...versionView(version),
      worldNames: worldsOf(version).map(({ name }) => name),
    })),
  }
}

/** Archives of the other kind that could be this pack's other half, its own family's first. */
export function pairingChoices(backend: Backend, id: string): HalfView[] {
  const entry = requireEntry(backend, id)
  const face = faceOf(entry)
  const isRelated = (half: PackRecord): boolean => half.family === face.family
  return allRecords(backend)
    .filter((half) => canPair(face, half) && !halvesIn(entry).some((own) => own.id === half.id))
    .filter((half) => isRelated(half) || (!entry.partner && !half.partner))
    .sort((a, b) => Number(isRelated(b)) - Number(isRelated(a)) || a.name.localeCompare(b.name))
    .map(halfView)
}
