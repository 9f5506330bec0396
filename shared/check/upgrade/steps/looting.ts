import { shortId } from '#shared/game/ids.ts'
import { asNumber } from '#shared/json/value.ts'
import { take } from '../json-edit.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

const NOTE = rejected('A bonus from Looting now names the enchantment.')
const LOOTING = 'minecraft:looting'

export const looting: Step = {
  id: 'looting',
  since: '1.21',
  hint: /looting_enchant|random_chance_with_looting/,
  objects: {
    function(node, site) {
      if (shortId(node.function) !== 'looting_enchant') return
      site.edit(NOTE, () =>
        Object.assign(node, { function: 'minecraft:enchanted_count_increase', enchantment: LOOTING }),
      )
    },
    condition(node, site) {
      if (shortId(node.condition) !== 'random_chance_with_looting') return
      site.edit(NOTE, () => {
        const chance = asNumber(take(node, 'chance')) ?? 0
        const perLevel = asNumber(take(node, 'looting_multiplier')) ?? 0
        Object.assign(node, {
          condition: 'minecraft:random_chance_with_enchanted_bonus',
          enchantment: LOOTING,
          unenchanted_chance: chance,
          enchanted_chance: {
            type: 'minecraft:linear',
            base: Number((chance + perLevel).toPrecision(7)),
            per_level_above_first: perLevel,
          },
        })
      })
    },
  },
}
