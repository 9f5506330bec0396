import { splitId, withNamespace } from '#shared/game/ids.ts'
import { plainText, type Translate } from '#shared/game/text.ts'
import {
  asArray,
  asNumber,
  asObject,
  asString,
  isObject,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { readableSpans, titleOf } from '#shared/pack/items/names.ts'
import { count, humanise } from '#shared/words.ts'
import { readTagEntry } from '../../stacking/tags.ts'

/** One line of a file shown as a list. */
export interface Row {
  readonly name: string
  readonly detail?: string
  /** The vanilla item whose picture goes with it. */
  readonly itemId?: string
  /** Equal for rows that are the same thing in two versions. By default, the name and the detail. */
  readonly identity?: string
}

export interface Reading {
  /** The file's type, such as `tags/item`. */
  readonly type: string
  readonly translate: Translate
}

export function tagRows(file: JsonObject, { type }: Reading): Row[] {
  const hasPictures = /^tags\/(item|block)$/.test(type)
  const rows = (asArray(file.values) ?? [])
    .flatMap((json) => readTagEntry(json) ?? [])
    .map(({ id, required }) => {
      const isItem = hasPictures && id.startsWith('minecraft:')
      return {
        name: isItem ? titleOf(id) : id,
        detail: required ? undefined : 'optional',
        itemId: isItem ? id : undefined,
        identity: id,
      }
    })
  return file.replace === true ? [{ name: 'Starts the list afresh' }, ...rows] : rows
}

export function langRows(file: JsonObject): Row[] {
  return Object.entries(file).map(([key, text]) => ({ name: plainText(text), detail: key }))
}

export function soundRows(file: JsonObject): Row[] {
  return Object.entries(file).flatMap(([event, definition]) =>
    (asArray(asObject(definition)?.sounds) ?? []).map((sound) => ({
      name: humanise(event.replaceAll('.', ' ')),
      detail: asString(asObject(sound)?.name ?? sound),
    })),
  )
}

export function advancementRows(file: JsonObject, { translate }: Reading): Row[] {
  const { title, description, icon } = asObject(file.display) ?? {}
  const words = (text: Json | undefined): string =>
    readableSpans(text, translate)
      .map((span) => span.text)
      .join('')
  const iconId = asString(asObject(icon)?.id ?? asObject(icon)?.item)
  const goals = Object.keys(asObject(file.criteria) ?? {}).map((goal) => ({
    name: humanise(goal),
    detail: 'goal',
  }))
  if (title === undefined) return goals
  return [
    { name: words(title), detail: words(description), itemId: iconId && withNamespace(iconId) },
    ...goals,
  ]
}

export function enchantmentRows(file: JsonObject): Row[] {
  const idWords = (value: Json | undefined): string =>
    (asArray(value) ?? [value]).map((id) => titleOf(asString(id) ?? '')).join(', ')
  const effects = Object.entries(asObject(file.effects) ?? {}).map(([effect, entries]) => ({
    name: humanise(splitId(effect).name),
    detail: count(asArray(entries)?.length ?? 1, 'effect'),
    identity: withNamespace(effect),
  }))
  return [
    { name: 'Highest level', detail: String(asNumber(file.max_level) ?? 1) },
    { name: 'How common', detail: String(asNumber(file.weight) ?? 1) },
    { name: 'Goes on', detail: idWords(file.supported_items) },
    ...effects,
  ]
}

/** Every model that a block state file, an item definition or a model's overrides lead to. */
export function modelRows(file: JsonObject): Row[] {
  const modelsIn = (node: Json): string[] => {
    if (Array.isArray(node)) return node.flatMap(modelsIn)
    if (!isObject(node)) return []
    return typeof node.model === 'string'
      ? [withNamespace(node.model)]
      : Object.values(node).flatMap(modelsIn)
  }
  return [...new Set(modelsIn(file))].map((id) => ({ name: titleOf(id), detail: id }))
}
