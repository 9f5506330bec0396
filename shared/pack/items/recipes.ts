import { shortId, withNamespace } from '#shared/game/ids.ts'
import { parseResourcePath } from '#shared/game/resource-path.ts'
import {
  asArray,
  asNumber,
  asObject,
  asString,
  dig,
  isObject,
  oneOrMany,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { tryReadJson, type PackFiles } from '#shared/pack/files.ts'
import { compoundAfter, producedItem, type CountedStack } from './commands.ts'
import type { Command } from './functions.ts'
import type { LootTables } from './loot.ts'
import { componentsFromJson, marksOf, withFullNames } from './stack.ts'
import type { Ingredient, Recipe } from './types.ts'

/** A recipe whose result has not yet been matched to one of the pack's items. */
export type FoundRecipe = Omit<Recipe, 'result'> & { readonly result: CountedStack }

type Slots = Recipe['slots']
const THREE = [0, 1, 2]

function grid(cell: (row: number, column: number) => Ingredient | null): Slots {
  return THREE.flatMap((row) => THREE.map((column) => cell(row, column)))
}

/** These only make a furnace light for a custom item's base. The library's own lines hold the real recipes. */
const STAND_IN = /\/furnace_nbt_recipes\//

export function recipeFiles(files: PackFiles): FoundRecipe[] {
  return [...files].flatMap(([path, file]) => {
    const isRecipe = path.endsWith('.json') && parseResourcePath(path)?.type === 'recipe'
    const recipe = isRecipe && !STAND_IN.test(path) ? asObject(tryReadJson(file)) : undefined
    const id = asString(dig(recipe, 'result', 'id') ?? dig(recipe, 'result', 'item') ?? recipe?.result)
    if (!recipe || !id) return []
    const method = shortId(recipe.type)
    const stack = { id: withNamespace(id), components: componentsFromJson(dig(recipe.result, 'components')) }
    const count = asNumber(dig(recipe.result, 'count') ?? recipe.count) ?? 1
    return { method, slots: slotsOf(recipe), result: { stack, count }, path }
  })
}

function slotsOf(recipe: JsonObject): Slots {
  const pattern = asArray(recipe.pattern)
  const loose = asArray(recipe.ingredients)
  if (pattern)
    return grid((row, column) => vanillaIngredient(dig(recipe.key, asString(pattern[row])?.[column] ?? ' ')))
  if (loose) return grid((row, column) => vanillaIngredient(loose[row * 3 + column]))
  return ['ingredient', 'input', 'material', 'template', 'base', 'addition'].flatMap(
    (field) => vanillaIngredient(recipe[field]) ?? [],
  )
}

function vanillaIngredient(value: Json | undefined): Ingredient | null {
  const ids = oneOrMany(value).flatMap((choice) => {
    const tag = asString(dig(choice, 'tag'))
    return (tag ? `#${tag}` : asString(dig(choice, 'item') ?? choice)) ?? []
  })
  return ids.length > 0 ? { ids: ids.map(withNamespace), marks: [] } : null
}

export const LIBRARY_RECIPE = /smithed\.crafter:input|furnace_nbt_recipes:main input|pulverizer\.input/

/** The recipes that a pack hands to a library, one to a line, since the game's own cannot ask for custom data. */
export function libraryRecipes(commands: readonly Command[], tables: LootTables): FoundRecipe[] {
  return commands.flatMap(({ text, path }) => {
    const input = LIBRARY_RECIPE.test(text) ? readInput(text, path) : undefined
    const result = input && producedItem(text, tables)
    return input && result ? { ...input, result, path } : []
  })
}

function readInput(command: string, path: string): Omit<Recipe, 'result' | 'path'> | undefined {
  const rows = compoundAfter(command, /smithed\.crafter:input recipe(?=\{)/)
  const whole = compoundAfter(command, /smithed\.crafter:input (?=\{)/)?.recipe
  const cooked = compoundAfter(command, /furnace_nbt_recipes:main input(?=\{)/)
  const ground = compoundAfter(command, /simplenergy:main pulverizer\.input(?=\{)/)
  const shape = rows ?? asObject(whole)
  if (shape) return { method: 'crafting_shaped', library: 'Smithed Crafter', slots: shapedSlots(shape) }
  if (Array.isArray(whole))
    return { method: 'crafting_shapeless', library: 'Smithed Crafter', slots: looseSlots(whole) }
  if (ground) return { method: 'pulverizing', library: 'SimplEnergy', slots: [matchedItem(ground)] }
  const method = /blasting|smoking/.exec(path)?.[0] ?? 'smelting'
  return cooked && { method, library: 'Furnace NBT Recipes', slots: [matchedItem(cooked)] }
}

function shapedSlots(rows: JsonObject): Slots {
  return grid((row, column) =>
    matchedItem(asArray(rows[row])?.find((cell) => asNumber(dig(cell, 'Slot')) === column)),
  )
}

function looseSlots(items: readonly Json[]): Slots {
  const repeated = items.flatMap((item) => {
    const count = asNumber(dig(item, 'count') ?? dig(item, 'Count')) ?? 1
    return Array.from({ length: Math.min(count, 9) }, () => matchedItem(item))
  })
  return grid((row, column) => repeated[row * 3 + column] ?? null)
}

function matchedItem(pattern: Json | undefined): Ingredient | null {
  if (!isObject(pattern) || pattern.id === 'minecraft:air') return null
  const ids = [pattern.id, ...oneOrMany(pattern.item_tag)].flatMap((id) => asString(id) ?? [])
  const components = withFullNames(pattern.components ?? { custom_data: pattern.tag ?? {} })
  return { ids: ids.map(withNamespace), marks: marksOf({ components }) }
}
