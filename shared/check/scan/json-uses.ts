import { appliesTo, type GameVersion, type VersionSpan } from '#shared/game/versions.ts'
import { asString, isObject, type Json } from '#shared/json/value.ts'
import { componentUses } from './loot-uses.ts'
import { select, selectText } from './select.ts'
import type { Use } from './use.ts'

/** In files of `type`, the texts at a `select` path name things of `kind`. */
interface UseRule extends VersionSpan {
  readonly type: string
  readonly at: string
  readonly kind: string
  readonly late?: boolean
}

const ENCHANTMENT_EFFECTS = [
  'post_attack',
  'hit_block',
  'tick',
  'location_changed',
  'projectile_spawned',
  'post_piercing_attack',
]
  .flatMap((name) => [name, `minecraft:${name}`])
  .flatMap((name) => [`effects.${name}.effect`, `effects.${name}.effect.effects`])

const inEffects = (key: string): string => ENCHANTMENT_EFFECTS.map((path) => `${path}.${key}`).join('|')

// prettier-ignore
const RULES: readonly UseRule[] = [
  { type: 'advancement', at: 'criteria.*.trigger', kind: 'trigger' },
  { type: 'advancement', at: 'display.icon.id|display.icon.item|criteria.*.conditions.items.items|criteria.*.conditions.item.items', kind: 'item_or_block' },
  { type: 'advancement', at: 'parent', kind: 'advancement', late: true },
  { type: 'advancement', at: 'rewards.function', kind: 'function', late: true },
  { type: 'advancement', at: 'rewards.loot', kind: 'loot_table', late: true },
  { type: 'recipe', at: 'type', kind: 'recipe_type' },
  { type: 'recipe', at: 'key.*|ingredients|ingredient|base|addition|template|result|result.id|result.item', kind: 'item_or_block' },
  { type: 'recipe', at: 'key.*.item|ingredients.item|ingredient.item|base.item|addition.item', kind: 'item_or_block' },
  { type: 'dimension', at: 'type', kind: 'dimension_type' },
  { type: 'dimension', at: 'generator.settings', kind: 'worldgen/noise_settings' },
  { type: 'dimension', at: 'generator.settings.biome|generator.biome_source.biome|generator.biome_source.biomes|generator.biome_source.biomes.biome', kind: 'worldgen/biome' },
  { type: 'dimension_type', at: 'timelines', kind: 'timeline', since: '1.21.11' },
  { type: 'dimension_type', at: 'default_clock', kind: 'world_clock', since: '26.1' },
  { type: 'timeline', at: 'clock', kind: 'world_clock', since: '26.1' },
  { type: 'enchantment', at: 'supported_items|primary_items', kind: 'item_or_block' },
  { type: 'enchantment', at: 'exclusive_set', kind: 'enchantment' },
  { type: 'enchantment', at: inEffects('type'), kind: 'enchantment_effect' },
  { type: 'enchantment', at: inEffects('function'), kind: 'function', late: true },
  { type: 'trade_set', at: 'trades', kind: 'villager_trade' },
  { type: 'worldgen/biome', at: 'features', kind: 'worldgen/placed_feature', since: '1.18' },
  { type: 'worldgen/biome', at: 'carvers|carvers.air', kind: 'worldgen/configured_carver', until: '26.3' },
  { type: 'worldgen/biome', at: 'carvers', kind: 'worldgen/carver', since: '26.3' },
  { type: 'worldgen/biome', at: 'spawners.*.type', kind: 'entity_type', until: '26.3' },
  { type: 'worldgen/configured_feature', at: 'type', kind: 'feature_type' },
  { type: 'worldgen/configured_feature', at: 'config.default|config.features.feature', kind: 'worldgen/placed_feature', since: '1.18' },
  { type: 'worldgen/feature', at: 'type', kind: 'feature_type' },
  { type: 'worldgen/noise_settings', at: 'noise_router.*', kind: 'worldgen/density_function' },
  { type: 'worldgen/placed_feature', at: 'feature', kind: 'worldgen/configured_feature', until: '26.3' },
  { type: 'worldgen/placed_feature', at: 'feature', kind: 'worldgen/feature', since: '26.3' },
  { type: 'worldgen/placed_feature', at: 'feature.type', kind: 'feature_type' },
  { type: 'worldgen/placed_feature', at: 'placement.type', kind: 'placement_type' },
  { type: 'worldgen/structure', at: 'biomes', kind: 'worldgen/biome' },
  { type: 'worldgen/structure', at: 'start_pool', kind: 'worldgen/template_pool' },
  { type: 'worldgen/structure_set', at: 'structures.structure', kind: 'worldgen/structure', since: '1.19' },
  { type: 'worldgen/template_pool', at: 'fallback', kind: 'worldgen/template_pool', since: '1.19.3' },
  { type: 'worldgen/template_pool', at: 'elements.element.processors', kind: 'worldgen/processor_list' },
  { type: 'worldgen/world_preset', at: 'dimensions.*.type', kind: 'dimension_type' },
  { type: 'worldgen/world_preset', at: 'dimensions.*.generator.settings', kind: 'worldgen/noise_settings' },
]

const rulesByType = Map.groupBy(RULES, (rule) => rule.type)

/** What a data file names, outside its loot conditions and functions. */
export function jsonUses(json: Json, type: string, game: GameVersion): Use[] {
  if (type.startsWith('tags/')) return tagUses(json, type.slice('tags/'.length))
  const named = (rulesByType.get(type) ?? [])
    .filter((rule) => appliesTo(rule, game))
    .flatMap(({ at, kind, late }) => selectText(json, at).map((id) => usedAs(kind, id, 'item', late)))
  if (type === 'recipe') return [...named, ...componentUses(json, 'result.components')]
  if (type !== 'enchantment') return named
  const effects = select(json, 'effects')
    .filter(isObject)
    .flatMap((object) => Object.keys(object))
  return [...named, ...effects.map((id) => ({ kind: 'enchantment_component', id }))]
}

function tagUses(json: Json, registry: string): Use[] {
  const kind = registry === 'item' || registry === 'block' ? 'item_or_block' : registry
  return select(json, 'values').flatMap((value) => {
    const id = asString(isObject(value) && value.required !== false ? value.id : value)
    return id === undefined ? [] : usedAs(kind, id, registry)
  })
}

/** Items and blocks share their names, but each has its own folder of tags. */
function usedAs(kind: string, id: string, registry: string, late?: boolean): Use {
  return { kind: kind === 'item_or_block' && id.startsWith('#') ? registry : kind, id, late }
}
