import type { GameVersion } from '#shared/game/versions.ts'
import type { PlainJson, PlainObject } from '../model/values.ts'
import { channelsOf, hexOf, mixColours } from './colours.ts'
import { isPlainObject, membersOf, type RecordShape, type Shape } from './shapes.ts'

/** What a new field of this shape holds. */
export function blankValue(shape: Shape): PlainJson {
  switch (shape.kind) {
    case 'number':
      return shape.start
    case 'colour':
      return shape.alpha ? '#ffffffff' : '#ffffff'
    case 'choice':
      return shape.options[0]?.value ?? ''
    case 'switch':
      return true
    case 'list':
      return []
    case 'record':
      return completed(shape, {})
    default:
      return ''
  }
}

/** With every member that it needs and no other, as after a change of particle. */
export function completed(shape: RecordShape, value: PlainObject): PlainObject {
  return Object.fromEntries(
    membersOf(shape, value).flatMap(({ key, shape: inner, optional }) => {
      const kept = value[key] ?? (optional ? undefined : blankValue(inner))
      return kept === undefined ? [] : [[key, kept]]
    }),
  )
}

function mapParts(
  shape: Shape,
  value: PlainJson,
  change: (shape: Shape, part: PlainJson) => PlainJson,
): PlainJson {
  if (shape.kind === 'list' && Array.isArray(value)) return value.map((each) => change(shape.of, each))
  if (shape.kind !== 'record' || !isPlainObject(value)) return value
  return Object.fromEntries(
    membersOf(shape, value).flatMap(({ key, shape: inner }) =>
      value[key] === undefined ? [] : [[key, change(inner, value[key])]],
    ),
  )
}

/** A verified value as the files of `game` spell it. */
export function writeValue(shape: Shape, value: PlainJson, game: GameVersion): PlainJson {
  const written = mapParts(shape, value, (inner, part) => writeValue(inner, part, game))
  return shape.write ? shape.write(written, game) : written
}

/** A value from the game's own files, of any version, as a project holds it. */
export function readValue(shape: Shape, written: PlainJson): PlainJson {
  if (shape.kind === 'colour') return hexOf(channelsOf(written), shape.alpha)
  return mapParts(shape, shape.read ? shape.read(written) : written, readValue)
}

/** Whether there are values between two of this shape. The arguments of blends are records of numbers. */
export function isGradual(shape: Shape): boolean {
  if (shape.kind === 'record') return shape.members.every((each) => each.shape.kind === 'number')
  return shape.kind === 'number' || shape.kind === 'colour'
}

/** `share` of the way from one value to another. A value that is not gradual stays `from`. */
export function mixValues(shape: Shape, from: PlainJson, to: PlainJson, share: number): PlainJson {
  const mix = (a: unknown, b: unknown): number => Number(a) + share * (Number(b) - Number(a))
  if (!isGradual(shape)) return from
  if (shape.kind === 'colour') return mixColours(from, to, share)
  if (!isPlainObject(from) || !isPlainObject(to)) return mix(from, to)
  return Object.fromEntries(Object.keys(from).map((key) => [key, mix(from[key], to[key])]))
}

export function withinRange(shape: Shape, value: PlainJson): PlainJson {
  if (shape.kind !== 'number') return value
  const { min = -Infinity, max = Infinity } = shape
  return Math.max(min, Math.min(max, Number(Number(value).toPrecision(7))))
}
