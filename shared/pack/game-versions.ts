import { compareFormats, LATEST_RELEASE, type PackKind } from '#shared/game/versions.ts'
import { releasesIn, type FormatRange } from './mcmeta-formats.ts'

/** The versions that a pack says it is for: "1.21.4", "1.21 to 1.21.8", "26.1 and later". */
export function describeGameVersions(formats: FormatRange | undefined, kind: PackKind): string | undefined {
  if (!formats) return undefined
  const releases = releasesIn(formats, kind)
  const [first, last] = [releases[0], releases.at(-1)]
  if (!first || !last) {
    if (compareFormats(formats.min, LATEST_RELEASE[kind]) > 0) return `after ${LATEST_RELEASE.id}`
    return formats.max[0] < 4 ? 'before 1.13' : 'snapshots'
  }
  if (formats.max[0] > LATEST_RELEASE[kind][0]) return `${first.id} and later`
  return first === last ? first.id : `${first.id} to ${last.id}`
}
