import { asNumber } from '#shared/json/value.ts'
import { shortId } from '../json-edit.ts'
import { ignored } from '../note.ts'
import type { Step } from '../step.ts'

const FAST = /^(?:blasting|smoking)$/
const OLD_DEFAULTS = new Map(Object.entries({ smelting: 200, blasting: 100, smoking: 100, campfire_cooking: 100 }))

/** Blast furnaces and smokers now halve a recipe's time themselves. */
export const cookingTimes: Step = {
  id: 'cooking-times',
  since: '26.3',
  hint: /smelting|blasting|smoking|campfire_cooking/,
  objects: {
    recipe(recipe, site) {
      const type = shortId(recipe.type)
      const [written, usual] = [asNumber(recipe.cookingtime), OLD_DEFAULTS.get(type)]
      if (usual === undefined || (written !== undefined && (!FAST.test(type) || site.age !== 'older'))) return
      const cookingtime = (written ?? usual) * (FAST.test(type) ? 2 : 1)
      site.edit(ignored('Cooking times are counted in a new way. This one is set so that the recipe takes as long as before.'), () => (recipe.cookingtime = cookingtime))
    },
  },
}
