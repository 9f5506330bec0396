declare global {
  interface JSON {
    rawJSON(text: string): unknown
  }
}

/** A number that JavaScript would write differently, such as `1.0` or a 64-bit seed. The game tells them apart. */
export class ExactNumber {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }

  toJSON(): unknown {
    return JSON.rawJSON(this.text)
  }
}

export type Json = null | boolean | number | ExactNumber | string | Json[] | JsonObject

export interface JsonObject {
  [key: string]: Json
}

export function isObject(value: unknown): value is JsonObject {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber)
  )
}

export function asObject(value: Json | undefined): JsonObject | undefined {
  return isObject(value) ? value : undefined
}

export function asArray(value: Json | undefined): Json[] | undefined {
  return Array.isArray(value) ? value : undefined
}

export function asString(value: Json | undefined): string | undefined {
  return typeof value === 'string' ? value : undefined
}

export function asNumber(value: Json | undefined): number | undefined {
  if (value instanceof ExactNumber) return Number(value.text)
  return typeof value === 'number' ? value : undefined
}

/** For keys that come from a pack: `constructor` must not find JavaScript's own. */
export function getKey(object: JsonObject, key: string): Json | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined
}

/** For keys that come from a pack: `__proto__` must be a key like any other. */
export function setKey(object: JsonObject, key: string, value: Json): void {
  if (key !== '__proto__') object[key] = value
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })
}

/** The value at a path of keys, if every step is there. */
export function dig(value: Json | undefined, ...keys: string[]): Json | undefined {
  return keys.reduce((inner, key) => (isObject(inner) ? getKey(inner, key) : undefined), value)
}

/** A list as it is, and a single value as a list of one. */
export function oneOrMany(value: Json | undefined): Json[] {
  return value === undefined ? [] : (asArray(value) ?? [value])
}

export function cloneJson<T extends Json>(value: T): T
export function cloneJson(value: Json): Json {
  if (Array.isArray(value)) return value.map((element) => cloneJson(element))
  if (!isObject(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, cloneJson(member)]))
}

/** One text for all values that differ only in key order or in how a number is spelled. */
export function canonicalJson(value: Json): string {
  if (value instanceof ExactNumber) {
    const whole = /^(-?\d+)(?:\.0+)?$/.exec(value.text)?.[1]
    return String(whole ? BigInt(whole) : Number(value.text))
  }
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`
  if (!isObject(value)) return JSON.stringify(value)
  const members = Object.entries(value).map(
    ([key, member]) => `${JSON.stringify(key)}:${canonicalJson(member)}`,
  )
  return `{${members.sort().join(',')}}`
}

export function sameJson(a: Json, b: Json): boolean {
  return a === b || canonicalJson(a) === canonicalJson(b)
}

/** Strict JSON, which every game version reads. */
export function formatJson(value: Json): string {
  return `${JSON.stringify(value, null, 2)}\n`
}
