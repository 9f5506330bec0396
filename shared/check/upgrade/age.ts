import { compareFormats, release, type PackKind } from '#shared/game/versions.ts'
import { asObject } from '#shared/json/value.ts'
import { ANY_MINOR, LAST_WHOLE_FORMAT, readMinMax, type FormatRange } from '#shared/pack/mcmeta-formats.ts'
import type { PackMeta } from '#shared/pack/mcmeta.ts'

/** `unknown` when a pack declares nothing, or versions on both sides of a release. */
export type Age = 'older' | 'newer' | 'unknown'

/** The formats that a pack can have been written for. */
export function believableFormats({ formats, json }: PackMeta, kind: PackKind): FormatRange | undefined {
  const last = LAST_WHOLE_FORMAT[kind]
  if (!formats || formats.min[0] > last || readMinMax(asObject(json.pack) ?? {})) return formats
  // Whoever had tried a later version would have met `min_format`, so `[48, 999]` is only a hope.
  return formats.max[0] > last ? { min: formats.min, max: [last, ANY_MINOR] } : formats
}

/** `ranges` are those of the pack and of the overlay that a file lies in. */
export function ageOf(ranges: readonly FormatRange[], kind: PackKind, releaseId: string): Age {
  // By the major number, because packs for 94.1 commonly declare 94.
  const format = [release(releaseId)[kind][0], 0] as const
  if (ranges.some(({ min }) => compareFormats(min, format) >= 0)) return 'newer'
  return ranges.some(({ max }) => compareFormats(max, format) < 0) ? 'older' : 'unknown'
}
