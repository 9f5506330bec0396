import { shortId } from '#shared/game/ids.ts'
import { asNumber } from '#shared/json/value.ts'
import { harmless, ignored } from '../note.ts'
import type { Step } from '../step.ts'

const FAST = /^(?:blasting|smoking)$/
const OLD_DEFAULT = 100

/** Blast furnaces and smokers now halve a recipe's time themselves. */
export const cookingTimes: Step = {
  id: 'cooking-times',
  since: '26.3',
  hint: /blasting|smoking/,
  objects: {
    recipe(recipe, site) {
      if (!FAST.test(shortId(recipe.type)) || site.age === 'newer' || !site.pack.meta.formats) return
      if (site.age === 'unknown')
        return site.leave(
          harmless(
            'Blast furnaces and smokers now halve the time of a recipe, and this pack does not say whether it allows for that.',
          ),
        )
      const cookingtime = (asNumber(recipe.cookingtime) ?? OLD_DEFAULT) * 2
      site.edit(
        ignored(
          'Cooking times are counted in a new way. This one is set so that the recipe takes as long as before.',
        ),
        () => (recipe.cookingtime = cookingtime),
      )
    },
  },
}
