import { withNamespace, withoutDefaultNamespace } from '#shared/game/ids.ts'
import { parseSnbt } from '#shared/game/snbt.ts'
import { isObject } from '#shared/json/value.ts'
import { LEVEL_DIRECTIONS, type Direction } from './directions.ts'

// What the game's blocks are like, as far as a custom block that stands on one depends on it.

/** A block as `/setblock` takes it. */
export interface BaseBlock {
  readonly id: string
  /** `key=value` each. */
  readonly states: readonly string[]
  /** With its braces, or empty. */
  readonly data: string
}

const BLOCK = /^((?:[a-z0-9_.-]+:)?[a-z0-9_]+)(?:\[([^\]]*)\])?(\{.*\})?$/

export function parseBase(text: string): BaseBlock | undefined {
  const [, id, list = '', data = ''] = BLOCK.exec(text.trim()) ?? []
  const states = list.replaceAll(' ', '').split(',').filter(Boolean)
  const sound =
    states.every((state) => /^[a-z0-9_]+=[a-z0-9_]+$/.test(state)) && (!data || isObject(parseSnbt(data)))
  return id && sound ? { id: withNamespace(id), states, data } : undefined
}

export function formatBase({ id, states, data }: BaseBlock): string {
  return `${id}${states.length > 0 ? `[${states.join(',')}]` : ''}${data}`
}

/** Bases that drop themselves, never change and fill their cell, for pickers. */
export const GOOD_BASES: readonly { readonly id: string; readonly feel: string }[] = [
  { id: 'minecraft:polished_andesite', feel: 'Stone: any pickaxe' },
  { id: 'minecraft:polished_deepslate', feel: 'Ore: any pickaxe, slowly' },
  { id: 'minecraft:iron_block', feel: 'Metal: a stone pickaxe or better' },
  { id: 'minecraft:diamond_block', feel: 'Precious: an iron pickaxe or better' },
  { id: 'minecraft:obsidian', feel: 'Very hard: a diamond pickaxe; survives explosions' },
  { id: 'minecraft:oak_planks', feel: 'Wood: by hand or axe; burns' },
  { id: 'minecraft:white_wool', feel: 'Soft: by hand; burns' },
  { id: 'minecraft:packed_mud', feel: 'Earthy: by hand' },
  { id: 'minecraft:shroomlight', feel: 'Gives light: by hand' },
  { id: 'minecraft:barrel', feel: 'Holds 27 stacks' },
  { id: 'minecraft:dropper', feel: 'Holds 9 stacks' },
]

const matches = (pattern: RegExp, id: string): boolean => pattern.test(withoutDefaultNamespace(id))

const UNUSABLE: readonly (readonly [RegExp, string])[] = [
  [/^(suspicious_|red_)?(sand|gravel)$|_concrete_powder$|anvil$|^(dragon_egg|scaffolding)$/, 'it falls'],
  [/_(door|bed)$/, 'it takes up two blocks'],
  [
    /(short|tall|dry)_grass$|fern$|^(crimson|warped|hanging)_roots$|^((dead_)?bush|glow_lichen|leaf_litter|light|nether_sprouts|red_shrub|resin_clump|seagrass|snow|structure_void|vine)$/,
    'any block that is placed there replaces it',
  ],
  [/shulker_box$/, 'what it holds would be lost with its drop'],
  [
    /(^|_)(wall_|air$|fire$|portal$)|^potted_|candle_cake$|_cauldron$|_crop$|_vines_plant$|^(attached_.*|(melon|pumpkin|big_dripleaf)_stem|bamboo_sapling|beetroots|bubble_column|carrots|cave_vines|cocoa|end_gateway|frosted_ice|kelp_plant|lava|moving_piston|piston_head|potatoes|powder_snow|redstone_wire|sweet_berry_bush|tall_seagrass|tripwire|water)$/,
    'it has no item of its own',
  ],
]

