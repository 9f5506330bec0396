import { asObject, getKey, setKey, type Json, type JsonObject } from '#shared/json/value.ts'

/** How an object spells a key that is an id, which may be written with or without `minecraft:`. */
export function idKey(node: JsonObject, name: string): string | undefined {
  return [`minecraft:${name}`, name].find((key) => Object.hasOwn(node, key))
}

export function idMember(node: JsonObject, name: string): Json | undefined {
  const key = idKey(node, name)
  return key === undefined ? undefined : node[key]
}

/** Puts `members` where `key` stood, so that the file keeps its order. Does nothing if there is no such key. */
export function replaceKey(node: JsonObject, key: string, members: JsonObject): void {
  if (!Object.hasOwn(node, key)) return
  const entries = Object.entries(node).flatMap((entry) => {
    if (entry[0] === key) return Object.entries(members)
    return Object.hasOwn(members, entry[0]) ? [] : [entry]
  })
  for (const name of Object.keys(node)) delete node[name]
  for (const [name, value] of entries) setKey(node, name, value)
}

export function renameKey(node: JsonObject, from: string, to: string): void {
  replaceKey(node, from, { [to]: getKey(node, from) ?? null })
}

/** Removes a member and gives its value. */
export function take(node: JsonObject, key: string): Json | undefined {
  const value = getKey(node, key)
  delete node[key]
  return value
}

/** The object under a key, made if there is none. */
export function objectAt(node: JsonObject, key: string): JsonObject {
  return (node[key] = asObject(node[key]) ?? {})
}

/** An object of the members that have a value. */
export function defined(members: Readonly<Record<string, Json | undefined>>): JsonObject {
  return Object.fromEntries(
    Object.entries(members).filter((entry): entry is [string, Json] => entry[1] !== undefined),
  )
}

export function hasAny(node: JsonObject, keys: readonly string[]): boolean {
  return keys.some((key) => Object.hasOwn(node, key))
}
