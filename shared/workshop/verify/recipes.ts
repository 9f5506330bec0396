import { cooksAlready, stackSize, vanillaStackSize } from '../game/items.ts'
import { isTag } from '../ids.ts'
import type { Project } from '../model/project.ts'
import {
  GRID_SIZE,
  ingredientsOf,
  isCooking,
  isCrafting,
  mostMade,
  trimmedRows,
  tabsOf,
  type Recipe,
} from '../model/recipe.ts'
import type { Report } from '../problems.ts'
import { isCustomItem } from '../references.ts'
import { checkId, checkNumber } from './values.ts'

export function verifyRecipe(report: Report, recipe: Recipe, project: Project): void {
  const { kind, result, crafterCommand } = recipe
  if (kind === 'other') {
    const message = 'Packwright cannot build this kind of recipe. It is kept for export only.'
    return report.warning('kind', 'recipe-not-built', message, 'Choose another kind to make it work here.')
  }
  if (result === '') checkId(report, 'result', result, 'an item')
  const item = project.items.find(({ id }) => id === result)
  const max = item ? stackSize(item) : vanillaStackSize(result)
  checkNumber(report, 'count', recipe.count, { min: 1, max, whole: true })
  if (mostMade(recipe) !== recipe.count)
    checkNumber(report, 'maxCount', mostMade(recipe), { min: recipe.count, max, whole: true })
  if (ingredientsOf(recipe).length === 0)
    report.error(
      isCrafting(kind) ? 'grid' : 'input',
      'value-missing',
      'The recipe has no ingredients.',
      'Add one.',
    )
  if (isCrafting(kind) && recipe.grid.slice(GRID_SIZE ** 2).some(Boolean))
    report.error(
      'grid',
      'too-many-ingredients',
      'A crafting grid holds nine items at the most.',
      'Remove some.',
    )

  const tabs = tabsOf(kind)
  if (kind !== 'pulverizing' && !tabs.includes(recipe.category)) {
    const message = `The recipe book has no tab “${recipe.category}” for this kind, so it goes under Miscellaneous.`
    report.note('category', 'unknown-recipe-tab', message, `Choose one of ${tabs.join(', ')}.`)
  }
  if (isCooking(kind)) {
    checkNumber(report, 'experience', recipe.experience, { min: 0 })
    checkNumber(report, 'cookingTicks', recipe.cookingTicks, { min: 1, max: 16_000, whole: true })
    if (cooksAlready(recipe.input, kind)) {
      const message = 'The game has its own recipe for this item, and only one of the two will work.'
      report.warning('input', 'rival-recipes', message, 'Choose another item, unless you mean to replace it.')
    }
  }
  if (kind === 'campfire_cooking' && isCustomItem(project, recipe.input)) {
    const message = 'No library lets a campfire cook a custom item.'
    report.error('input', 'campfire-custom-input', message, 'Use a smoker, or one of the game’s items.')
  }
  if (kind === 'pulverizing' && isTag(recipe.input))
    report.error(
      'input',
      'tag-not-allowed',
      'The pulverizer cannot take a group of items.',
      'Choose one item.',
    )
  if (isCrafting(kind) && /[\r\n]|\\\s*$/.test(crafterCommand.trim())) {
    const message = 'This must be one whole command on one line.'
    report.error(
      'crafterCommand',
      'bad-command',
      message,
      'Put several commands in a function and call that.',
    )
  }
}

/** Recipes with the same signature compete for the same ingredients. A shape also matches its mirror image. */
export function recipeSignature(recipe: Recipe): string {
  if (recipe.kind !== 'shaped') return JSON.stringify([recipe.kind, ingredientsOf(recipe).sort()])
  const rows = trimmedRows(recipe.grid)
  return [rows, rows.map((row) => row.toReversed())]
    .map((shape) => JSON.stringify(shape))
    .sort()
    .join()
}
