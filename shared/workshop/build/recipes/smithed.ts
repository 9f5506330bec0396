import { TypedNumber } from '#shared/game/snbt-value.ts'
import { formatSnbt } from '#shared/game/snbt-write.ts'
import type { Json } from '#shared/json/value.ts'
import { isTag } from '../../ids.ts'
import { GRID_SIZE, gridOf, ingredientsOf, trimmedRows, type Recipe } from '../../model/recipe.ts'
import { withoutSlash, type Builder } from '../builder.ts'
import { addCalls, firstMatch, matcher, resultTable } from './matching.ts'

const FOUND = '@s smithed.data'
const INPUT = 'data storage smithed.crafter:input'

/** Recipes for the Heavy Workbench. Pass those with custom ingredients first, since they are the more exact. */
export function addSmithedRecipes(build: Builder, recipes: readonly Recipe[]): void {
  const lines = (kind: Recipe['kind'], test: (build: Builder, recipe: Recipe) => string): string[] =>
    recipes
      .filter((recipe) => recipe.kind === kind)
      .map((recipe) => firstMatch(FOUND, test(build, recipe), commandOf(build, recipe)))
  addCalls(
    build,
    'smithed.crafter:event/recipes',
    'smithed_crafter/shaped_recipes',
    lines('shaped', shapedTest),
  )
  addCalls(
    build,
    'smithed.crafter:event/shapeless_recipes',
    'smithed_crafter/shapeless_recipes',
    lines('shapeless', shapelessTest),
  )
}

/** A typed command gets a function of its own, so that a slip in it cannot take the other recipes with it. */
function commandOf(build: Builder, recipe: Recipe): string {
  const typed = withoutSlash(recipe.crafterCommand)
  if (typed === '') return `loot replace block ~ ~ ~ container.16 loot ${resultTable(build, recipe)}`
  return `function ${build.addFunction(`calls/smithed_crafter/command/${recipe.id}`, [typed, 'return 1'])}`
}

/** The library shifts the grid to the top left. A row with anything in it has three cells, and any other none. */
function shapedTest(build: Builder, { grid }: Recipe): string {
  const shifted = gridOf(trimmedRows(grid))
  const rows = Array.from({ length: GRID_SIZE }, (_, row): [number, Json] => {
    const refs = shifted.slice(row * GRID_SIZE, (row + 1) * GRID_SIZE)
    const cells = refs.map((ref, slot) => ({
      Slot: new TypedNumber(String(slot), 'b'),
      ...matcher(build, ref || 'minecraft:air'),
    }))
    return [row, refs.some(Boolean) ? cells : []]
  })
  return `if ${INPUT} recipe${formatSnbt(Object.fromEntries(rows), build.game)}`
}

function shapelessTest(build: Builder, recipe: Recipe): string {
  const groups = [...Map.groupBy(ingredientsOf(recipe), (ref) => ref)]
  if (groups.some(([ref, cells]) => isTag(ref) && cells.length > 1)) {
    const message =
      'In the Heavy Workbench, the cells of a shapeless recipe that share a tag must hold the same item.'
    build
      .report('recipes', recipe.id)
      .note('grid', 'tag-cells-alike', message, 'Make it shaped to allow a mix.')
  }
  const items = groups.map(([ref, cells]) => ({ ...matcher(build, ref), count: cells.length }))
  return `if score count smithed.data matches ${groups.length} if ${INPUT} ${formatSnbt({ recipe: items }, build.game)}`
}
