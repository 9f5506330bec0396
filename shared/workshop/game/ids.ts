import { splitId, withNamespace } from '#shared/game/ids.ts'
import { appliesTo, type GameVersion, type VersionSpan } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { namesInJar } from './jar-ids.ts'

// Which of the game's ids a version has, from 1.21.4 on. The short lists are complete. Items and blocks are too
// many, so only their additions are known here, and a misspelt one is caught only with the game's jar at hand.

/** The game has a data file for each of these, in a folder of this name. */
const FILE_KINDS = [
  'damage_type',
  'instrument',
  'jukebox_song',
  'loot_table',
  'trim_material',
  'trim_pattern',
] as const
type FileKind = (typeof FILE_KINDS)[number]

export type ListedKind = 'component' | 'attribute' | 'effect' | 'enchantment'
export type IdKind = 'item' | 'block' | ListedKind | FileKind

const isFileKind = (kind: IdKind): kind is FileKind => FILE_KINDS.some((known) => known === kind)

type Names = VersionSpan & { readonly names: string }

const COMPONENTS: readonly Names[] = [
  {
    names: `attribute_modifiers banner_patterns base_color bees block_entity_data block_state bucket_entity_data
      bundle_contents can_break can_place_on charged_projectiles consumable container container_loot custom_data
      custom_model_data custom_name damage damage_resistant death_protection debug_stick_state dyed_color
      enchantable enchantment_glint_override enchantments entity_data equippable firework_explosion fireworks
      food glider instrument intangible_projectile item_model item_name jukebox_playable lock lodestone_tracker
      lore map_decorations map_id max_damage max_stack_size note_block_sound ominous_bottle_amplifier
      pot_decorations potion_contents profile rarity recipes repair_cost repairable stored_enchantments
      suspicious_stew_effects tool tooltip_style trim unbreakable use_cooldown use_remainder
      writable_book_content written_book_content`,
  },
  { until: '1.21.5', names: 'hide_additional_tooltip hide_tooltip' },
  { until: '26.3', names: 'map_color' },
  {
    since: '1.21.5',
    names: `blocks_attacks break_sound potion_duration_scale provides_banner_patterns provides_trim_material
      tooltip_display weapon axolotl/variant cat/collar cat/variant chicken/variant cow/variant fox/variant
      frog/variant horse/variant llama/variant mooshroom/variant painting/variant parrot/variant pig/variant
      rabbit/variant salmon/size sheep/color shulker/color tropical_fish/base_color tropical_fish/pattern
      tropical_fish/pattern_color villager/variant wolf/collar wolf/sound_variant wolf/variant`,
  },
  {
    since: '1.21.11',
    names: `attack_range damage_type kinetic_weapon minimum_attack_charge piercing_weapon use_effects
      zombie_nautilus/variant`,
  },
  { since: '1.21.11', until: '26.3', names: 'swing_animation' },
  { since: '26.1', names: 'dye cat/sound_variant chicken/sound_variant cow/sound_variant pig/sound_variant' },
  { since: '26.2', names: 'sulfur_cube_content' },
  {
    since: '26.3',
    names: `attack_animation block_transformer brewing_fuel compostable cooking_fuel cushion/color
      interact_animation mob_visibility provides_pottery_pattern sign_text_back sign_text_front villager_food waxed`,
  },
]

const ATTRIBUTES: readonly Names[] = [
  {
    names: `armor armor_toughness attack_damage attack_knockback attack_speed block_break_speed
      block_interaction_range burning_time entity_interaction_range explosion_knockback_resistance
      fall_damage_multiplier flying_speed follow_range gravity jump_strength knockback_resistance luck
      max_absorption max_health mining_efficiency movement_efficiency movement_speed oxygen_bonus
      safe_fall_distance scale sneaking_speed spawn_reinforcements step_height submerged_mining_speed
      sweeping_damage_ratio tempt_range water_movement_efficiency`,
  },
  { since: '1.21.6', names: 'camera_distance waypoint_receive_range waypoint_transmit_range' },
  {
    since: '26.2',
    names: 'air_drag_modifier below_name_distance bounciness friction_modifier name_tag_distance',
  },
]

const EFFECTS: readonly Names[] = [
  {
    names: `absorption bad_omen blindness conduit_power darkness dolphins_grace fire_resistance glowing haste
      health_boost hero_of_the_village hunger infested instant_damage instant_health invisibility jump_boost
      levitation luck mining_fatigue nausea night_vision oozing poison raid_omen regeneration resistance
      saturation slow_falling slowness speed strength trial_omen unluck water_breathing weakness weaving
      wind_charged wither`,
  },
  { since: '1.21.11', names: 'breath_of_the_nautilus' },
]

