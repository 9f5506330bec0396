import { shortId } from '#shared/game/ids.ts'
import type { Json } from '#shared/json/value.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

const NOTE = rejected(
  'Thrown potions are now two kinds of entity, splash and lingering, so this tag lists both.',
)
const KINDS = ['minecraft:splash_potion', 'minecraft:lingering_potion']

export const thrownPotions: Step = {
  id: 'thrown-potions',
  since: '1.21.5',
  hint: /[:"]potion"/,
  lists: {
    entity_tag_file(values, site) {
      const isOld = (value: Json): boolean => shortId(value) === 'potion'
      if (values.some(isOld))
        site.replace(
          NOTE,
          values.flatMap((value) => (isOld(value) ? KINDS : [value])),
        )
    },
  },
}
