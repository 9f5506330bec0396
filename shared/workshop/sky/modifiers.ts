import type { PlainJson, PlainObject } from '../model/values.ts'
import type { Attribute } from './attributes.ts'
import { combineColours, fadeToGrey, paintOver } from './colours.ts'
import { MOB_SPAWNS } from './gameplay.ts'
import { ARGB, member, number, percent, record, RGB, type NumberShape, type Shape } from './shapes.ts'

/** How a source's argument changes the value that comes from the sources below it. */
export interface Modifier {
  readonly id: string
  readonly label: string
  readonly since?: string
  /** Of its argument. */
  readonly shape: Shape
  /** An argument to begin with. Without one, the present value serves. */
  readonly start?: PlainJson
  /** Two in a row are one, whose argument is the first argument with the second applied. */
  readonly chains?: boolean
  readonly apply: (value: PlainJson, argument: PlainJson) => PlainJson
}

export const OVERRIDE = 'override'

/** Values are verified against their shapes before any modifier sees them. */
function modifier<Value, Argument = Value>(
  id: string,
  label: string,
  shape: Shape,
  apply: (value: Value, argument: Argument) => PlainJson,
  rest: Partial<Modifier> = {},
): Modifier {
  return {
    id,
    label,
    shape,
    apply: (value, argument) => apply(value as Value, argument as Argument),
    ...rest,
  }
}

function ofSwitch(shape: Shape): Modifier[] {
  return [
    modifier<boolean>('or', 'On if either is on', shape, (a, b) => a || b),
    modifier<boolean>('and', 'On if both are on', shape, (a, b) => a && b),
    modifier<boolean>('xor', 'On if they differ', shape, (a, b) => a !== b),
    modifier<boolean>('xnor', 'On if they agree', shape, (a, b) => a === b),
    modifier<boolean>('nor', 'Off if either is on', shape, (a, b) => !(a || b)),
    modifier<boolean>('nand', 'Off if both are on', shape, (a, b) => !(a && b)),
  ]
}

function ofNumber({ start, slider, unit }: NumberShape): Modifier[] {
  // Only a value that replaces another has to be in range. The game clamps the result of the others.
  const free = number(start, { slider, unit })
  const factor = number(1, { slider: [0, 2], unit: 'percent' })
  const blend = record(member('value', 'Towards', free), member('alpha', 'How far', percent(0.5)))
  return [
    modifier<number>('multiply', 'Multiply', factor, (a, b) => a * b, { start: 1, chains: true }),
    modifier<number>('add', 'Add', free, (a, b) => a + b, { start: 0, chains: true }),
    modifier<number>('subtract', 'Subtract', free, (a, b) => a - b, { start: 0 }),
    modifier<number>('maximum', 'At least', free, Math.max, { chains: true }),
    modifier<number>('minimum', 'At most', free, Math.min, { chains: true }),
    modifier<number, { value: number; alpha: number }>(
      'alpha_blend',
      'Blend',
      blend,
      (from, { value, alpha }) => from + alpha * (value - from),
    ),
  ]
}

function ofColour(alpha: boolean): Modifier[] {
  const shifted = (sign: number) => (base: string, other: string) =>
    combineColours(base, other, (a, b, isAlpha) => (isAlpha ? a : a + sign * b))
  const tint = (base: string, other: string): string => combineColours(base, other, (a, b) => (a * b) / 255)
  const grey = record(
    member('factor', 'How grey', percent(0.5)),
    member('brightness', 'Brightness', percent(0.8)),
  )
  return [
    // For a colour with an alpha the game refuses `#rrggbb` here, whatever its changelog says.
    modifier('multiply', 'Tint (multiply)', alpha ? ARGB : RGB, tint, {
      start: alpha ? '#ffffffff' : '#ffffff',
    }),
    modifier('alpha_blend', 'Paint over', ARGB, paintOver, { start: '#80ffffff' }),
    modifier('add', 'Lighten (add)', RGB, shifted(1), { start: '#000000' }),
    modifier('subtract', 'Darken (subtract)', RGB, shifted(-1), { start: '#000000' }),
    modifier<string, { brightness: number; factor: number }>(
      'blend_to_gray',
      'Fade to grey',
      grey,
      (base, to) => fadeToGrey(base, to.brightness, to.factor),
    ),
  ]
}

interface MobSpawns {
  readonly spawns_by_category: PlainObject
  readonly spawn_costs: PlainJson[]
}

const OVERLAY = modifier<MobSpawns>(
  'overlay',
  'Replace these kinds',
  MOB_SPAWNS,
  (below, above) => ({
    spawns_by_category: { ...below.spawns_by_category, ...above.spawns_by_category },
    spawn_costs: [...below.spawn_costs, ...above.spawn_costs],
  }),
  { start: { spawns_by_category: {}, spawn_costs: [] }, chains: true },
)

function besidesOverride(shape: Shape): Modifier[] {
  switch (shape.kind) {
    case 'switch':
      return ofSwitch(shape)
    case 'number':
      return ofNumber(shape)
    case 'colour':
      return ofColour(shape.alpha)
    case 'list': {
      const rest = { since: '26.3', start: [], chains: true }
      return [modifier<PlainJson[]>('append', 'Add to the others', shape, (a, b) => [...a, ...b], rest)]
    }
    default:
      return shape === MOB_SPAWNS ? [OVERLAY] : []
  }
}

const byShape = new Map<Shape, readonly Modifier[]>()

export function modifiersOf({ shape }: Attribute): readonly Modifier[] {
  const modifiers = byShape.get(shape) ?? [
    modifier<PlainJson>(OVERRIDE, 'Set to', shape, (_, argument) => argument),
    ...besidesOverride(shape),
  ]
  byShape.set(shape, modifiers)
  return modifiers
}

export function findModifier(attribute: Attribute, id: string): Modifier | undefined {
  return modifiersOf(attribute).find((each) => each.id === id)
}

/** For settings and tracks that have been verified. */
export function modifierOf(attribute: Attribute, id: string): Modifier {
  const found = findModifier(attribute, id)
  if (!found) throw new Error(`${attribute.id} has no modifier ${id}`)
  return found
}
