import { splitId } from '#shared/game/ids.ts'
import { TypedNumber } from '#shared/game/snbt-value.ts'
import { parseSnbt } from '#shared/game/snbt.ts'
import { textSpans } from '#shared/game/text.ts'
import {
  asArray,
  asObject,
  asString,
  isObject,
  sameJson,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { componentName, splitComponents } from './components.ts'
import { blankItem, newItem } from './create.ts'
import { nameFromId } from './ids.ts'
import type { Item } from './model/item.ts'
import type { Project } from './model/project.ts'
import { toPlain, type PlainObject, type Text } from './model/values.ts'
import { loreFrom, textFrom, unwrapText } from './text.ts'

const SMITHED_IGNORE = { functionality: true, crafting: true }

/** An item from a base and its components, less what the build adds to identify `namespace:id`. */
export function itemFromComponents(namespace: string, id: string, base: string, all: JsonObject): Item {
  const named = Object.fromEntries(Object.entries(all).map(([key, value]) => [componentName(key), value]))
  const { item_name, lore, item_model, custom_data, ...rest } = named
  const model = asString(item_model) ?? (rest.profile === undefined ? `${namespace}:${id}` : base)
  return {
    ...blankItem(id, nameFromId(id)),
    base,
    ...(item_name !== undefined && item_name !== null && { name: textFrom(unwrapText(item_name)) }),
    lore: (asArray(lore) ?? []).map((line) => loreFrom(unwrapText(line))),
    ...(splitId(model).namespace === namespace
      ? { texture: splitId(model).name.replace(/^.*\//, '') }
      : { model }),
    ...withoutIdentity(toPlain(asObject(custom_data) ?? {}), namespace, id),
    ...splitComponents(rest),
  }
}

function withoutIdentity(customData: PlainObject, namespace: string, id: string): Partial<Item> {
  const remove = (group: string, key: string, value: Json): boolean => {
    const members = customData[group]
    if (!isObject(members) || !sameJson(members[key] ?? null, value)) return false
    delete members[key]
    if (Object.keys(members).length === 0) delete customData[group]
    return true
  }
  remove(namespace, id, true)
  remove('smithed', 'id', `${namespace}:${id}`)
  remove('smithed', 'origin', namespace)
  return { smithedIgnore: remove('smithed', 'ignore', SMITHED_IGNORE), customData }
}

/** The reverse: the item's own custom data with the marks that recipes and other packs know it by. */
export function customDataOf(item: Item, namespace: string): JsonObject {
  const group = (key: string): JsonObject =>
    (Object.hasOwn(item.customData, key) && asObject(item.customData[key])) || {}
  return {
    ...item.customData,
    [namespace]: { ...group(namespace), [item.id]: true },
    smithed: {
      ...group('smithed'),
      id: `${namespace}:${item.id}`,
      origin: namespace,
      ...(item.smithedIgnore && { ignore: SMITHED_IGNORE }),
    },
  }
}

export interface CopiedItem {
  /** As the library knows it: `gems:ruby`. */
  readonly key: string
  /** Its name with translations resolved. */
  readonly name: string
  readonly base: string
  readonly components: JsonObject
}

/**
 * "Edit a copy" of an installed pack's item. The copy has an identity of its own, and keeps the original's model,
 * so it needs that pack's resources until it is given a texture and `model` is emptied.
 */
export function copyOfItem(project: Project, { key, name, base, components }: CopiedItem): Item {
  const original = splitId(key)
  const named = Object.entries(components).map(
    ([id, value]) => [componentName(id), asJson(value, id)] as const,
  )
  // The first two would make the other pack place its own block from the copy.
  const { container: _, entity_data: __, custom_name, ...all } = Object.fromEntries(named)
  const item = itemFromComponents(original.namespace, original.name, base, all)
  const shown = custom_name === undefined ? item.name : textFrom(unwrapText(custom_name))
  const { id, texture } = newItem(project, name)
  return { ...item, id, texture, name: untranslated(shown, name), model: asString(all.item_model) ?? base }
}

/** Bytes that are numbers. Any other 0b or 1b in a command is a flag, which JSON must spell out. */
const NUMERIC_BYTES = /^(amplifier|count|flight_duration|slot)$/i

function asJson(value: Json, key: string): Json {
  if (typeof value === 'string' && /^(minecraft:)?custom_data$/.test(key))
    return asJson(parseSnbt(value) ?? {}, '')
  if (
    value instanceof TypedNumber &&
    value.suffix === 'b' &&
    /^[01]$/.test(value.text) &&
    !NUMERIC_BYTES.test(key)
  )
    return value.text === '1'
  if (Array.isArray(value)) return [...value].map((member) => asJson(member, key))
  if (!isObject(value)) return value
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, asJson(member, name)]))
}

/** The other pack's lang key would go on naming the copy after the original. */
function untranslated(shown: Text, text: string): Text {
  const { rich, ...style } = shown
  if (rich === undefined) return { ...style, text }
  if (!JSON.stringify(rich).includes('"translate"')) return shown
  const { text: _, ...look } = textSpans(rich)[0] ?? { text }
  return { ...look, text }
}
