import { shortId } from '#shared/game/ids.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

const SPECIAL = /^crafting_(?:decorated_pot|special_(?!repairitem)\w+)$/

export const specialRecipes: Step = {
  id: 'special-recipes',
  since: '26.1',
  hint: /crafting_special_|crafting_decorated_pot/,
  objects: {
    recipe(recipe, site) {
      if (!SPECIAL.test(shortId(recipe.type)) || recipe.result !== undefined) return
      site.leave(
        rejected(
          'Recipes such as fireworks and copied books were built into the game, and must now name their items.',
        ),
      )
    },
  },
}
