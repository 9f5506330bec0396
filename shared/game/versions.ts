import releases from '#resources/releases.json' with { type: 'json' }

export type PackKind = 'data' | 'resource'
export const PACK_KINDS: readonly PackKind[] = ['data', 'resource']

/** The folder at a pack's root that holds each kind's content. */
export const CONTENT_ROOT = { data: 'data', resource: 'assets' } as const

export type PackFormat = readonly [major: number, minor: number]

export interface GameVersion {
  readonly id: string
  /** The number in level.dat. It orders all versions, snapshots included. */
  readonly dataVersion: number
  readonly data: PackFormat
  readonly resource: PackFormat
}

/** Oldest first. */
export const RELEASES: readonly GameVersion[] = releases.map(({ id, dataVersion, data, resource }) => ({
  id,
  dataVersion,
  data: [data[0] ?? 0, data[1] ?? 0],
  resource: [resource[0] ?? 0, resource[1] ?? 0],
}))

const releasesById = new Map(RELEASES.map((version) => [version.id, version]))

export function findRelease(id: string): GameVersion | undefined {
  return releasesById.get(id)
}

/** For ids written in the source. Ids that come from users go through `findRelease`. */
export function release(id: string): GameVersion {
  const version = findRelease(id)
  if (!version) throw new Error(`${id} is not in resources/releases.json`)
  return version
}

export const LATEST_RELEASE: GameVersion = RELEASES.reduce((_older, newer) => newer)

export function isAtLeast(game: GameVersion, releaseId: string): boolean {
  return game.dataVersion >= release(releaseId).dataVersion
}

/** Later than every release in the table, so that no version table can speak for it. */
export function isNewerThanKnown(game: GameVersion): boolean {
  return game.dataVersion > LATEST_RELEASE.dataVersion
}

/** A row of a version table: holds from `since`, up to but not including `until`. */
export interface VersionSpan {
  readonly since?: string
  readonly until?: string
}

export function appliesTo({ since, until }: VersionSpan, game: GameVersion): boolean {
  return (!since || isAtLeast(game, since)) && !(until && isAtLeast(game, until))
}

export function compareFormats(a: PackFormat, b: PackFormat): number {
  return a[0] - b[0] || a[1] - b[1]
}
