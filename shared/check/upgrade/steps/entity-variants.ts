import { shortId } from '#shared/game/ids.ts'
import { asObject } from '#shared/json/value.ts'
import { objectAt } from '../json-edit.ts'
import { ignored, rejected } from '../note.ts'
import type { Step } from '../step.ts'

const PLAIN = [
  'axolotl',
  'cat',
  'fox',
  'frog',
  'horse',
  'llama',
  'mooshroom',
  'painting',
  'parrot',
  'rabbit',
  'villager',
  'wolf',
]
const COMPONENTS = new Map([
  ...PLAIN.map((type) => [type, `${type}/variant`] as const),
  ['salmon', 'salmon/size'],
  ['tropical_fish', 'tropical_fish/pattern'],
  ['sheep', 'sheep/color'],
])

export const entityVariants: Step = {
  id: 'entity-variants',
  since: '1.21.5',
  hint: /type_specific/,
  objects: {
    entity_test(test, site) {
      const specific = asObject(test.type_specific) ?? {}
      const type = shortId(specific.type)
      const field = type === 'sheep' ? 'color' : 'variant'
      const [component, variant] = [COMPONENTS.get(type), specific[field]]
      if (!component || variant === undefined) return
      const note = type === 'sheep' ? ignored : rejected
      if (typeof variant !== 'string' || variant.startsWith('#'))
        return site.leave(
          note('A test for one of several variants of a mob has no exact match in the new form.'),
        )
      site.edit(note('A test for a mob’s variant or colour is written in the new way.'), () => {
        delete specific[field]
        if (Object.keys(specific).length === 1) delete test.type_specific
        objectAt(test, 'components')[`minecraft:${component}`] = variant
      })
    },
  },
}
