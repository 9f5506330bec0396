import { dataFolder, parseResourcePath, type ResourcePath } from '#shared/game/resource-path.ts'
import { appliesTo, type GameVersion, type VersionSpan } from '#shared/game/versions.ts'

/** A folder that the game reads, in the versions of the span. */
export interface FileKind extends VersionSpan {
  /** What a player calls its files, in the plural. */
  readonly label: string
  /** The versions in which one bad file keeps the world from opening. */
  readonly vital?: VersionSpan
  /** Read by the lenient JSON parser in the versions of this span. */
  readonly lenient?: VersionSpan
  readonly extension?: string
}

const ALWAYS: VersionSpan = {}
const UNTIL_STRICT_JSON: VersionSpan = { until: '1.21.6' }

/** Read once, when the world opens. */
function registry(label: string, since: string, until?: string): FileKind {
  return { label, since, until, vital: ALWAYS, lenient: UNTIL_STRICT_JSON }
}

/** Read again by `/reload`. Before 26.3 a bad one is logged and skipped. */
function reloadable(label: string, since?: string): FileKind {
  return { label, since, vital: { since: '26.3' } }
}

const TAGS: FileKind = { label: 'tags', lenient: UNTIL_STRICT_JSON }

const DATA_KINDS: Readonly<Record<string, FileKind>> = {
  function: { label: 'functions', extension: '.mcfunction' },
  structure: { label: 'buildings', extension: '.nbt' },
  advancement: reloadable('advancements'),
  item_modifier: reloadable('item modifiers', '1.17'),
  loot_table: reloadable('loot tables'),
  predicate: reloadable('predicates', '1.15'),
  recipe: reloadable('recipes'),
  slot_source: reloadable('slot sources', '26.3'),
  number_provider: reloadable('number providers', '26.3'),
  banner_pattern: registry('banner patterns', '1.20.5'),
  block_transformer: registry('block transformers', '26.3'),
  cat_sound_variant: registry('cat sounds', '26.1'),
  cat_variant: registry('cat variants', '1.21.5'),
  chat_type: registry('chat styles', '1.19'),
  chicken_sound_variant: registry('chicken sounds', '26.1'),
  chicken_variant: registry('chicken variants', '1.21.5'),
  cow_sound_variant: registry('cow sounds', '26.1'),
  cow_variant: registry('cow variants', '1.21.5'),
  damage_type: registry('damage types', '1.19.4'),
  decorated_pot_pattern: registry('pot patterns', '26.3'),
  dialog: registry('dialogs', '1.21.6'),
  dimension: registry('dimensions', '1.16'),
  dimension_type: registry('dimension types', '1.16'),
  enchantment: registry('enchantments', '1.21'),
  enchantment_provider: registry('enchantment providers', '1.21'),
  frog_variant: registry('frog variants', '1.21.5'),
  instrument: registry('goat horn sounds', '1.21.2'),
  jukebox_song: registry('jukebox songs', '1.21'),
  painting_variant: registry('paintings', '1.21'),
  pig_sound_variant: registry('pig sounds', '26.1'),
  pig_variant: registry('pig variants', '1.21.5'),
  sulfur_cube_archetype: registry('sulfur cube kinds', '26.2'),
  test_environment: registry('test environments', '1.21.5'),
  test_instance: registry('game tests', '1.21.5'),
  timeline: registry('timelines', '1.21.11'),
  trade_set: registry('trade sets', '26.1'),
  trial_spawner: registry('trial spawners', '1.21.2'),
  trim_material: registry('trim materials', '1.19.4'),
  trim_pattern: registry('trim patterns', '1.19.4'),
  villager_trade: registry('villager trades', '26.1'),
  wolf_sound_variant: registry('wolf sounds', '1.21.5'),
  wolf_variant: registry('wolf variants', '1.20.5'),
  world_clock: registry('world clocks', '26.1'),
  zombie_nautilus_variant: registry('zombie nautilus variants', '1.21.11'),
  'worldgen/biome': registry('biomes', '1.16.2'),
  'worldgen/block_state_provider': registry('block providers', '26.3'),
  'worldgen/carver': registry('caves', '26.3'),
  'worldgen/configured_carver': registry('caves', '1.16.2', '26.3'),
  'worldgen/configured_feature': registry('terrain features', '1.16.2', '26.3'),
  'worldgen/density_function': registry('terrain shapes', '1.18.2'),
  'worldgen/feature': registry('terrain features', '26.3'),
  'worldgen/flat_level_generator_preset': registry('flat world presets', '1.19'),
  'worldgen/material_condition': registry('surface conditions', '26.3'),
  'worldgen/material_rule': registry('surface rules', '26.3'),
  'worldgen/multi_noise_biome_source_parameter_list': registry('biome layouts', '1.19.4'),
  'worldgen/noise': registry('terrain noises', '1.18'),
  'worldgen/noise_settings': registry('terrain settings', '1.16.2'),
  'worldgen/placed_feature': registry('feature placements', '1.18'),
  'worldgen/processor_list': registry('structure processors', '1.16.2'),
  'worldgen/structure': registry('structures', '1.19'),
  'worldgen/structure_set': registry('structure sets', '1.18.2'),
  'worldgen/template_pool': registry('structure pieces', '1.16.2'),
  'worldgen/world_preset': registry('world types', '1.19'),
}

