import type { LibraryId } from './libraries.ts'
import type { Project } from './model/project.ts'
import { ingredientsOf, isCrafting, type Recipe, type RecipeKind } from './model/recipe.ts'
import { isCustomItem } from './references.ts'

/** The library that the world needs for this recipe. Undefined when the game alone can do it. */
export function libraryFor(project: Project, recipe: Recipe): LibraryId | undefined {
  if (recipe.kind === 'other') return undefined
  if (recipe.kind === 'pulverizing') return 'simplenergy'
  const custom = ingredientsOf(recipe).some((ref) => isCustomItem(project, ref))
  if (isCrafting(recipe.kind))
    return custom || recipe.crafterCommand.trim() !== '' ? 'smithed-crafter' : undefined
  return custom ? 'furnace-nbt-recipes' : undefined
}

const STATIONS: Readonly<Record<RecipeKind, string>> = {
  shaped: 'Crafting Table',
  shapeless: 'Crafting Table',
  smelting: 'Furnace',
  blasting: 'Blast Furnace',
  smoking: 'Smoker',
  campfire_cooking: 'Campfire',
  pulverizing: 'Pulverizer',
  other: 'Its own pack’s machine',
}

/** Where a player makes it. */
export function stationOf(project: Project, recipe: Recipe): string {
  return libraryFor(project, recipe) === 'smithed-crafter' ? 'Heavy Workbench' : STATIONS[recipe.kind]
}
