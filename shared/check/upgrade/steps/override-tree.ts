import type { Json, JsonObject } from '#shared/json/value.ts'

/** Turns a model's `overrides`, of which the last that matched won, into the tree of an item definition. */

export interface Override {
  /** Each must be reached or passed. */
  readonly thresholds: ReadonlyMap<string, number>
  readonly model: string
}

const USING = { property: 'minecraft:using_item' }

/** Tests that are 0 or 1. */
const FLAGS = new Map<string, JsonObject>(
  Object.entries({
    pulling: USING,
    blocking: USING,
    throwing: USING,
    tooting: USING,
    broken: { property: 'minecraft:broken' },
    damaged: { property: 'minecraft:damaged' },
    cast: { property: 'minecraft:fishing_rod/cast' },
  }),
)

const RANGES = new Map<string, JsonObject>(
  Object.entries<JsonObject>({
    custom_model_data: { property: 'minecraft:custom_model_data' },
    damage: { property: 'minecraft:damage' },
    cooldown: { property: 'minecraft:cooldown' },
    pull: { property: 'minecraft:use_duration', scale: 0.05 },
  }),
)

const ORDER = ['custom_model_data', 'charged', ...FLAGS.keys(), ...RANGES.keys()]
const MOST_BRANCHES = 50_000

/** Undefined if a test has no exact match. `leaf` is given no model where no override holds. */
export function overrideTree(
  item: string,
  overrides: readonly Override[],
  leaf: (model?: string) => Json,
): Json | undefined {
  const names = new Set(overrides.flatMap(({ thresholds }) => [...thresholds.keys()]))
  if ([...names].some((name) => name !== 'firework' && !ORDER.includes(name))) return undefined
  let branches = 0

  function build(open: readonly Override[]): Json {
    const last = open.at(-1)
    if (!last || last.thresholds.size === 0 || branches++ > MOST_BRANCHES) return leaf(last?.model)
    const name =
      ORDER.find((candidate) => open.some(({ thresholds }) => thresholds.has(candidate))) ?? 'charged'
    const given = (values: Record<string, number>): Json => build(assuming(open, values))
    const flag = FLAGS.get(name)
    if (flag)
      return {
        type: 'minecraft:condition',
        ...flag,
        on_true: given({ [name]: 1 }),
        on_false: given({ [name]: 0 }),
      }
    if (name === 'charged') {
      const cases = ['arrow', 'rocket'].map((when, firework) => ({
        when,
        model: given({ charged: 1, firework }),
      }))
      return {
        type: 'minecraft:select',
        property: 'minecraft:charge_type',
        cases,
        fallback: given({ charged: 0, firework: 0 }),
      }
    }
    const steps = [...new Set(open.flatMap(({ thresholds }) => thresholds.get(name) ?? []))].sort(
      (a, b) => a - b,
    )
    const entries = steps.map((threshold) => ({ threshold, model: given({ [name]: threshold }) }))
    const range =
      name === 'pull' && item === 'crossbow' ? { property: 'minecraft:crossbow/pull' } : RANGES.get(name)
    return { type: 'minecraft:range_dispatch', ...range, entries, fallback: given({ [name]: -Infinity }) }
  }

  const tree = build(overrides)
  return branches > MOST_BRANCHES ? undefined : tree
}

/** The overrides that can still win once these values are known, without the tests that they settle. */
function assuming(overrides: readonly Override[], values: Record<string, number>): Override[] {
  const known = Object.entries(values)
  const possible = overrides.filter(({ thresholds }) =>
    known.every(([name, value]) => value >= (thresholds.get(name) ?? -Infinity)),
  )
  const certain = possible.findLastIndex(({ thresholds }) =>
    thresholds.keys().every((name) => name in values),
  )
  return possible.slice(Math.max(certain, 0)).map(({ thresholds, model }) => ({
    model,
    thresholds: new Map([...thresholds].filter(([name]) => !(name in values))),
  }))
}
