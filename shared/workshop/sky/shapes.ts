import type { GameVersion } from '#shared/game/versions.ts'
import { humanise } from '#shared/words.ts'
import type { PlainJson, PlainObject } from '../model/values.ts'
import type { Range } from '../verify/values.ts'

// A shape describes a value once. Its form, its checks and its spelling in each version all follow from that.

export interface NumberShape extends Range {
  readonly kind: 'number'
  readonly start: number
  /** The useful part of the range. */
  readonly slider?: readonly [low: number, high: number]
  /** `percent` is stored from 0 to 1, and `seconds` in ticks. */
  readonly unit?: 'percent' | 'seconds' | 'blocks' | 'degrees'
}

export interface Option {
  readonly value: string | boolean
  readonly label: string
  readonly since?: string
}

export interface ChoiceShape {
  readonly kind: 'choice'
  readonly options: readonly Option[]
}

export interface Member {
  readonly key: string
  readonly label: string
  readonly shape: Shape
  readonly optional?: boolean
  readonly since?: string
}

export interface RecordShape {
  readonly kind: 'record'
  readonly members: readonly Member[]
  /** More members, which depend on the others: a particle's options. */
  readonly more?: (value: PlainObject) => readonly Member[]
  /** Two members, of which the first may not be the larger. */
  readonly ordered?: readonly [string, string]
}

interface ListShape {
  readonly kind: 'list'
  readonly noun: string
  readonly of: Shape
}

/** For values that the game's files spell differently from the project. */
interface Spelling {
  readonly write?: (value: PlainJson, game: GameVersion) => PlainJson
  readonly read?: (written: PlainJson) => PlainJson
}

export type Shape = Spelling &
  (
    | NumberShape
    | ChoiceShape
    | RecordShape
    | ListShape
    /** `#rrggbb`, or `#aarrggbb` with `alpha`. */
    | { readonly kind: 'colour'; readonly alpha: boolean }
    | { readonly kind: 'switch' | 'sound' | 'text' }
  )

export const SWITCH: Shape = { kind: 'switch' }
export const RGB: Shape = { kind: 'colour', alpha: false }
export const ARGB: Shape = { kind: 'colour', alpha: true }

export function number(start: number, rest: Omit<NumberShape, 'kind' | 'start'> = {}): NumberShape {
  return { kind: 'number', start, ...rest }
}

export function percent(start: number): NumberShape {
  return number(start, { min: 0, max: 1, slider: [0, 1], unit: 'percent' })
}

/** `names` are separated by white space. */
export function options(names: string, { prefix = '', since = '' } = {}): Option[] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => ({ value: prefix + name, label: humanise(name), ...(since && { since }) }))
}

export function choice(...lists: readonly (readonly Option[])[]): ChoiceShape {
  return { kind: 'choice', options: lists.flat() }
}

export function record(...members: Member[]): RecordShape {
  return { kind: 'record', members }
}

export function member(key: string, label: string, shape: Shape): Member {
  return { key, label, shape }
}

export function optional(key: string, label: string, shape: Shape): Member {
  return { key, label, shape, optional: true }
}

export function isPlainObject(value: PlainJson | undefined): value is PlainObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function membersOf(shape: RecordShape, value: PlainObject): Member[] {
  return [...shape.members, ...(shape.more?.(value) ?? [])]
}
