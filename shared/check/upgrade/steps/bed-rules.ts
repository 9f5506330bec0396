import { asObject, type JsonObject } from '#shared/json/value.ts'
import { idMember, renameKey } from '../json-edit.ts'
import { ignored } from '../note.ts'
import type { Site, Step } from '../step.ts'
import { addAttributes } from './vanilla-surroundings.ts'

export const bedRules: Step = {
  id: 'bed-rules',
  since: '26.3',
  hint: /"explodes"/,
  objects: {
    dimension_type: upgrade,
    biome: upgrade,
  },
}

function upgrade(node: JsonObject, site: Site): void {
  const rule = asObject(idMember(asObject(node.attributes) ?? {}, 'gameplay/bed_rule'))
  if (rule?.explodes === undefined) return
  site.edit(
    ignored('A bed that explodes says so under a new name, and a straw bed follows the same rule.'),
    () => {
      renameKey(rule, 'explodes', 'destroy_on_use')
      if (rule.destroy_on_use === true) addAttributes(node, { 'gameplay/straw_bed_rule': rule })
    },
  )
}
