import { isCrafting, type Recipe } from '../../model/recipe.ts'
import { libraryFor } from '../../recipe-station.ts'
import type { Builder } from '../builder.ts'
import { addFurnaceRecipes } from './furnace.ts'
import { addCalls, firstMatch, inputMatcher, resultTable } from './matching.ts'
import { addSmithedRecipes } from './smithed.ts'
import { addVanillaRecipe } from './vanilla.ts'

export function buildRecipes(build: Builder): void {
  const byLibrary = Map.groupBy(build.project.recipes, (recipe) => libraryFor(build.project, recipe))
  for (const library of byLibrary.keys()) if (library) build.libraries.add(library)
  const vanilla = byLibrary.get(undefined) ?? []
  const smithed = byLibrary.get('smithed-crafter')

  for (const recipe of vanilla) addVanillaRecipe(build, recipe)
  // A player who has the Heavy Workbench should not have to change tables for the other recipes.
  if (smithed) addSmithedRecipes(build, [...smithed, ...vanilla.filter(({ kind }) => isCrafting(kind))])
  addFurnaceRecipes(build, byLibrary.get('furnace-nbt-recipes') ?? [])
  addPulverizing(build, byLibrary.get('simplenergy') ?? [])
}

function addPulverizing(build: Builder, recipes: readonly Recipe[]): void {
  const lines = recipes.map((recipe) =>
    firstMatch(
      '#found simplenergy.data',
      `if data storage simplenergy:main pulverizer.input${inputMatcher(build, recipe)}`,
      `loot replace entity @s contents loot ${resultTable(build, recipe)}`,
    ),
  )
  addCalls(build, 'simplenergy:calls/pulverizer_recipes', 'pulverizer_recipes', lines)
}
