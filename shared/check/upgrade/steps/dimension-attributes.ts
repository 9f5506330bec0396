import { shortId } from '#shared/game/ids.ts'
import { asNumber, type JsonObject } from '#shared/json/value.ts'
import { ignored } from '../note.ts'
import type { Move, Step } from '../step.ts'
import { addAttributes, SKY_ATTRIBUTES, type Sky } from './vanilla-surroundings.ts'

const OLD_FIELDS = [
  'ultrawarm',
  'bed_works',
  'respawn_anchor_works',
  'piglin_safe',
  'has_raids',
  'natural',
  'cloud_height',
  'effects',
  'fixed_time',
]
const SLEEPING = {
  can_sleep: 'when_dark',
  can_set_spawn: 'always',
  error_message: { translate: 'block.minecraft.bed.no_sleep' },
}
const LOOKS: Readonly<Record<Sky, JsonObject>> = {
  overworld: { timelines: '#minecraft:in_overworld' },
  the_nether: { timelines: '#minecraft:in_nether', skybox: 'none', cardinal_light: 'nether' },
  the_end: { timelines: '#minecraft:in_end', skybox: 'end' },
}

export const dimensionAttributes: Step = {
  id: 'dimension-attributes',
  since: '1.21.11',
  hint: new RegExp(`"(?:${OLD_FIELDS.filter((field) => field !== 'effects').join('|')})"`),
  moves: [
    {
      shape: 'dimension_type',
      from: ['respawn_anchor_works'],
      to: ['attributes', 'minecraft:gameplay/respawn_anchor_works'],
    },
    { shape: 'dimension_type', from: ['has_raids'], to: ['attributes', 'minecraft:gameplay/can_start_raid'] },
    { shape: 'dimension_type', from: ['cloud_height'], to: ['attributes', 'minecraft:visual/cloud_height'] },
    ...OLD_FIELDS.map((field): Move => ({ shape: 'dimension_type', from: [field] })),
  ],
  objects: {
    dimension_type(type, site) {
      if (type.ultrawarm === undefined || type.attributes !== undefined) return
      site.edit(
        ignored(
          'A dimension’s rules and sky move to its environment attributes, and it is given its timelines.',
        ),
        () => migrate(type),
      )
    },
  },
}

function migrate(type: JsonObject): void {
  const effects = shortId(type.effects)
  const sky: Sky = effects === 'the_nether' || effects === 'the_end' ? effects : 'overworld'
  const [fixedTime, clouds] = [asNumber(type.fixed_time), asNumber(type.cloud_height)]
  const isHot = type.ultrawarm === true || undefined
  addAttributes(type, {
    ...(sky === 'overworld' && fixedTime !== undefined && frozenSky(fixedTime)),
    ...SKY_ATTRIBUTES[sky],
    'gameplay/water_evaporates': isHot,
    'gameplay/fast_lava': isHot,
    // This was a tag of biomes, and the game moved it to the dimension for the Nether's.
    'gameplay/snow_golem_melts': sky === 'the_nether' ? isHot : undefined,
    'visual/default_dripstone_particle': isHot && { type: 'minecraft:dripping_dripstone_lava' },
    'gameplay/bed_rule': bedRule(type),
    'gameplay/respawn_anchor_works': type.respawn_anchor_works,
    'gameplay/piglins_zombify': type.piglin_safe === true ? false : undefined,
    'gameplay/can_start_raid': type.has_raids === false ? false : undefined,
    'gameplay/nether_portal_spawns_piglin': type.natural === true || undefined,
    ...(sky === 'the_nether' && { 'gameplay/sky_light_level': 4 }),
    ...(clouds !== undefined && { 'visual/cloud_height': clouds + 0.33, 'visual/cloud_color': '#ccffffff' }),
  })
  Object.assign(type, LOOKS[sky], fixedTime !== undefined && { has_fixed_time: true })
  if (sky === 'overworld' && fixedTime !== undefined) type.timelines = '#minecraft:universal'
  for (const field of OLD_FIELDS) delete type[field]
}

/** In a dimension that was not `natural` a bed did not explode, but nobody could sleep or set a spawn in it. */
function bedRule({ bed_works, natural }: JsonObject): JsonObject {
  const never = { can_sleep: 'never', can_set_spawn: 'never' }
  if (bed_works === false) return { ...never, explodes: true }
  return natural === false ? never : SLEEPING
}

/** A fixed time used to stop the sun where it stood. Now that is a dimension without the day's timeline, and with its values at that tick. */
function frozenSky(ticks: number): JsonObject {
  const sinceNoon = (((ticks / 24000 - 0.25) % 1) + 1) % 1
  const turn = (2 * sinceNoon + 0.5 - Math.cos(sinceNoon * Math.PI) / 2) / 3
  const sunHeight = Math.cos(turn * 2 * Math.PI)
  const unit = (value: number): number => Math.min(1, Math.max(0, value))
  const round = (value: number): number => Number(value.toFixed(3))
  const daylight = unit(2 * sunHeight + 0.5)
  return {
    'visual/sun_angle': round(turn * 360),
    'visual/moon_angle': round(((turn + 0.5) % 1) * 360),
    'visual/star_angle': round(turn * 360),
    'visual/star_brightness': round(unit(0.75 - 2 * sunHeight) ** 2 / 2),
    'visual/sky_light_factor': round(0.24 + 0.76 * unit(2 * sunHeight + 0.2)),
    'gameplay/sky_light_level': round(4 + 11 * daylight),
  }
}
