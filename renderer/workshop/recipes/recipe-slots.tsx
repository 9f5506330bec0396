import type { RecipeSlot } from '#renderer/items/RecipeGrid.tsx'
import type { Project } from '#shared/workshop/model/project.ts'
import { gridOf, isCrafting, type Recipe, type RecipeKind } from '#shared/workshop/model/recipe.ts'
import { RefIcon, refName } from '../pictures/icons.tsx'

export const RECIPE_WORDS: Readonly<Record<RecipeKind, string>> = {
  shaped: 'Crafting, in this shape',
  shapeless: 'Crafting, in any order',
  smelting: 'Furnace',
  blasting: 'Blast furnace',
  smoking: 'Smoker',
  campfire_cooking: 'Campfire',
  pulverizing: 'Pulverizer (SimplEnergy)',
  other: 'Its own pack’s machine (kept, but not built)',
}

export const usesGrid = ({ kind }: Recipe): boolean => isCrafting(kind) || kind === 'other'

/** The recipe as `RecipeGrid` takes it. */
export function recipeSlots(
  project: Project,
  recipe: Recipe,
): { slots: (RecipeSlot | undefined)[]; result?: RecipeSlot } {
  const slotOf = (ref = '', count = 1): RecipeSlot | undefined =>
    ref ? { name: refName(project, ref), icon: <RefIcon itemRef={ref} />, count } : undefined
  const refs = usesGrid(recipe) ? gridOf([]).map((_, cell) => recipe.grid[cell]) : [recipe.input]
  return { slots: refs.map((ref) => slotOf(ref)), result: slotOf(recipe.result, recipe.count) }
}
