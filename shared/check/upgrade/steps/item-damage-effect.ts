import { shortId } from '#shared/game/ids.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const itemDamageEffect: Step = {
  id: 'item-damage-effect',
  since: '1.21.2',
  hint: /\bdamage_item\b/,
  objects: {
    effect(effect, site) {
      if (shortId(effect.type) !== 'damage_item') return
      site.edit(
        rejected('An enchantment’s effect that wears out its item has a new name.'),
        () => (effect.type = 'minecraft:change_item_damage'),
      )
    },
  },
}
