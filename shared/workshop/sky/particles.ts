import { channelsOf } from './colours.ts'
import { ARGB, choice, member, number, options, RGB, type Member, type Shape } from './shapes.ts'

// One unknown id in a biome stops the world from opening, so particles come from closed lists.
// `trail` and `vibration` fly to one fixed spot in the world, and are not offered.

const prefix = 'minecraft:'

const TYPES = choice(
  options(
    `white_ash angry_villager ash block block_crumble block_marker bubble bubble_column_up bubble_pop
    campfire_cosy_smoke campfire_signal_smoke cherry_leaves cloud composter copper_fire_flame crimson_spore crit
    current_down damage_indicator dolphin dragon_breath dripping_dripstone_lava dripping_dripstone_water
    dripping_honey dripping_lava dripping_obsidian_tear dripping_water dust dust_color_transition dust_pillar
    dust_plume effect egg_crack elder_guardian electric_spark enchant enchanted_hit end_rod entity_effect explosion
    explosion_emitter falling_dripstone_lava falling_dripstone_water falling_dust falling_honey falling_lava
    falling_nectar falling_obsidian_tear falling_spore_blossom falling_water firefly firework fishing flame flash
    glow glow_squid_ink gust gust_emitter_large gust_emitter_small happy_villager heart infested instant_effect item
    item_cobweb item_slime item_snowball landing_honey landing_lava landing_obsidian_tear large_smoke lava mycelium
    nautilus note ominous_spawning pale_oak_leaves poof portal raid_omen rain reverse_portal scrape sculk_charge
    sculk_charge_pop sculk_soul shriek small_flame small_gust smoke sneeze snowflake sonic_boom soul soul_fire_flame
    spit splash spore_blossom_air squid_ink sweep_attack tinted_leaves totem_of_undying trial_omen
    trial_spawner_detection trial_spawner_detection_ominous underwater vault_connection warped_spore wax_off wax_on
    white_smoke witch`,
    { prefix },
  ),
  options('pause_mob_growth reset_mob_growth', { prefix, since: '26.1' }),
  options(
    'geyser geyser_base geyser_plume geyser_poof noxious_gas noxious_gas_cloud sulfur_bubbles sulfur_cube_goo',
    { prefix, since: '26.2' },
  ),
  options('orange_poplar_leaves red_poplar_leaves yellow_poplar_leaves', { prefix, since: '26.3' }),
)

/** Each is a block and an item. */
const MATERIALS = choice(
  options(
    `sand amethyst_block blue_ice coal_block diamond_block dirt emerald_block end_stone glowstone gold_block gravel
    moss_block netherrack obsidian red_sand redstone_block sculk snow_block soul_sand stone`,
    { prefix },
  ),
)

/** Particles take their colours as one signed number. */
const packed = (shape: Shape): Shape => ({
  ...shape,
  write: (colour) =>
    channelsOf(colour)
      .slice(shape === RGB ? 1 : 0)
      .reduce((sum, channel) => (sum << 8) | channel, 0),
})

const SIZE = member('scale', 'Size', number(1, { min: 0.01, max: 4 }))
const WATER = member('water_blocks', 'Depth of water', number(1, { min: 1, whole: true }))

const OPTIONS: readonly (readonly [types: string, ...members: Member[]])[] = [
  ['block block_crumble block_marker dust_pillar falling_dust', member('block_state', 'Block', MATERIALS)],
  ['item', member('item', 'Item', MATERIALS)],
  ['dust', member('color', 'Colour', packed(RGB)), SIZE],
  [
    'dust_color_transition',
    member('from_color', 'First colour', packed(RGB)),
    member('to_color', 'Last colour', packed(RGB)),
    SIZE,
  ],
  ['effect instant_effect', member('color', 'Colour', packed(RGB))],
  ['entity_effect flash tinted_leaves', member('color', 'Colour', packed(ARGB))],
  ['sculk_charge', member('roll', 'Turn, in radians', number(0))],
  ['shriek', member('delay', 'Delay', number(0, { min: 0, whole: true, unit: 'seconds' }))],
  ['geyser geyser_plume', WATER],
  ['geyser_base geyser_poof', WATER, member('burst_impulse_base', 'Force', number(1))],
]

const optionsByType = new Map<unknown, Member[]>(
  OPTIONS.flatMap(([types, ...members]) => types.split(' ').map((type) => [prefix + type, members])),
)

export const PARTICLE: Shape = {
  kind: 'record',
  members: [member('type', 'Particle', TYPES)],
  more: ({ type }) => optionsByType.get(type) ?? [],
}
