import { appliesTo, type GameVersion, type VersionSpan } from '#shared/game/versions.ts'
import { getKey, isObject, type Json } from '#shared/json/value.ts'
import type { GameFile } from '../file-kinds.ts'
import { select } from './select.ts'

/** What the values at a `select` path must be like for the game to take the file. */
interface FieldRule extends VersionSpan {
  readonly type: string
  readonly at?: string
  /** Objects with all these keys, separated by spaces. */
  readonly has?: string
  readonly is?: 'text' | 'an object'
}

const INGREDIENTS = 'key.*|ingredients|ingredient|base|addition|template'

// prettier-ignore
const RULES: readonly FieldRule[] = [
  { type: 'advancement', has: 'criteria' },
  { type: 'advancement', at: 'criteria.*', has: 'trigger' },
  { type: 'advancement', at: 'display', has: 'icon title description' },
  { type: 'advancement', at: 'display.icon', has: 'item', until: '1.20.5' },
  { type: 'advancement', at: 'display.icon', has: 'id', since: '1.20.5' },
  { type: 'loot_table', at: 'pools', has: 'rolls entries' },
  { type: 'loot_table', at: 'pools.entries', has: 'type' },
  { type: 'recipe', has: 'type' },
  { type: 'recipe', at: INGREDIENTS, is: 'an object', until: '1.21.2' },
  { type: 'recipe', at: INGREDIENTS, is: 'text', since: '1.21.2' },
  { type: 'recipe', at: 'result', has: 'item', until: '1.20.5' },
  { type: 'recipe', at: 'result', has: 'id', since: '1.20.5', until: '26.3' },
  { type: 'tags', has: 'values' },
  { type: 'banner_pattern', has: 'asset_id translation_key' },
  ...['cat', 'chicken', 'cow', 'pig'].map((mob) => ({ type: `${mob}_variant`, has: 'baby_asset_id', since: '26.1' })),
  { type: 'damage_type', has: 'message_id exhaustion scaling' },
  { type: 'dialog', has: 'type title' },
  { type: 'dimension', has: 'type generator' },
  { type: 'dimension_type', has: 'has_skylight has_ceiling ambient_light logical_height' },
  { type: 'dimension_type', has: 'min_y height', since: '1.17' },
  { type: 'dimension_type', has: 'monster_spawn_light_level monster_spawn_block_light_limit', since: '1.19' },
  { type: 'dimension_type', has: 'ultrawarm natural piglin_safe respawn_anchor_works bed_works has_raids', until: '1.21.11' },
  { type: 'dimension_type', has: 'has_ender_dragon_fight', since: '26.1' },
  { type: 'enchantment', has: 'description supported_items weight max_level min_cost max_cost anvil_cost slots' },
  { type: 'jukebox_song', has: 'description comparator_output length_in_seconds sound_event' },
  { type: 'painting_variant', has: 'asset_id width height' },
  { type: 'timeline', has: 'clock', since: '26.1' },
  { type: 'trade_set', has: 'trades amount' },
  { type: 'trim_material', has: 'ingredient', until: '1.21.5' },
  { type: 'trim_material', has: 'item_model_index', until: '1.21.4' },
  { type: 'trim_material', has: 'asset_name', until: '26.3' },
  { type: 'trim_pattern', has: 'template_item', until: '1.21.5' },
  { type: 'wolf_variant', has: 'wild_texture biomes', until: '1.21.5' },
  { type: 'wolf_variant', has: 'assets', since: '1.21.5' },
  { type: 'wolf_variant', has: 'baby_assets', since: '26.1' },
  { type: 'worldgen/biome', has: 'temperature downfall effects carvers features' },
  { type: 'worldgen/biome', has: 'has_precipitation', since: '1.19.4' },
  { type: 'worldgen/biome', at: 'effects', has: 'sky_color fog_color water_fog_color', until: '1.21.11' },
  { type: 'worldgen/biome', at: 'carvers', is: 'an object', until: '1.21.2' },
  { type: 'worldgen/biome', at: 'carvers', has: 'type', since: '1.21.2' },
  { type: 'worldgen/configured_feature', has: 'type config' },
  { type: 'worldgen/feature', has: 'type' },
  { type: 'worldgen/noise_settings', has: 'default_block default_fluid sea_level noise' },
  { type: 'worldgen/noise_settings', has: 'noise_router surface_rule', since: '1.18.2', until: '26.3' },
  { type: 'worldgen/noise_settings', at: 'noise_router', has: 'initial_density_without_jaggedness', since: '1.18.2', until: '1.21.9' },
  { type: 'worldgen/noise_settings', at: 'noise_router', has: 'preliminary_surface_level', since: '1.21.9', until: '26.3' },
  { type: 'worldgen/noise_settings', has: 'material_rule', since: '26.3' },
  { type: 'worldgen/placed_feature', has: 'feature placement' },
  { type: 'worldgen/structure', has: 'type biomes step spawn_overrides' },
  { type: 'worldgen/structure_set', has: 'structures placement' },
  { type: 'worldgen/template_pool', has: 'fallback elements' },
]

const rulesByType = Map.groupBy(RULES, (rule) => rule.type)

/** Files of these types may be a list, or a bare number. */
const NOT_ALWAYS_OBJECTS =
  /^(predicate|item_modifier|slot_source|number_provider|worldgen\/(density_function|processor_list|material_.*))$/

/** What a data file lacks for `game` to take it. The rules cover the fields that differ between versions, and the main ones. */
export function fieldErrors(json: Json, { type }: GameFile, game: GameVersion): string[] {
  if (!isObject(json)) return NOT_ALWAYS_OBJECTS.test(type) ? [] : ['the file must start with {']
  return (rulesByType.get(type.startsWith('tags/') ? 'tags' : type) ?? [])
    .filter((rule) => appliesTo(rule, game))
    .flatMap((rule) => select(json, rule.at ?? '').flatMap((value) => errorsOf(value, rule)))
}

function errorsOf(value: Json, { at, has, is }: FieldRule): string[] {
  if (is) {
    const fits = is === 'text' ? typeof value === 'string' : isObject(value)
    return fits ? [] : [`${at === INGREDIENTS ? 'an ingredient' : `“${at}”`} must be ${is}`]
  }
  if (!has || !isObject(value)) return []
  const missing = has.split(' ').filter((key) => getKey(value, key) === undefined)
  return missing.map((key) => `“${key}” is missing${at ? ` from “${at}”` : ''}`)
}
