import { withoutDefaultNamespace } from '#shared/game/ids.ts'
import type { Item } from '../model/item.ts'
import type { CookingKind } from '../model/recipe.ts'

// What the game's items are like, as far as the items made from them depend on it.

const GEAR = '_(sword|pickaxe|axe|shovel|hoe|spear|helmet|chestplate|leggings|boots)$'
const WEARS_OUT = new RegExp(
  `${GEAR}|_on_a_stick$|^((cross)?bow|brush|elytra|fishing_rod|flint_and_steel|mace|shears|shield|trident|wolf_armor)$`,
)
const SINGLE =
  /_(armor|pattern|boat|bucket|harness|raft|soup|stew)$|(^|_)(bundle|minecart|potion|shulker_box)$|^(?!straw).+_bed$|^music_disc_|^(cake|debug_stick|(enchanted|knowledge|writable)_book|goat_horn|saddle|spyglass|totem_of_undying)$/
const SIXTEEN =
  /_(sign|banner)$|^(armor_stand|(blue_|brown_)?egg|bucket|ender_pearl|honey_bottle|snowball|written_book)$/

export function wearsOut(id: string): boolean {
  return WEARS_OUT.test(withoutDefaultNamespace(id))
}

export function vanillaStackSize(id: string): number {
  const name = withoutDefaultNamespace(id)
  if (wearsOut(id) || SINGLE.test(name)) return 1
  return SIXTEEN.test(name) ? 16 : 64
}

export function isPlaced({ block, crop }: Item): boolean {
  return Boolean(block ?? crop)
}

export function hasDurability(item: Item): boolean {
  if (item.components.max_damage !== undefined) return true
  return !isPlaced(item) && wearsOut(item.base) && !('!max_damage' in item.otherComponents)
}

export function stackSize(item: Item): number {
  if (hasDurability(item)) return 1
  return item.components.max_stack_size ?? (isPlaced(item) ? 64 : vanillaStackSize(item.base))
}

const METAL = new RegExp(
  `^(iron|golden|chainmail|copper)(${GEAR}|_(horse|nautilus)_armor$)|^raw_(iron|gold|copper)$|_ore$|^ancient_debris$`,
)
const FOOD = /^(beef|chicken|cod|kelp|mutton|porkchop|potato|rabbit|salmon)$/
const MINERAL =
  /^(basalt|clay(_ball)?|cobbled_deepslate|(cobble)?stone|deepslate_tiles|(deepslate|nether|polished_blackstone|stone)_bricks|netherrack|quartz_block|(red_)?sand(stone)?)$|(?<!_glazed)_terracotta$/
const GROWN = /^(cactus|chorus_fruit|resin_clump|sea_pickle|wet_sponge)$|_(leaves|log|wood)$/

const COOKED_BY_THE_GAME: Readonly<Record<CookingKind, readonly RegExp[]>> = {
  smelting: [METAL, FOOD, MINERAL, GROWN],
  blasting: [METAL],
  smoking: [FOOD],
  campfire_cooking: [FOOD],
}

/** Whether the game has a recipe of its own for this item. */
export function cooksAlready(id: string, kind: CookingKind): boolean {
  const name = withoutDefaultNamespace(id)
  return id.startsWith('minecraft:') && COOKED_BY_THE_GAME[kind].some((pattern) => pattern.test(name))
}
