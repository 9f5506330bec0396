import { isObject, type JsonObject } from '#shared/json/value.ts'

// The item database of python_datapack and its successor StewBeet: a JSON object of entries by id.

/** Base items that make an entry a block. */
export const BLOCK_ITEM = 'minecraft:furnace'
export const FRAME_ITEM = 'minecraft:item_frame'
export const HEAD_ITEM = 'minecraft:player_head'
export const ORE_BLOCK = 'minecraft:polished_deepslate'

export const RECIPE_LISTS = ['result_of_crafting', 'used_for_crafting', 'recipes'] as const

/** Keys that go back out as they came in, but that nothing is built from. */
const UNBUILT_KEYS = ['wiki_components', 'wiki_buttons', 'painting_data', 'hand_model']

/** In a flat entry, every other key is a component. */
const ENTRY_KEYS: ReadonlySet<string> = new Set([
  ...RECIPE_LISTS,
  ...UNBUILT_KEYS,
  'id',
  'category',
  'manual_category',
  'vanilla_block',
  'no_silk_touch_drop',
  'growing_seed',
  'override_model',
  'skip_gives',
  'smithed_crafter_command',
  'commands_on_placement',
  'commands_on_break',
])

/** A nested entry keeps its components apart. One file may mix both shapes. */
export function isNested(entry: JsonObject): boolean {
  return 'base_item' in entry
}

export function componentsOfEntry(entry: JsonObject): JsonObject {
  if (isNested(entry)) return isObject(entry.components) ? entry.components : {}
  return Object.fromEntries(Object.entries(entry).filter(([key]) => !ENTRY_KEYS.has(key)))
}

export function unbuiltKeys(entry: JsonObject): string[] {
  const isUnknown = (key: string): boolean =>
    isNested(entry) && !ENTRY_KEYS.has(key) && key !== 'base_item' && key !== 'components'
  return Object.keys(entry).filter((key) => UNBUILT_KEYS.includes(key) || isUnknown(key))
}