/** Why nothing can stand on this block, as a clause. */
export function whyUnusable(id: string): string | undefined {
  return UNUSABLE.find(([pattern]) => matches(pattern, id))?.[1]
}

/** Whether time or a click with a tool may turn it into another block, which counts as being broken. */
export function changesByItself(id: string): boolean {
  return matches(
    /^(?!raw_)(?!.*_(ore|torch)$).*(copper|lightning_rod)|^(?!dead_).*coral|_(nylium|leaves)$|^(?!stripped_|mushroom_).*_(log|wood|stem|hyphae)$|dirt|sponge$|^(bamboo_block|farmland|grass_block|ice|mycelium|podzol|pumpkin)$/,
    id,
  )
}

const PLAIN_DROPS: Readonly<Record<string, string>> = {
  'minecraft:stone': 'minecraft:cobblestone',
  'minecraft:deepslate': 'minecraft:cobbled_deepslate',
  'minecraft:dirt_path': 'minecraft:dirt',
  'minecraft:farmland': 'minecraft:dirt',
  'minecraft:grass_block': 'minecraft:dirt',
  'minecraft:mycelium': 'minecraft:dirt',
  'minecraft:podzol': 'minecraft:dirt',
}

/** The one item that it drops, with Silk Touch or without. */
export function itemsDroppedBy(id: string): string[] {
  const plain = PLAIN_DROPS[id]
  return plain ? [id, plain] : [id]
}

/** Without Silk Touch. */
export function dropsNothing(id: string): boolean {
  return matches(
    /^(?!tinted).*glass(_pane)?$|(^|_)ice$|sculk|^infested_|_coral(_fan)?$|_amethyst_bud$|spawner$|_vines$|^(bee_nest|budding_amethyst|cake|chiseled_bookshelf|frogspawn|mushroom_stem|pale_hanging_moss|reinforced_deepslate|small_dripleaf|turtle_egg|vault)$/,
    id,
  )
}

/** Without Silk Touch. */
export function dropsSomethingElse(id: string): boolean {
  return matches(
    /_(ore|leaves|nylium|mushroom_block)$|campfire$|^(?!dead_).*_coral_block$|^(amethyst_cluster|bookshelf|chorus_plant|clay|cobweb|creaking_heart|decorated_pot|ender_chest|gilded_blackstone|glowstone|melon|sea_lantern|snow_block|wheat)$/,
    id,
  )
}

/** What `execute if block` should test. A cauldron becomes another block when it is filled. */
export function standingTest(id: string): string {
  return id === 'minecraft:cauldron' ? '#minecraft:cauldrons' : id
}

/** The values of its `facing` state. */
export function facingsOf(id: string): readonly Direction[] {
  if (matches(/^(barrel|dispenser|dropper|observer|end_rod|(sticky_)?piston)$|lightning_rod$/, id))
    return [...LEVEL_DIRECTIONS, 'up', 'down']
  const level =
    /(furnace|chest|_stairs|_trapdoor|_glazed_terracotta|_fence_gate|_shelf|campfire)$|^(smoker|loom|lectern|ladder|stonecutter|beehive|carved_pumpkin|jack_o_lantern|chiseled_bookshelf)$/
  return matches(level, id) ? LEVEL_DIRECTIONS : []
}

const SLOT_COUNTS: readonly (readonly [RegExp, number])[] = [
  [/^(barrel|(?!ender_).*chest)$/, 27],
  [/^(dispenser|dropper|crafter)$/, 9],
  [/^(hopper|brewing_stand)$/, 5],
  [/^((blast_)?furnace|smoker)$/, 3],
]

/** How many slots the base of a block has. 0 when it holds no items. */
export function slotCount(base: string): number {
  const id = parseBase(base)?.id ?? ''
  return SLOT_COUNTS.find(([pattern]) => matches(pattern, id))?.[1] ?? 0
}
