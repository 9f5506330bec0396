import { shortId } from '#shared/game/ids.ts'
import { asArray, asObject } from '#shared/json/value.ts'
import { defined, idKey, renameKey } from '../json-edit.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

const SIDES = ['back', 'left', 'right', 'front']

export const changedComponents: Step = {
  id: 'changed-components',
  since: '26.3',
  hint: /pot_decorations|swing_animation|map_color/,
  objects: {
    components(components, site) {
      const [pot, swing] = [idKey(components, 'pot_decorations'), idKey(components, 'swing_animation')]
      const sherds = pot && asArray(components[pot])
      if (pot && sherds) {
        const sides = sherds.map(
          (id, index) => [SIDES[index] ?? '', shortId(id) === 'brick' ? undefined : { id }] as const,
        )
        site.edit(
          rejected('A pot’s sherds are now given by side.'),
          () => (components[pot] = defined(Object.fromEntries(sides))),
        )
      }
      if (swing && asObject(components[swing])?.type === 'none')
        site.leave(rejected('An item can no longer be without a swing.'))
      else if (swing)
        site.edit(rejected('An item’s swing is now called its attack animation.'), () =>
          renameKey(components, swing, 'minecraft:attack_animation'),
        )
      const color = idKey(components, 'map_color')
      if (color && site.use === 'test')
        site.leave(rejected('Maps no longer have a colour of their own to test for.'))
      else if (color)
        site.edit(
          rejected('Maps no longer have a colour of their own, so this one loses it.'),
          () => delete components[color],
        )
    },
  },
}
