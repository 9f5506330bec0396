import CRC32 from 'crc-32'
import { withNamespace } from '#shared/game/ids.ts'
import { asArray, asNumber, asString, isObject, oneOrMany } from '#shared/json/value.ts'
import { defined, replaceKey, take } from '../json-edit.ts'
import { ignored, rejected } from '../note.ts'
import type { Site, Step } from '../step.ts'

const OPERATIONS = new Map(
  Object.entries({
    addition: 'add_value',
    multiply_base: 'add_multiplied_base',
    multiply_total: 'add_multiplied_total',
  }),
)
const NOTE = rejected('A bonus to an attribute is now known by an id, not by a name and a UUID.')
const UUID = /^[\da-f]+(?:-[\da-f]+){4}$/i

export const attributeModifiers: Step = {
  id: 'attribute-modifiers',
  since: '1.21',
  hint: /set_attributes|\buuid\b|\battribute |\bAttributes\b/,
  telltale: /\bAttributes\s*:/,
  objects: {
    loot_attribute(modifier, site) {
      const uuid = asString(modifier.id) ?? ''
      const operation = OPERATIONS.get(asString(modifier.operation) ?? '')
      if (modifier.id !== undefined && !operation) return
      site.edit(NOTE, () => {
        const name = asString(take(modifier, 'name')) ?? ''
        // Without a UUID each bonus used to get a random one, so that those of different items added up.
        modifier.id = uuid ? idOf(uuid) : madeUpId(site, name + JSON.stringify(modifier))
        if (operation) modifier.operation = operation
      })
    },
    item_attribute(modifier, site) {
      if (modifier.uuid === undefined || modifier.id !== undefined) return
      const hex = oneOrMany(modifier.uuid)
        .map((part) => ((asNumber(part) ?? 0) >>> 0).toString(16).padStart(8, '0'))
        .join('')
      site.edit(NOTE, () => {
        delete modifier.name
        replaceKey(modifier, 'uuid', {
          id: idOf(asString(modifier.uuid) ?? hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')),
        })
      })
    },
    entity(entity, site) {
      const old = asArray(entity.Attributes)?.filter(isObject)
      if (!old || entity.attributes !== undefined) return
      if (old.some((attribute) => attribute.Modifiers !== undefined))
        return site.leave(ignored('A mob’s attribute bonuses are stored in a new way.'))
      const attributes = old.map(({ Name, Base }) => defined({ id: Name, base: Base }))
      site.edit(ignored('A mob’s attributes are stored under new names.'), () =>
        replaceKey(entity, 'Attributes', { attributes }),
      )
    },
  },
  command({ name, args }, site) {
    const [, , subject, action, id, label, amount, operation] = args
    if (name !== 'attribute' || subject?.text !== 'modifier' || action?.text !== 'add') return
    if (!id || !label || !amount || !operation || !UUID.test(id.text)) return
    // The UUID stays as it was typed. It is a legal id, and `remove` and `value get` go on naming it so.
    const renamed =
      operation.text === 'add'
        ? 'add_value'
        : (OPERATIONS.get(operation.text) ?? operation.text.replace(/^multiply$/, 'add_multiplied_total'))
    site.edit(NOTE, {
      start: id.start,
      end: operation.end,
      text: `${id.text.toLowerCase()} ${amount.text} ${renamed}`,
    })
  },
}

/** The game turns the UUIDs of saved items into ids in the same way. */
function idOf(uuid: string): string {
  return withNamespace(uuid.toLowerCase())
}

function madeUpId({ resource }: Site, content: string): string {
  return `${resource.namespace}:${resource.name}/${(CRC32.str(content) >>> 0).toString(16)}`
}
