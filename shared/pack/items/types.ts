import type { GameVersion } from '#shared/game/versions.ts'
import type { JsonObject } from '#shared/json/value.ts'
import type { Problem } from '#shared/problem.ts'

export interface ItemStack {
  /** The vanilla item underneath, with its namespace. */
  readonly id: string
  /** By full id, such as `minecraft:lore`. A removed component is `!minecraft:food`. */
  readonly components: JsonObject
  /** The item's NBT before 1.20.5. `components` is then a reading of it. */
  readonly tag?: JsonObject
}

/** A call of `block:add` or `crop:add`, from Robot's Datapack Tools. */
export interface Registration {
  readonly kind: 'block' | 'crop'
  readonly id: string
  /** The call's whole argument, with its NBT types. */
  readonly args: JsonObject
  /** The function's path with overlays applied, which is where a patch goes. */
  readonly path: string
  readonly line: number
}

export const ITEM_KINDS = ['item', 'block', 'crop', 'container', 'bundled'] as const
export type ItemKind = (typeof ITEM_KINDS)[number]

export interface Drop {
  readonly kind: 'mob' | 'block' | 'chest' | 'other'
  /** A loot table's id, or the key of the custom block that drops the item. */
  readonly source: string
}

export interface CustomItem {
  /** Unique within the pack, and readable: `gems:ruby`. */
  readonly key: string
  readonly stack: ItemStack
  /** The file that defines it. */
  readonly path: string
  /** A loot table that gives this item and nothing else. */
  readonly lootTable?: string
  /** A block or container that the pack has no item for. Its `stack` only serves as its picture. */
  readonly itemless?: boolean
  readonly drops: Drop[]
  /** It belongs to a library or another pack that this one carries along. */
  bundled?: boolean
  /** Every crop is a block too. `base` is the real block that stands in the world. */
  block?: { readonly base?: string }
  crop?: { readonly stages: number }
  /** The entries of its ItemIO `ioconfig`. */
  container?: { readonly slots: readonly JsonObject[] }
  registration?: Registration
}

export interface Ingredient {
  /** Vanilla items or `#tags`, any of which will do. Empty when only `marks` count. */
  readonly ids: readonly string[]
  /** The custom data that it must have; see `marksOf`. */
  readonly marks: readonly string[]
}

export interface Recipe {
  /** The vanilla type without its namespace, or `pulverizing`. */
  readonly method: string
  /** The pack that makes it work, when the game alone does not. */
  readonly library?: 'Smithed Crafter' | 'Furnace NBT Recipes' | 'SimplEnergy'
  /** Nine for a crafting grid, row by row. */
  readonly slots: readonly (Ingredient | null)[]
  /** `key` is set when the result is one of the pack's custom items. */
  readonly result: { readonly id: string; readonly key?: string; readonly count: number }
  readonly path: string
}

export interface PackItems {
  /** The version that the pack was read for. */
  readonly game: GameVersion
  readonly items: readonly CustomItem[]
  readonly recipes: readonly Recipe[]
  readonly problems: readonly Problem[]
}

export function kindsOf(item: CustomItem): ItemKind[] {
  if (item.bundled) return ['bundled']
  return ITEM_KINDS.filter((kind) => (kind === 'item' ? !item.itemless : item[kind]))
}
