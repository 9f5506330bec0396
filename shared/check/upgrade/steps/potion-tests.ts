import { isObject, type JsonObject } from '#shared/json/value.ts'
import { idKey } from '../json-edit.ts'
import { isMacroValue } from '../macros.ts'
import { rejected } from '../note.ts'
import type { Site, Step } from '../step.ts'

const NOTE = rejected('A test for a potion now names it under “potions”.')

export const potionTests: Step = {
  id: 'potion-tests',
  since: '26.3',
  hint: /potion_contents|brewed_potion/,
  objects: {
    component_tests: (tests, site) => wrap(tests, idKey(tests, 'potion_contents'), site),
    trigger: (trigger, site) => wrap(trigger, 'potion', site),
  },
}

function wrap(node: JsonObject, key: string | undefined, site: Site): void {
  const potions = key === undefined ? undefined : node[key]
  if (!key || potions === undefined || isObject(potions) || isMacroValue(potions)) return
  site.edit(NOTE, () => (node[key] = { potions }))
}
