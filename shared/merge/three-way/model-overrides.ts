import { remembered } from '#shared/caching.ts'
import { asArray, asNumber, asObject, isObject, type JsonObject } from '#shared/json/value.ts'
import { withoutDefaultNamespace } from '#shared/game/ids.ts'
import { listOf } from '#shared/words.ts'
import type { Outcome } from './account.ts'
import { award, sameClaim, type Claim, type Copy, type Pooled } from './pooled.ts'

const CUSTOM = 'custom_model_data'
const CUSTOM_IN_WORDS = 'custom model'

/** Pools the `overrides` of an item model from before 1.21.4. The rest of a model is never taken apart. */
export function poolOverrides(vanilla: JsonObject | undefined, copies: readonly Copy[]): Pooled {
  const outcomes: Outcome[] = []
  const original = groupOverrides(vanilla ?? {})
  const grouped = copies.map(({ pack, body }) => ({ pack, groups: groupOverrides(body) }))
  const selectors = new Set(
    [original, ...grouped.map(({ groups }) => groups)].flatMap((map) => [...map.keys()]),
  )

  const overrides = [...selectors].flatMap((selector) => {
    const claims = grouped
      .map(({ pack, groups }) => ({ pack, value: groups.get(selector) }))
      .filter(({ value }) => !sameClaim(value, original.get(selector)))
    const isCustom = selector.startsWith(CUSTOM_IN_WORDS)
    const winner = award(
      claims,
      { thing: `the look for ${selector}`, where: 'overrides', isCustom },
      outcomes,
    )
    return (winner ? winner.value : original.get(selector)) ?? []
  })

  const lookOf = ({ overrides: _overrides, ...look }: JsonObject): JsonObject => look
  const looks: Claim<JsonObject>[] = copies
    .map(({ pack, body }) => ({ pack, value: lookOf(body) }))
    .filter(({ value }) => Object.keys(value).length > 0 && !sameClaim(value, vanilla && lookOf(vanilla)))
  const isAgreed = !vanilla && looks.every(({ value }) => sameClaim(value, looks[0]?.value))
  const look = award(looks, { thing: 'the ordinary look', where: '$' }, isAgreed ? [] : outcomes)
  const value = { ...(look?.value ?? lookOf(vanilla ?? {})), overrides: inMatchingOrder(overrides) }
  return { value, outcomes }
}

const predicateOf = remembered((override: JsonObject): Map<string, number> => {
  const tests = Object.entries(asObject(override.predicate) ?? {})
  return new Map(tests.map(([name, value]) => [withoutDefaultNamespace(name), asNumber(value) ?? 0]))
})

/** A custom model value is claimed with all its variants: half of one pack's bow and half of another's is no bow. */
function groupOverrides(model: JsonObject): Map<string, JsonObject[]> {
  return Map.groupBy(asArray(model.overrides)?.filter(isObject) ?? [], (override) => {
    const predicate = predicateOf(override)
    if (predicate.get(CUSTOM)) return `${CUSTOM_IN_WORDS} ${predicate.get(CUSTOM)}`
    const tests = [...predicate].map(([name, value]) => `${name.replaceAll('_', ' ')} ${value}`)
    return listOf(tests.sort()) || 'every item'
  })
}

/**
 * The game takes the last override whose every number is reached, so one that asks for less has to come
 * before one that asks for more. Otherwise the authors' order stays.
 */
function inMatchingOrder(overrides: readonly JsonObject[]): JsonObject[] {
  const byValue = Map.groupBy(overrides, (override) => predicateOf(override).get(CUSTOM) ?? 0)
  const ordinary: JsonObject[] = []
  for (const override of byValue.get(0) ?? []) {
    const tests = [...predicateOf(override)]
    const shadowed = ordinary.findIndex((other) => {
      const asked = predicateOf(other)
      return tests.every(([name, value]) => value <= (asked.get(name) ?? 0))
    })
    ordinary.splice(shadowed < 0 ? ordinary.length : shadowed, 0, override)
  }
  byValue.set(0, ordinary)
  return [...byValue].sort(([a], [b]) => a - b).flatMap(([, group]) => group)
}
