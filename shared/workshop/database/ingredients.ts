import { withNamespace } from '#shared/game/ids.ts'
import {
  asObject,
  asString,
  canonicalJson,
  isObject,
  sameJson,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { identityOf } from '../identity.ts'
import { freeId, idFromName, isEntryId, isTag, nameFromId } from '../ids.ts'
import type { ExternalItem } from '../model/item.ts'
import { toPlain, type ItemRef } from '../model/values.ts'

/** What ingredients are read and written against. Reading adds to `externalItems`. */
export interface Scope {
  readonly namespace: string
  readonly externalItems: ExternalItem[]
}

/** Undefined for something that is no ingredient. */
export function readIngredient(value: Json | undefined, scope: Scope): ItemRef | undefined {
  if (!isObject(value)) return undefined
  const item = asString(value.item) ?? asString(value.id)
  const components = asObject(value.components)
  const customData = asObject(components?.['minecraft:custom_data'] ?? components?.custom_data)
  if (customData) return customRef(customData, item ?? '', scope)
  if (value.components !== undefined) return undefined
  const tag = asString(value.tag)
  const id = item ?? (tag && `#${tag}`)
  return id ? withNamespace(id) : undefined
}

function customRef(customData: JsonObject, base: string, scope: Scope): ItemRef {
  const [namespace = 'other', group] = Object.entries(customData)[0] ?? []
  const [name = 'item'] = Object.keys(asObject(group) ?? {})
  if (namespace === scope.namespace && sameJson(customData, { [namespace]: { [name]: true } })) return name

  const wanted = canonicalJson(customData)
  const known = scope.externalItems.find((other) => canonicalJson(other.customData) === wanted)
  if (known) return known.id
  const legal = (part: string): string => (isEntryId(part) ? part : idFromName(part, 'other'))
  const pack = [scope.namespace, 'minecraft'].includes(namespace) ? 'other' : legal(namespace)
  const id = freeId(
    `${pack}:${legal(name)}`,
    scope.externalItems.map((other) => other.id),
  )
  scope.externalItems.push({
    id,
    name: nameFromId(id),
    customData: toPlain(customData),
    base,
    components: {},
  })
  return id
}

export function writeIngredient(ref: ItemRef, scope: Scope): JsonObject {
  if (isTag(ref)) return { tag: ref.slice(1) }
  const customData = identityOf(scope, ref)
  return customData ? { components: { 'minecraft:custom_data': customData } } : { item: ref }
}
