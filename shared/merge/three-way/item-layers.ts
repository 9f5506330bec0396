import { asArray, asNumber, canonicalJson, isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { PLAIN } from './roles.ts'
import { bareId, fingerprint } from './spelling.ts'

export interface Branch {
  /** A `select` value, a `range_dispatch` threshold, or true for a `condition`. */
  readonly when: Json
  readonly model: Json
}

/** One question that the game asks about an item, such as "which custom model value has it?". */
export interface Layer {
  /** The dispatching model without its branches. */
  readonly test: JsonObject
  readonly branches: Map<string, Branch>
}

/** An item model as the chain of questions along its fallbacks, and the look when none of them applies. */
export interface Chain {
  readonly layers: Map<string, Layer>
  readonly rest: Json | undefined
}

/** Properties by which packs tell their own items from the game's. */
const CUSTOM_PROPERTIES = ['custom_model_data', 'component', 'has_component']

export function isCustomTest(test: JsonObject): boolean {
  return CUSTOM_PROPERTIES.includes(bareId(test.property) ?? '')
}

export function unchain(model: Json | undefined): Chain {
  const layers = new Map<string, Layer>()
  let rest = model
  for (let split = splitDispatch(rest); split; split = splitDispatch(rest)) {
    const { test, branches } = split
    const key = fingerprint({ index: 0, scale: 1, ...test }, PLAIN)
    const layer = layers.get(key) ?? { test, branches: new Map<string, Branch>() }
    // The same question asked again further down only sees what the first asking let through.
    const ceiling = Math.min(
      ...[...layer.branches.values()].map(({ when }) => thresholdOf(test, when) ?? Infinity),
    )
    for (const branch of branches) {
      const value = isCustomTest(test) ? canonicalJson(branch.when) : fingerprint(branch.when, PLAIN)
      const isReached = (thresholdOf(test, branch.when) ?? -Infinity) < ceiling
      if (isReached && !layer.branches.has(value)) layer.branches.set(value, branch)
    }
    layers.set(key, layer)
    rest = split.fallback
  }
  return { layers, rest }
}

function thresholdOf(test: JsonObject, when: Json): number | undefined {
  return bareId(test.type) === 'range_dispatch' ? asNumber(when) : undefined
}

function splitDispatch(
  model: Json | undefined,
): { test: JsonObject; branches: Branch[]; fallback?: Json } | undefined {
  // A transformation also moves the fallback, so it would move other packs' looks.
  if (!isObject(model) || model.transformation !== undefined) return undefined
  const { cases, entries, fallback, on_true: onTrue, on_false: onFalse, ...test } = model
  const type = bareId(model.type)
  if (type === 'condition' && onTrue !== undefined) {
    return { test, branches: [{ when: true, model: onTrue }], fallback: onFalse }
  }
  const listed = asArray(type === 'select' ? cases : entries)
  if ((type !== 'select' && type !== 'range_dispatch') || !listed?.every(isObject)) return undefined
  const branches = listed.flatMap(({ when, threshold, model: look = null }) =>
    (asArray(when) ?? [when ?? threshold ?? null]).map((value) => ({ when: value, model: look })),
  )
  return { test, branches, fallback }
}

/** The reverse of `unchain`. */
export function chain(layers: readonly Layer[], rest: Json | undefined): Json | undefined {
  return layers.reduceRight((fallback, { test, branches }): Json | undefined => {
    const list = [...branches.values()]
    const [only] = list
    if (!only) return fallback
    const type = bareId(test.type)
    if (type === 'condition') {
      return { ...test, on_true: only.model, on_false: fallback ?? { type: 'minecraft:empty' } }
    }
    const listed: JsonObject = type === 'select' ? { cases: casesOf(list) } : { entries: entriesOf(list) }
    return { ...test, ...listed, ...(fallback !== undefined && { fallback }) }
  }, rest)
}

function casesOf(branches: readonly Branch[]): Json[] {
  return [...Map.groupBy(branches, ({ model }) => model)].map(([model, group]) => {
    const values = group.map(({ when }) => when)
    const [only = null] = values
    return { when: values.length > 1 || Array.isArray(only) ? values : only, model }
  })
}

function entriesOf(branches: readonly Branch[]): Json[] {
  return branches
    .toSorted((a, b) => (asNumber(a.when) ?? 0) - (asNumber(b.when) ?? 0))
    .map(({ when, model }) => ({ threshold: when, model }))
}
