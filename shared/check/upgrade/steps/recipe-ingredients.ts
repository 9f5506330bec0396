import { shortId } from '#shared/game/ids.ts'
import { asArray, asString, isObject, type Json } from '#shared/json/value.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

const NOTE = rejected('A recipe’s ingredients are now written as plain names.')
const SMITHING_SLOTS = ['template', 'addition']

export const recipeIngredients: Step = {
  id: 'recipe-ingredients',
  since: '1.21.2',
  hint: /"(?:item|tag)"\s*:|smithing_transform/,
  objects: {
    recipe(recipe, site) {
      const empty = SMITHING_SLOTS.filter((slot) => asArray(recipe[slot])?.length === 0)
      if (shortId(recipe.type) === 'smithing_transform' && empty.length > 0) {
        site.edit(rejected('A smithing slot that stays empty is now left out.'), () =>
          empty.forEach((slot) => delete recipe[slot]),
        )
      }
    },
    ingredient(ingredient, site) {
      const name = nameOf(ingredient)
      if (name) site.replace(NOTE, name)
    },
  },
}

function nameOf(ingredient: Json): string | undefined {
  // A mod's ingredient has a type of its own.
  if (!isObject(ingredient) || Object.keys(ingredient).some((key) => key.endsWith('type'))) return undefined
  return typeof ingredient.tag === 'string' ? `#${ingredient.tag}` : asString(ingredient.item)
}
