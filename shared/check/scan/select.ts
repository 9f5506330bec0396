import { getKey, isObject, type Json } from '#shared/json/value.ts'

/**
 * The values at a dotted path. Lists are looked through wherever they stand, `*` is every member of an
 * object, `a|b` is either path, and the empty path is the value itself.
 */
export function select(value: Json, paths: string): Json[] {
  return paths
    .split('|')
    .flatMap((path) =>
      (path ? path.split('.') : []).reduce(
        (values, key) =>
          values
            .filter(isObject)
            .flatMap((object) => unlisted(key === '*' ? Object.values(object) : getKey(object, key))),
        unlisted(value),
      ),
    )
}

export function selectText(value: Json, paths: string): string[] {
  return select(value, paths).filter((found) => typeof found === 'string')
}

function unlisted(value: Json | undefined): Json[] {
  if (value === undefined) return []
  return Array.isArray(value) ? value.flatMap(unlisted) : [value]
}