const ENCHANTMENTS: readonly Names[] = [
  {
    names: `aqua_affinity bane_of_arthropods binding_curse blast_protection breach channeling density
      depth_strider efficiency feather_falling fire_aspect fire_protection flame fortune frost_walker impaling
      infinity knockback looting loyalty luck_of_the_sea lure mending multishot piercing power
      projectile_protection protection punch quick_charge respiration riptide sharpness silk_touch smite
      soul_speed sweeping_edge swift_sneak thorns unbreaking vanishing_curse wind_burst`,
  },
  { since: '1.21.11', names: 'lunge' },
]

const spansByName = (rows: readonly Names[]): ReadonlyMap<string, VersionSpan> =>
  new Map(rows.flatMap(({ names, ...span }) => names.split(/\s+/).map((name) => [name, span] as const)))

const LISTS: Readonly<Record<ListedKind, ReadonlyMap<string, VersionSpan>>> = {
  component: spansByName(COMPONENTS),
  attribute: spansByName(ATTRIBUTES),
  effect: spansByName(EFFECTS),
  enchantment: spansByName(ENCHANTMENTS),
}

/** Every id of a kind that any supported version has, for pickers. */
export function listedIds(kind: ListedKind): string[] {
  return [...LISTS[kind].keys()].sort().map(withNamespace)
}

const CHANGED_ITEMS: readonly (VersionSpan & { readonly pattern: RegExp })[] = [
  {
    since: '1.21.5',
    pattern:
      /^((blue|brown)_egg|(firefly_)?bush|cactus_flower|leaf_litter|.+_dry_grass|test_.*block|wildflowers)$/,
  },
  { since: '1.21.6', pattern: /_harness$|^dried_ghast$|^happy_ghast_|^music_disc_tears$/ },
  { since: '1.21.7', pattern: /^music_disc_lava_chicken$/ },
  { until: '1.21.9', pattern: /^chain$/ },
  { since: '1.21.9', pattern: /^(?!poplar).+_shelf$|^iron_chain$|_lightning_rod$/ },
  {
    since: '1.21.9',
    pattern:
      /copper_(axe|bars|boots|chain|chest|golem|helmet|hoe|horse|lantern|leggings|nugget|pick|sho|swo|torch)/,
  },
  {
    since: '1.21.11',
    pattern: /_spear$|nautilus_(armor|spawn)|^(camel_husk|parched)_|^netherite_horse_armor$/,
  },
  { since: '26.1', pattern: /^golden_dandelion$/ },
  { since: '26.2', pattern: /cinnabar|sulfur|^music_disc_bounce$/ },
  { since: '26.3', pattern: /poplar|_(wool|concrete)_(slab|stairs)$|_cushion$|^(?!filled).+_map$/ },
  { since: '26.3', pattern: /^(red_shrub|shelf_mushroom|straw_bed)$/ },
]

/**
 * Why `game` cannot use an id or `#tag`, as the end of a sentence that starts with it. Undefined when it can, as
 * far as is known. Ids of other packs and mods are taken on trust.
 */
export function whyLacking(kind: IdKind, id: string, game: GameVersion, jar?: PackFiles): string | undefined {
  const { namespace, name } = splitId(id.replace(/^#/, ''))
  if (namespace !== 'minecraft') return undefined
  const unknown = `is not in Minecraft ${game.id}`
  if (id.startsWith('#'))
    return jar && !jar.has(`data/minecraft/tags/${kind}/${name}.json`) ? unknown : undefined

  const span = spanOf(kind, name)
  if (!span) return unknown
  if (!appliesTo({ since: span.since }, game)) return `needs Minecraft ${span.since} or later`
  if (!appliesTo(span, game)) return `was removed in Minecraft ${span.until}`
  return jar && isMissingFrom(jar, kind, name) ? unknown : undefined
}

function isMissingFrom(jar: PackFiles, kind: IdKind, name: string): boolean {
  if (isFileKind(kind)) return !jar.has(`data/minecraft/${kind}/${name}.json`)
  if (kind !== 'item' && kind !== 'block') return false
  const names = namesInJar(jar, kind)
  return names.size > 0 && !names.has(name)
}

function spanOf(kind: IdKind, name: string): VersionSpan | undefined {
  if (kind === 'damage_type') return name === 'spear' ? { since: '1.21.11' } : {}
  if (kind === 'item' || kind === 'block')
    return CHANGED_ITEMS.find(({ pattern }) => pattern.test(name)) ?? {}
  return isFileKind(kind) ? {} : LISTS[kind].get(name)
}
