import { count, humanise } from '#shared/words.ts'
import type { PlainJson } from '../model/values.ts'
import { DAY_TICKS, type Dimension, type Place } from './model.ts'
import { isPlainObject, membersOf, type NumberShape, type Shape } from './shapes.ts'

export const DIMENSION_NAMES: Readonly<Record<Dimension, string>> = {
  overworld: 'Overworld',
  the_nether: 'Nether',
  the_end: 'End',
}

export function placeName({ kind, id }: Pick<Place, 'kind' | 'id'>): string {
  return humanise(kind === 'dimension' ? id.replace(/^the_/, '') : id)
}

/** Tick 0 is six in the morning. */
export function clockTime(ticks: number): string {
  const minutes = Math.floor((((ticks + 6000) % DAY_TICKS) * 60) / 1000)
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':')
}

/** A place on a track that is `length` ticks long. */
export function trackTime(ticks: number, length: number): string {
  if (length % DAY_TICKS !== 0 || ticks < 0) return `tick ${ticks}`
  return length > DAY_TICKS
    ? `day ${Math.floor(ticks / DAY_TICKS) + 1}, ${clockTime(ticks)}`
    : clockTime(ticks)
}

export const UNITS: Readonly<Record<NonNullable<NumberShape['unit']>, { scale: number; suffix: string }>> = {
  percent: { scale: 100, suffix: '%' },
  seconds: { scale: 1 / 20, suffix: ' seconds' },
  blocks: { scale: 1, suffix: ' blocks' },
  degrees: { scale: 1, suffix: '°' },
}

/** A value in a few words. */
export function describeValue(shape: Shape, value: PlainJson | undefined): string {
  if (shape.kind === 'number') {
    const { scale = 1, suffix = '' } = shape.unit ? UNITS[shape.unit] : {}
    return `${Number((Number(value) * scale).toFixed(1))}${suffix}`
  }
  if (shape.kind === 'switch') return value ? 'On' : 'Off'
  if (shape.kind === 'choice') return shape.options.find((each) => each.value === value)?.label ?? ''
  if (shape.kind === 'sound' && typeof value === 'string') return humanise(value.split(/[.:]/).at(-1) ?? '')
  if (shape.kind === 'list') return count(Array.isArray(value) ? value.length : 0, shape.noun)
  if (shape.kind !== 'record' || !isPlainObject(value)) return typeof value === 'string' ? value : ''
  const first = membersOf(shape, value).find(({ key }) => value[key] !== undefined)
  return first ? describeValue(first.shape, value[first.key]) : 'None'
}

const VALUE_LABELS: Partial<Record<Shape['kind'], string>> = {
  colour: 'Colour',
  switch: 'On',
  number: 'Amount',
}

/** For the field of a whole value, below a heading that names the attribute. */
export function valueLabel({ kind }: Shape): string {
  return VALUE_LABELS[kind] ?? 'Value'
}
