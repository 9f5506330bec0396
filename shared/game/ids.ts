import { asString, type Json } from '#shared/json/value.ts'

/** "stone" → "minecraft:stone", "#logs" → "#minecraft:logs". */
export function withNamespace(id: string): string {
  if (id.includes(':')) return id
  return id.startsWith('#') ? `#minecraft:${id.slice(1)}` : `minecraft:${id}`
}

/** "minecraft:stone" → "stone". Other namespaces stay. */
export function withoutDefaultNamespace(id: string): string {
  return id.replace(/^(#?)minecraft:/, '$1')
}

export function splitId(id: string): { namespace: string; name: string } {
  const colon = id.indexOf(':')
  return { namespace: colon > 0 ? id.slice(0, colon) : 'minecraft', name: id.slice(colon + 1) }
}

export function isLegalId(id: string): boolean {
  return /^(?:[a-z0-9_.-]+:)?[a-z0-9_./-]+$/.test(id)
}

/** An id without `minecraft:`, or an empty string for anything that is no id. */
export function shortId(value: Json | undefined): string {
  return withoutDefaultNamespace(asString(value) ?? '')
}
