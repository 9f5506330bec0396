import { formatSnbt } from '#shared/game/snbt-write.ts'
import { withNamespace } from '#shared/game/ids.ts'
import { asNumber } from '#shared/json/value.ts'
import { COOKING_TICKS } from '../../create.ts'
import { cooksAlready, vanillaStackSize } from '../../game/items.ts'
import { identityOf } from '../../identity.ts'
import { isCooking, mostMade, type Recipe } from '../../model/recipe.ts'
import type { Builder } from '../builder.ts'
import { addCalls, firstMatch, inputMatcher, resultTable } from './matching.ts'
import { addOldFurnaceMarking } from './old-furnaces.ts'
import { addRecipeFile } from './vanilla.ts'

const FOUND = '#found furnace_nbt_recipes.data'
const RESET = '#reset furnace_nbt_recipes.data'
const INPUT = 'if data storage furnace_nbt_recipes:main input'
const OUTPUT = 'items block ~ ~ ~ container.2'
const KINDS = ['smelting', 'blasting', 'smoking'] as const

/**
 * The library takes over at its own time, whatever a recipe says. So this counts only in a furnace that it does
 * not watch, where any item of the base would cook. Doubled, it still fits the 16 bits that a furnace saves.
 */
const STAND_IN_TICKS = 16_000

/**
 * A furnace lights only for an item that has a plain recipe. So the custom item's base gets a stand-in, Furnace NBT
 * Recipes puts in the real result, and it stops the furnace for other items of that base.
 */
export function addFurnaceRecipes(build: Builder, recipes: readonly Recipe[]): void {
  if (recipes.length === 0) return
  const calls = (name: string, lines: string[]): void =>
    addCalls(build, `furnace_nbt_recipes:v1/${name}`, `furnace_nbt_recipes/${name}`, lines)

  for (const kind of KINDS) {
    const answers = recipes.filter((recipe) => recipe.kind === kind)
    calls(
      `${kind}_recipes`,
      answers.map((recipe) => answerLine(build, recipe)),
    )
  }
  for (const recipe of recipes) warnOfFixedTime(build, recipe)

  const borrowed = recipes.filter((recipe) => !baseCooks(build, recipe))
  calls(
    'recipes_used',
    borrowed.map((recipe) => rewardLine(build, recipe)),
  )
  calls('disable_cooking', [...new Set(recipes.map((recipe) => stopLine(build, recipe)))])
  addOldFurnaceMarking(build)
}

/** Whether the game or the project cooks the plain base item too. That must go on working. */
function baseCooks(build: Builder, { input, kind }: Recipe): boolean {
  const base = build.stackOf(input).id
  return (
    (isCooking(kind) && cooksAlready(withNamespace(base), kind)) ||
    build.project.recipes.some((other) => other.kind === kind && other.input === base)
  )
}

/** The library numbers the furnaces in the order of KINDS. */
function inFurnaceFor({ kind }: Recipe): string {
  return `if score #type furnace_nbt_recipes.data matches ${KINDS.findIndex((known) => known === kind)}`
}

function answerLine(build: Builder, recipe: Recipe): string {
  return firstMatch(
    FOUND,
    `${INPUT}${inputMatcher(build, recipe)} if function ${addReadyTest(build, recipe)}`,
    `loot replace block ~ ~ ~ container.3 loot ${resultTable(build, recipe)}`,
  )
}

function addReadyTest(build: Builder, recipe: Recipe): string {
  const { id, components } = build.stackOf(recipe.result)
  const stackSize = asNumber(components['minecraft:max_stack_size']) ?? vanillaStackSize(id)
  const identity = identityOf(build.project, recipe.result)
  const same = identity ? `custom_data~${formatSnbt(identity, build.game)}` : '!custom_data'
  const fits = `${id}[${same},count~{max:${Math.max(stackSize - mostMade(recipe), 0)}}]`
  return build.addFunction(`calls/furnace_nbt_recipes/ready/${recipe.id}`, [
    '# The library adds the result to whatever lies in the output slot, even another item or a full stack.',
    `execute if ${OUTPUT} * unless ${OUTPUT} ${fits} run return fail`,
    "# As the furnace's marker. This makes the arrow fill in the time that the library takes.",
    `execute at @s run data modify block ~ ~ ~ cooking_total_time set value ${COOKING_TICKS[recipe.kind]}s`,
    'return 1',
  ])
}

/** The library runs these when no recipe has answered: for another item of the base, or while the output is taken. */
function stopLine(build: Builder, recipe: Recipe): string {
  const input = baseCooks(build, recipe)
    ? inputMatcher(build, recipe)
    : `{id:"${build.stackOf(recipe.input).id}"}`
  return `execute ${inFurnaceFor(recipe)} ${INPUT}${input} run scoreboard players set ${RESET} 1`
}

/** A furnace pays out experience for the recipes that it has counted, so the stand-in is counted once more. */
function rewardLine(build: Builder, recipe: Recipe): string {
  const standIn = addRecipeFile(build, {
    ...recipe,
    id: `furnace_nbt_recipes/${recipe.id}`,
    input: build.stackOf(recipe.input).id,
    count: 1,
    cookingTicks: STAND_IN_TICKS,
  })
  const uses = '#uses furnace_nbt_recipes.data'
  const countUse = build.addFunction('calls/furnace_nbt_recipes/count_use', [
    `$execute store result score ${uses} run data get block ~ ~ ~ RecipesUsed."$(recipe)"`,
    `$execute store result block ~ ~ ~ RecipesUsed."$(recipe)" int 1 run scoreboard players add ${uses} 1`,
    'return 1',
  ])
  const test = `${inFurnaceFor(recipe)} ${INPUT}${inputMatcher(build, recipe)}`
  return firstMatch(FOUND, test, `function ${countUse} {recipe:"${standIn}"}`)
}

function warnOfFixedTime(build: Builder, { id, kind, cookingTicks }: Recipe): void {
  if (cookingTicks === COOKING_TICKS[kind]) return
  const message = `Furnace NBT Recipes always takes ${COOKING_TICKS[kind]} ticks here, whatever the recipe says.`
  build.report('recipes', id).warning('cookingTicks', 'cooking-time-fixed', message, 'Use that time.')
}
