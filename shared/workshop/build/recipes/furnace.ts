import { COOKING_TICKS } from '../../create.ts'
import { cooksAlready } from '../../game/items.ts'
import { isCooking, type Recipe } from '../../model/recipe.ts'
import type { Builder } from '../builder.ts'
import { addCalls, firstMatch, inputMatcher, resultTable } from './matching.ts'
import { addRecipeFile } from './vanilla.ts'

const FOUND = '#found furnace_nbt_recipes.data'
const RESET = '#reset furnace_nbt_recipes.data'
const INPUT = 'if data storage furnace_nbt_recipes:main input'
const KINDS = ['smelting', 'blasting', 'smoking'] as const

/**
 * A furnace lights only for an item that has a plain recipe. So the custom item's base gets one, Furnace NBT
 * Recipes swaps the result just before it is done, and it stops the furnace for other items of that base.
 */
export function addFurnaceRecipes(build: Builder, recipes: readonly Recipe[]): void {
  const calls = (name: string, lines: string[]): void =>
    addCalls(build, `furnace_nbt_recipes:v1/${name}`, `furnace_nbt_recipes/${name}`, lines)
  const match = (recipe: Recipe, command: string): string =>
    firstMatch(FOUND, INPUT + inputMatcher(build, recipe), command)

  for (const kind of KINDS) {
    const answers = recipes.filter((recipe) => recipe.kind === kind)
    calls(
      `${kind}_recipes`,
      answers.map((recipe) =>
        match(recipe, `loot replace block ~ ~ ~ container.3 loot ${resultTable(build, recipe)}`),
      ),
    )
  }
  for (const recipe of recipes) warnOfFixedTime(build, recipe)

  const borrowed = recipes.filter((recipe) => !baseCooks(build, recipe))
  const rewarded = borrowed.map((recipe) => {
    const plain = {
      ...recipe,
      input: build.stackOf(recipe.input).id,
      count: 1,
      cookingTicks: COOKING_TICKS[recipe.kind] ?? 0,
    }
    return match(recipe, `function ${addReward(build)} {recipe:"${addRecipeFile(build, plain)}"}`)
  })
  calls('recipes_used', rewarded)
  calls('disable_cooking', [...new Set(borrowed.map((recipe) => stopLine(build, recipe)))])
}

/** Whether the game or the project cooks the plain base item too. That must go on working. */
function baseCooks(build: Builder, { input, kind }: Recipe): boolean {
  const base = build.stackOf(input).id
  return (
    (isCooking(kind) && cooksAlready(base, kind)) ||
    build.project.recipes.some((other) => other.kind === kind && other.input === base)
  )
}

function stopLine(build: Builder, { input, kind }: Recipe): string {
  // The library numbers the furnaces in the order of KINDS.
  const type = `if score #type furnace_nbt_recipes.data matches ${KINDS.findIndex((known) => known === kind)}`
  return `execute ${type} ${INPUT}{id:"${build.stackOf(input).id}"} run scoreboard players set ${RESET} 1`
}

/** A furnace pays out experience for the recipes that it has counted, so the plain recipe is counted once more. */
function addReward(build: Builder): string {
  const uses = '#uses furnace_nbt_recipes.data'
  return build.addFunction('calls/furnace_nbt_recipes/count_use', [
    `$execute store result score ${uses} run data get block ~ ~ ~ RecipesUsed."$(recipe)"`,
    `$execute store result block ~ ~ ~ RecipesUsed."$(recipe)" int 1 run scoreboard players add ${uses} 1`,
    'return 1',
  ])
}

function warnOfFixedTime(build: Builder, { id, kind, cookingTicks }: Recipe): void {
  if (cookingTicks === COOKING_TICKS[kind]) return
  const message = `Furnace NBT Recipes always takes ${COOKING_TICKS[kind]} ticks here, whatever the recipe says.`
  build.report('recipes', id).warning('cookingTicks', 'cooking-time-fixed', message, 'Use that time.')
}
