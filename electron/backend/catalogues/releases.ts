import semver, { type SemVer } from 'semver'
import { catalogueOf } from '#shared/catalogues.ts'
import { compareVersions, versionIn } from '#shared/pack/names.ts'
import { CHANNELS, type Edition, type Release } from './catalogue.ts'

export const semverOf = (version: string): SemVer | null =>
  semver.coerce(version, { includePrerelease: true })

export function isInRange(version: string, range: string): boolean {
  return semver.satisfies(semverOf(version) ?? version, range, { includePrerelease: true })
}

/** Positive when `a` has the higher number. On Modrinth a number is free text, often with the game's mixed in. */
export function compareNumbers(a: Edition, b: Edition): number {
  if (catalogueOf(a.project) === 'smithed') {
    const [ours, theirs] = [semverOf(a.version), semverOf(b.version)]
    return ours && theirs ? ours.compare(theirs) : 0
  }
  const [ours, theirs] = [a, b].map(({ version }) => versionIn([version]) ?? versionIn([`v${version}`]))
  return ours && theirs ? compareVersions(ours, theirs) : 0
}

const compareDates = (a: Edition, b: Edition): number =>
  a.published && b.published ? a.published - b.published : 0
const unsteadiness = ({ channel }: Edition): number => CHANNELS.indexOf(channel)
const isResourcePack = ({ files }: Release): boolean => files[0]?.kind === 'resource'

export const newestFirst = (a: Edition, b: Edition): number => compareNumbers(b, a) || compareDates(b, a)

/**
 * Number and date must not disagree. A fix for an old line is published late under a low number, and an author who
 * starts counting afresh leaves old releases with high ones.
 */
export function isNewer(candidate: Edition, installed: Edition): boolean {
  const [byNumber, byDate] = [compareNumbers(candidate, installed), compareDates(candidate, installed)]
  return byNumber >= 0 && byDate >= 0 && byNumber + byDate > 0
}

export interface Wishes {
  readonly game: string
  /** From the packs that need it. */
  readonly ranges?: readonly string[]
  readonly releaseId?: string
}

/** Falls back on one that meets fewer wishes, so the caller must say which it misses. */
export function bestRelease(
  releases: readonly Release[],
  { game, ranges = [], releaseId }: Wishes,
): Release | undefined {
  const drawbacks = [
    (release: Release) => Number(isResourcePack(release) && release.releaseId !== releaseId),
    (release: Release) => Number(!release.games.includes(game)),
    (release: Release) => ranges.filter((range) => !isInRange(release.version, range)).length,
    (release: Release) => Number(release.releaseId !== releaseId),
    unsteadiness,
  ]
  const byDrawbacks = (a: Release, b: Release): number =>
    drawbacks.map((drawback) => drawback(a) - drawback(b)).find(Boolean) ?? 0
  return releases.toSorted((a, b) => byDrawbacks(a, b) || newestFirst(a, b))[0]
}

/** The release to offer in the place of `installed`: really newer, made for `game`, and no less steady. */
export function updateAmong(
  releases: readonly Release[],
  installed: Edition,
  { game, hasData }: { game: string; hasData: boolean },
): Release | undefined {
  const current = releases.find(({ releaseId }) => releaseId === installed.releaseId)
  const isForAnotherGame = current !== undefined && !current.games.includes(game)
  const isBetter = (release: Release): boolean =>
    isNewer(release, installed) || (isForAnotherGame && release.version === installed.version)
  return releases
    .filter((release) => release.games.includes(game) && isResourcePack(release) !== hasData)
    .filter((release) => unsteadiness(release) <= unsteadiness(installed) && isBetter(release))
    .filter((release) => !current || !hasSameFiles(release, current))
    .sort(newestFirst)[0]
}

function hasSameFiles({ files }: Release, other: Release): boolean {
  return files.every(({ sha512 }) => sha512 && other.files.some((file) => file.sha512 === sha512))
}
