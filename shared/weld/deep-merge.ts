import deepmerge from 'deepmerge'
import { getKey, isObject, type Json } from '#shared/json/value.ts'
import { findKey } from '#shared/merge/three-way/spelling.ts'

/** Weld's `merge`: objects key by key, lists end to end, and otherwise the source replaces the target. */
export function deepMerge(target: Json, source: Json): Json {
  // deepmerge drops keys such as `constructor` and `__proto__`, so every key travels behind a dot.
  // The wrapping object lets it decide about two scalars, or a scalar and a list, as it does further down.
  const { value } = deepmerge<{ value: Json }>(
    { value: renameKeys(target, (key) => `.${key}`) },
    { value: renameKeys(spelledLike(target, source), (key) => `.${key}`) },
    { isMergeableObject: (part) => Array.isArray(part) || isObject(part), customMerge: () => mergeMember },
  )
  return renameKeys(value, (key) => key.slice(1))
}

function mergeMember(target: Json, source: object, options?: deepmerge.Options): unknown {
  return Array.isArray(target) || isObject(target) ? deepmerge<object>(target, source, options) : source
}

function renameKeys(value: Json, rename: (key: string) => string): Json {
  if (Array.isArray(value)) return value.map((element) => renameKeys(element, rename))
  if (!isObject(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [rename(key), renameKeys(member, rename)]),
  )
}

/** `damage` merges into `minecraft:damage` instead of standing beside it. */
function spelledLike(target: Json | undefined, source: Json): Json {
  if (!isObject(target) || !isObject(source)) return source
  const keys = Object.keys(target)
  return Object.fromEntries(
    Object.entries(source).map(([written, member]) => {
      const key = findKey(keys, written) ?? written
      return [key, spelledLike(getKey(target, key), member)]
    }),
  )
}
