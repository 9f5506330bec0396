import { withoutDefaultNamespace } from '#shared/game/ids.ts'
import { asArray, asString, canonicalJson, isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { elementRole, isOtherGrammar, memberRole, type Role } from './roles.ts'

/** The elements of a list, however it is written. Undefined for anything else. */
export function elementsOf(value: Json, role: Role): Json[] | undefined {
  if (Array.isArray(value)) return value
  if (!role.fold) return undefined
  return (role.fold === 'all_of' && termsOfAllOf(value)) || [value]
}

function termsOfAllOf(value: Json): Json[] | undefined {
  return isObject(value) && bareId(value.type) === 'all_of' ? asArray(value.terms) : undefined
}

/** The reverse of `elementsOf`. Undefined when the key has to be left out. */
export function foldElements(elements: Json[], role: Role): Json | undefined {
  if (!role.fold) return elements
  if (elements.length < 2) return elements[0]
  return role.fold === 'all_of' ? { type: 'minecraft:all_of', terms: elements } : elements
}

export function bareId(value: Json | undefined): string | undefined {
  const id = asString(value)
  return id && withoutDefaultNamespace(id)
}

/** Which sort of thing an object is, such as `set_count`. A range needs no type, so `uniform` is none. */
export function sortOf(value: JsonObject, role: Role): string {
  const ids = (role.sortKeys ?? []).map((key) => bareId(value[key]))
  return ids.filter((id) => id && id !== 'uniform').join(' ')
}

const prints = new WeakMap<object, { role: Role; print: string }>()

/**
 * One text for all spellings of a value: with or without `minecraft:`, 1 or 1.0, in any key order,
 * with defaults written out or left out. Values must not be changed once they have been here.
 */
export function fingerprint(value: Json, role: Role): string {
  if (typeof value !== 'object' || value === null) return computePrint(value, role)
  const known = prints.get(value)
  if (known?.role === role) return known.print
  const print = computePrint(value, role)
  prints.set(value, { role, print })
  return print
}

export function sameMeaning(a: Json, b: Json, role: Role): boolean {
  return a === b || fingerprint(a, role) === fingerprint(b, role)
}

function computePrint(value: Json, role: Role): string {
  if (role.literal) return canonicalJson(value)
  const elements = elementsOf(value, role)
  if (elements) return listPrint(elements, role)
  if (isObject(value)) return objectPrint(value, role)
  return canonicalJson(typeof value === 'string' ? withoutDefaultNamespace(value) : value)
}

function listPrint(elements: readonly Json[], role: Role): string {
  const parts = elements.map((element) => fingerprint(element, elementRole(role)))
  // Wherever the game takes a list of ids, it also takes one id alone.
  if (elements.length === 1 && typeof elements[0] === 'string') return parts.join()
  return `[${(role.element && !role.order ? parts.sort() : parts).join()}]`
}

function objectPrint(object: JsonObject, role: Role): string {
  const members = new Map<string, string>()
  for (const [written, value] of Object.entries(object)) {
    const key = withoutDefaultNamespace(written)
    const inner = memberRole(role, key)
    const print = fingerprint(value, inner)
    const fallback = role.defaults?.get(key)
    const isEmpty = inner.optional && (print === '[]' || (print === '{}' && !inner.element))
    const isDefault = fallback !== undefined && print === canonicalJson(fallback)
    if (!isEmpty && !isDefault && !(key === 'type' && print === '"uniform"')) members.set(key, print)
  }
  const [min, constant] = [members.get('min'), members.get('value')]
  if (members.size === 2 && min && min === members.get('max')) return min
  if (members.size === 2 && constant && members.get('type') === '"constant"') return constant
  const parts = [...members].map(([key, print]) => `${JSON.stringify(key)}:${print}`)
  return `{${parts.sort().join()}}`
}

/** The key of `keys` that means `wanted`: as written, or else with or without `minecraft:`. */
export function findKey(keys: readonly string[], wanted: string): string | undefined {
  if (keys.includes(wanted)) return wanted
  const bare = withoutDefaultNamespace(wanted)
  return keys.find((key) => withoutDefaultNamespace(key) === bare)
}

/** Whether a loot table is written for the versions on the other side of the change of grammar. */
export function usesOtherGrammar(value: Json, role: Role): boolean {
  if (Array.isArray(value)) return value.some((element) => usesOtherGrammar(element, elementRole(role)))
  if (!role.closed || !isObject(value)) return false
  return Object.entries(value).some(
    ([key, member]) =>
      (isOtherGrammar(role, key) && asArray(member)?.length !== 0) ||
      usesOtherGrammar(member, memberRole(role, key)),
  )
}
