import { remembered } from '#shared/caching.ts'
import { readText, type PackFiles } from '#shared/pack/files.ts'

// No jar holds a list of the game's items and blocks. A client jar has an asset for each. In any other, nearly all
// of them occur in the recipes, loot tables and tags, and the few that do not are known here.

export type JarKind = 'item' | 'block'

const ASSET_FOLDERS: Readonly<Record<JarKind, string>> = {
  item: 'assets/minecraft/items/',
  block: 'assets/minecraft/blockstates/',
}

/** Players cannot craft or find these, or get them only by using another item. */
const UNMENTIONED_ITEMS =
  `axolotl_bucket barrier bedrock budding_amethyst chain_command_block chorus_plant cod_bucket
  command_block command_block_minecart debug_stick dirt_path dragon_breath end_portal_frame farmland filled_map
  firework_star frogspawn globe_banner_pattern infested_chiseled_stone_bricks infested_cobblestone
  infested_cracked_stone_bricks infested_deepslate infested_mossy_stone_bricks infested_stone infested_stone_bricks
  jigsaw lava_bucket light powder_snow_bucket pufferfish_bucket reinforced_deepslate repeating_command_block
  salmon_bucket spawner structure_block structure_void sulfur_cube_bucket suspicious_gravel tadpole_bucket test_block
  test_instance_block trial_spawner vault`.split(/\s+/)

const WITHOUT_EGG = ['armor_stand', 'giant', 'illusioner', 'mannequin', 'player']

const namesFound = remembered((_jar: PackFiles): Partial<Record<JarKind, ReadonlySet<string>>> => ({}))

/** The names of the game's items or blocks, without their namespace. Empty when the jar does not tell. */
export function namesInJar(jar: PackFiles, kind: JarKind): ReadonlySet<string> {
  return (namesFound(jar)[kind] ??= new Set(readNames(jar, kind)))
}

function readNames(jar: PackFiles, kind: JarKind): string[] {
  const assets = fileNames(jar, ASSET_FOLDERS[kind])
  if (assets.length > 0) return assets
  const tagged = mentions(jar, `data/minecraft/tags/${kind}/`, /"minecraft:(\w+)"/g)
  if (tagged.length === 0) return []
  if (kind === 'block') return [...tagged, ...fileNames(jar, 'data/minecraft/loot_table/blocks/')]
  const mobs = fileNames(jar, 'data/minecraft/loot_table/entities/').filter(
    (mob) => !WITHOUT_EGG.includes(mob),
  )
  return [
    ...tagged,
    ...mentions(jar, 'data/minecraft/recipe/', RECIPE_ITEM),
    ...mentions(jar, 'data/minecraft/loot_table/', LOOT_ITEM),
    ...mobs.map((mob) => `${mob}_spawn_egg`),
    ...UNMENTIONED_ITEMS,
  ]
}

/** Any value but a type, a trim, a potion, or the effect of a stew, which stands beside its duration. */
const RECIPE_ITEM =
  /(?<!"(?:type|pattern|potions?)":\s*|"duration":\s*\d+,\s*"id":\s*)"minecraft:(\w+)"(?!\s*:|,\s*"duration")/g

/** An entry that names a tag, or a pot's sherds, has a `name` too. */
const LOOT_ITEM = /"name":\s*"minecraft:(?!sherds"|creeper_drop_music_discs")(\w+)"/g

function fileNames(jar: PackFiles, folder: string): string[] {
  return [...jar.keys()].flatMap((path) =>
    path.startsWith(folder) ? (/^(\w+)\.json$/.exec(path.slice(folder.length))?.[1] ?? []) : [],
  )
}

function mentions(jar: PackFiles, folder: string, pattern: RegExp): string[] {
  return [...jar]
    .filter(([path]) => path.startsWith(folder))
    .flatMap(([, file]) => [...readText(file).matchAll(pattern)].flatMap((match) => match[1] ?? []))
}
