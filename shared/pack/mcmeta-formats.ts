import {
  compareFormats,
  RELEASES,
  type GameVersion,
  type PackFormat,
  type PackKind,
} from '#shared/game/versions.ts'
import { ExactNumber, isObject, type Json, type JsonObject } from '#shared/json/value.ts'

/** Both ends count. */
export interface FormatRange {
  readonly min: PackFormat
  readonly max: PackFormat
}

/** The minor number of an upper bound that names none. */
export const ANY_MINOR = 2 ** 31 - 1

/** The last format of each kind that has no minor number, that of 1.21.8. */
export const LAST_WHOLE_FORMAT: Readonly<Record<PackKind, number>> = { data: 81, resource: 64 }

export function hasMinorFormats(game: GameVersion, kind: PackKind): boolean {
  return game[kind][0] > LAST_WHOLE_FORMAT[kind]
}

export function inRange({ min, max }: FormatRange, format: PackFormat): boolean {
  return compareFormats(min, format) <= 0 && compareFormats(format, max) <= 0
}

/** Oldest first. Data and resource numbers overlap, so the kind decides which releases a range means. */
export function releasesIn(range: FormatRange, kind: PackKind): GameVersion[] {
  return RELEASES.filter((version) => inRange(range, version[kind]))
}

/** `min_format` and `max_format`, the fields of 1.21.9 and later. */
export function readMinMax(section: JsonObject): FormatRange | undefined {
  return rangeOf(section.min_format, section.max_format)
}

/** `pack_format`, `supported_formats` or `formats`: `n`, `[low, high]` or `{min_inclusive, max_inclusive}`. */
export function readWholeRange(value: Json | undefined): FormatRange | undefined {
  if (Array.isArray(value)) return rangeOf(value[0], value.at(-1))
  return isObject(value) ? rangeOf(value.min_inclusive, value.max_inclusive) : rangeOf(value, value)
}

function rangeOf(low: Json | undefined, high: Json | undefined): FormatRange | undefined {
  const min = readFormat(low ?? high, 0)
  const max = readFormat(high ?? low, ANY_MINOR)
  return min && max && { min, max }
}

/** Takes `94`, `[94]` and `[94, 1]`, and what people write for them: `94.1`, `"94.1"`, `[94.0]`. */
function readFormat(value: Json | undefined, omittedMinor: number): PackFormat | undefined {
  if (Array.isArray(value)) {
    const major = readFormat(value[0], omittedMinor)
    const minor = readFormat(value[1], 0)
    return major && [major[0], minor?.[0] ?? major[1]]
  }
  if (isObject(value)) return undefined
  const text = value instanceof ExactNumber ? value.text : String(value)
  const [, major, minor] = /^\s*(\d+)(?:\.(\d+))?\s*$/.exec(text) ?? []
  // The game reads 88.0 as the whole number 88.
  return major === undefined ? undefined : [Number(major), Number(minor ?? 0) || omittedMinor]
}
