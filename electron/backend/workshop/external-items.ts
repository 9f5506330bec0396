import type { StoredItem } from '#backend/items/store.ts'
import { splitId } from '#shared/game/ids.ts'
import { parseJson } from '#shared/json/parse.ts'
import { asObject, getKey, isObject, setKey, type JsonObject } from '#shared/json/value.ts'
import { component } from '#shared/pack/items/stack.ts'
import type { Ingredient } from '#shared/pack/items/types.ts'
import { idFromName, nameFromId } from '#shared/workshop/ids.ts'
import type { ExternalItem } from '#shared/workshop/model/item.ts'
import { toPlain } from '#shared/workshop/model/values.ts'

/** A library item as something that a project's recipes and drops can name. */
export function externalItemOf({ card, item: { key, stack } }: StoredItem): ExternalItem {
  const { namespace, name } = splitId(key)
  const customData = toPlain(asObject(component(stack, 'custom_data')) ?? {})
  // A pack may add more custom data as the item is used, so its own mark is the surest test.
  const mark = asObject(customData[namespace])?.[name]
  return {
    id: `${namespace === 'minecraft' ? idFromName(card.packName, 'pack') : namespace}:${idFromName(name, 'item')}`,
    name: card.name,
    customData: mark === undefined ? customData : { [namespace]: { [name]: toPlain(mark) } },
    base: stack.id,
    components: toPlain(stack.components),
  }
}

/** An ingredient from a pack that the library lacks, known only by marks such as `ctc.id="tin_ingot"`. */
export function externalItemByMarks({ ids, marks }: Ingredient): ExternalItem {
  const customData: JsonObject = {}
  for (const mark of marks) {
    const [, path = '', value = 'null'] = /^([^=]*)=(.*)$/s.exec(mark) ?? []
    const keys = path.split('.')
    const last = keys.pop() ?? ''
    const holder = keys.reduce((parent, key) => {
      const child = getKey(parent, key)
      const inner = isObject(child) ? child : {}
      setKey(parent, key, inner)
      return inner
    }, customData)
    const parsed = parseJson(value)
    setKey(holder, last, parsed.ok ? parsed.value : value)
  }
  const name = idFromName(marks.join(' ').replace(/=1\b/g, ''), 'item').replace(/_$/, '')
  return {
    id: `other_pack:${name}`,
    name: nameFromId(name),
    customData: toPlain(customData),
    base: ids[0] ?? '',
    components: {},
  }
}