const ASSET_KINDS: Readonly<Record<string, FileKind>> = {
  '': { label: 'sound lists' },
  atlases: { label: 'texture lists', since: '1.19.3', lenient: UNTIL_STRICT_JSON },
  blockstates: { label: 'block looks' },
  equipment: { label: 'armour looks', since: '1.21.4' },
  font: { label: 'fonts', lenient: ALWAYS },
  items: { label: 'item looks', since: '1.21.4' },
  lang: { label: 'translations', lenient: ALWAYS },
  models: { label: 'models' },
  particles: { label: 'particles' },
  sounds: { label: 'sounds', extension: '.ogg' },
  textures: { label: 'textures', extension: '.png' },
  waypoint_style: { label: 'waypoint icons', since: '1.21.6' },
}

export function kindOf({ root, type }: Pick<ResourcePath, 'root' | 'type'>): FileKind | undefined {
  if (root === 'data' && type.startsWith('tags/')) return TAGS
  const kinds = root === 'data' ? DATA_KINDS : ASSET_KINDS
  return Object.hasOwn(kinds, type) ? kinds[type] : undefined
}

/** A file that some version of the game reads. */
export interface GameFile extends ResourcePath {
  readonly path: string
  readonly kind: FileKind
}

/** Undefined for notes, scripts, the folders of mods and whatever else no version of the game looks at. */
export function gameFileAt(path: string): GameFile | undefined {
  const parts = parseResourcePath(path)
  const kind = parts && kindOf(parts)
  if (!kind || (parts.folder === '' && parts.name !== 'sounds')) return undefined
  const isAnimation = parts.type === 'textures' && path.endsWith('.png.mcmeta')
  return isAnimation || parts.extension === (kind.extension ?? '.json') ? { ...parts, path, kind } : undefined
}

export function hasLegalName({ namespace, name }: GameFile): boolean {
  return /^[a-z0-9_.-]+$/.test(namespace) && /^[a-z0-9_./-]+$/.test(name)
}

export function isSpelledFor(file: GameFile, game: GameVersion): boolean {
  return file.root === 'assets' || file.folder === dataFolder(file.type, game)
}

export function isReadBy(file: GameFile, game: GameVersion): boolean {
  return appliesTo(file.kind, game) && isSpelledFor(file, game) && hasLegalName(file)
}

/** Whether a fault in the file at `path` can keep a world of this version from opening. */
export function isVital(path: string, game: GameVersion): boolean {
  const file = gameFileAt(path)
  return file !== undefined && isOfVitalKind(file, game) && isReadBy(file, game)
}

export function isOfVitalKind(file: GameFile | undefined, game: GameVersion): boolean {
  return file?.kind.vital !== undefined && appliesTo(file.kind.vital, game)
}

/** The path at which the game sees a file of a pack. */
export function withoutOverlay(path: string): string {
  return path.replace(/^(?!data\/|assets\/)[^/]+\//, '')
}
