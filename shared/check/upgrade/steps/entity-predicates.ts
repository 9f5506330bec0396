import { shortId, withNamespace } from '#shared/game/ids.ts'
import { asObject } from '#shared/json/value.ts'
import { hasAny, renameKey, replaceKey } from '../json-edit.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const entityPredicates: Step = {
  id: 'entity-predicates',
  since: '26.2',
  hint: /entity_properties|damage_source_properties|"criteria"/,
  moves: [
    { shape: 'entity_test', from: ['type'], to: ['minecraft:entity_type'] },
    { shape: 'entity_test', from: ['type_specific'] },
  ],
  objects: {
    entity_test(test, site) {
      if (!hasAny(test, ['type', 'type_specific'])) return
      site.edit(rejected('The parts of a test for a mob or player have new names.'), () => {
        const { type, ...details } = asObject(test.type_specific) ?? {}
        const kind = shortId(type).replace(/^slime$/, 'cube_mob')
        replaceKey(
          test,
          'type_specific',
          kind && kind !== 'any' ? { [`type_specific/${kind}`]: details } : {},
        )
        renameKey(test, 'type', 'entity_type')
        for (const key of Object.keys(test)) renameKey(test, key, withNamespace(key))
      })
    },
  },
}
