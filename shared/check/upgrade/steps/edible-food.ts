import { asObject, isObject, oneOrMany, type JsonObject } from '#shared/json/value.ts'
import { defined, hasAny, idKey, idMember, replaceKey, take } from '../json-edit.ts'
import { ignored, rejected } from '../note.ts'
import type { Step } from '../step.ts'

const EATING = ['eat_seconds', 'effects', 'using_converts_to']

export const edibleFood: Step = {
  id: 'edible-food',
  since: '1.21.2',
  hint: /\bfood\b|fire_resistant/,
  objects: {
    components(components, site) {
      const fire = idKey(components, 'fire_resistant')
      if (fire) {
        const resistance = { 'minecraft:damage_resistant': { types: '#minecraft:is_fire' } }
        site.edit(rejected('An item that survives fire now names the damage that it resists.'), () =>
          replaceKey(components, fire, resistance),
        )
      }
      const food = asObject(idMember(components, 'food'))
      if (!food || site.use === 'test' || idKey(components, 'consumable')) return
      // Food alone is still right for an item that is edible by nature.
      if (!hasAny(food, EATING) && site.age !== 'older') return
      site.edit(ignored('Food must now also be marked as something that can be eaten.'), () =>
        makeEdible(components, food),
      )
    },
  },
}

function makeEdible(components: JsonObject, food: JsonObject): void {
  const effects = oneOrMany(take(food, 'effects'))
    .filter(isObject)
    .map(({ effect, probability }) =>
      defined({ type: 'minecraft:apply_effects', effects: oneOrMany(effect), probability }),
    )
  components['minecraft:consumable'] = defined({
    consume_seconds: take(food, 'eat_seconds'),
    on_consume_effects: effects.length > 0 ? effects : undefined,
  })
  Object.assign(components, defined({ 'minecraft:use_remainder': take(food, 'using_converts_to') }))
}
