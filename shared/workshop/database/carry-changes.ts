import { getKey, isObject, sameJson, setKey, type Json, type JsonObject } from '#shared/json/value.ts'

/**
 * Groups whose members mean the same in every dump, so that they can change one by one. Anything else is replaced
 * whole: a component or a text may have had another shape in the original.
 */
const GROUPS = /^(components|vanilla_block|growing_seed|(minecraft:)?custom_data)$/

/**
 * The original with the user's changes and nothing else. `before` and `after` are how Packwright would write the
 * entry as imported and as it is now; whatever is the same in both stays as the file had it.
 */
export function carryChanges(
  original: JsonObject,
  before: JsonObject,
  after: JsonObject,
  deep = false,
): JsonObject {
  const result = { ...original }
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [was, now] = [getKey(before, key), getKey(after, key)]
    if (was !== undefined && now !== undefined && sameJson(was, now)) continue
    const spelled = Object.hasOwn(original, `minecraft:${key}`) ? `minecraft:${key}` : key
    if (now === undefined) delete result[spelled]
    else setKey(result, spelled, changed(getKey(original, spelled), was, now, deep || GROUPS.test(key), key))
  }
  return result
}

function changed(
  original: Json | undefined,
  was: Json | undefined,
  now: Json,
  isGroup: boolean,
  key: string,
): Json {
  if (!isGroup || !isObject(original) || !isObject(was) || !isObject(now)) return now
  return carryChanges(original, was, now, key !== 'components' && key !== 'growing_seed')
}
