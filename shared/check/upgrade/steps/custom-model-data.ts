import { functionType } from '#shared/game/loot-types.ts'
import { TypedNumber } from '#shared/game/snbt-value.ts'
import { asNumber, asString, isObject } from '#shared/json/value.ts'
import { idKey, replaceKey } from '../json-edit.ts'
import { ignored, rejected } from '../note.ts'
import type { Step } from '../step.ts'

const NOTE = rejected('The number that picks an item’s look is now the first of a list.')

export const customModelData: Step = {
  id: 'custom-model-data',
  since: '1.21.4',
  hint: /custom_model_data/,
  objects: {
    components(components, site) {
      const key = idKey(components, 'custom_model_data')
      const value = key && components[key]
      if (!key || value === undefined || isObject(value)) return
      const number = asNumber(value)
      if (number === undefined && site.age !== 'older') return
      // A test of NBT matches only a number of the same type.
      const first =
        number !== undefined && site.use === 'test' ? new TypedNumber(String(number), 'f') : number
      site.edit(NOTE, () => (components[key] = { floats: [first ?? value] }))
    },
    function(node, site) {
      const { value } = node
      if (functionType(node) !== 'set_custom_model_data' || value === undefined || node.floats !== undefined)
        return
      site.edit(ignored(NOTE.message), () =>
        replaceKey(node, 'value', { floats: { mode: 'replace_all', values: [value] } }),
      )
    },
  },
  scalars: {
    entity_path(path, site) {
      if (site.age !== 'older' || !/custom_model_data"?$/.test(asString(path) ?? '')) return
      site.leave(ignored('This command takes an item’s look for a single number. It is now a list of them.'))
    },
  },
}
