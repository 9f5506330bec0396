import { functionType } from '#shared/game/loot-types.ts'
import { replaceKey } from '../json-edit.ts'
import { ignored } from '../note.ts'
import type { Step } from '../step.ts'

export const enchantingOptions: Step = {
  id: 'enchanting-options',
  since: '1.21',
  hint: /\btreasure\b/,
  objects: {
    function(node, site) {
      if (
        functionType(node) !== 'enchant_with_levels' ||
        node.treasure === undefined ||
        node.options !== undefined
      )
        return
      const options = node.treasure === true ? '#minecraft:on_random_loot' : '#minecraft:non_treasure'
      site.edit(ignored('Random enchantments now come from a named group.'), () =>
        replaceKey(node, 'treasure', { options }),
      )
    },
  },
}
