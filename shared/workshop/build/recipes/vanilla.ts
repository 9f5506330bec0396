import { isAtLeast } from '#shared/game/versions.ts'
import type { JsonObject } from '#shared/json/value.ts'
import { ingredientsOf, isCooking, patternOf, tabsOf, type Recipe } from '../../model/recipe.ts'
import type { Builder } from '../builder.ts'
import { LACKS_FEATURE } from '../fit-project.ts'

/** A recipe of the game's own kinds, which can make a custom item but not ask for one. */
export function addVanillaRecipe(build: Builder, recipe: Recipe): void {
  const single = isCooking(recipe.kind) && !isAtLeast(build.game, '26.1')
  if (single && recipe.count > 1) {
    const message = 'Cooking more than one item at a time needs Minecraft 26.1 or later, so this gives one.'
    build
      .report('recipes', recipe.id)
      .warning('count', LACKS_FEATURE, message, 'Set it to 1, or use a newer world.')
  }
  const id = addRecipeFile(build, single ? { ...recipe, count: 1 } : recipe)
  const criteria = [...new Set(ingredientsOf(recipe))].map((items, index): [string, JsonObject] => [
    `has_ingredient_${index + 1}`,
    { trigger: 'minecraft:inventory_changed', conditions: { items: [{ items }] } },
  ])
  build.addData('advancement', build.id(`recipes/${recipe.id}`), {
    parent: 'minecraft:recipes/root',
    criteria: Object.fromEntries(criteria),
    requirements: [criteria.map(([name]) => name)],
    rewards: { recipes: [id] },
  })
}

export function addRecipeFile(build: Builder, recipe: Recipe): string {
  const { id, components } = build.stackOf(recipe.result)
  const tabs = tabsOf(recipe.kind)
  return build.addData('recipe', build.id(recipe.id), {
    ...inputsOf(build, recipe),
    category: tabs.includes(recipe.category) ? recipe.category : 'misc',
    ...(recipe.group !== '' && { group: recipe.group }),
    result: {
      id,
      ...(recipe.count > 1 && { count: recipe.count }),
      ...(Object.keys(components).length > 0 && { components }),
    },
  })
}

function inputsOf(build: Builder, recipe: Recipe): JsonObject {
  const { kind, input, experience, cookingTicks } = recipe
  if (kind === 'shapeless')
    return { type: 'minecraft:crafting_shapeless', ingredients: ingredientsOf(recipe) }
  if (kind === 'shaped') {
    const { rows, legend } = patternOf(recipe)
    return { type: 'minecraft:crafting_shaped', pattern: rows, key: Object.fromEntries(legend) }
  }
  // From 26.3 a smoker or blast furnace halves the time itself.
  const halved = isAtLeast(build.game, '26.3') && (kind === 'blasting' || kind === 'smoking')
  return {
    type: `minecraft:${kind}`,
    ingredient: input,
    experience,
    cookingtime: cookingTicks * (halved ? 2 : 1),
  }
}
