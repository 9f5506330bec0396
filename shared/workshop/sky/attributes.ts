import { MOON_PHASES } from '#shared/game/moon.ts'
import type { PlainJson } from '../model/values.ts'
import { activities, BED_RULE, MOB_SPAWNS } from './gameplay.ts'
import { PARTICLE } from './particles.ts'
import { ARGB, choice, member, number, options, percent, record, RGB, SWITCH, type Shape } from './shapes.ts'
import { AMBIENT_SOUNDS, MUSIC } from './sounds.ts'

export interface Attribute {
  /** Without `minecraft:`. */
  readonly id: string
  readonly group: string
  readonly label: string
  readonly help: string
  readonly shape: Shape
  /** What the game uses when no source sets it. */
  readonly fallback: PlainJson
  /** For those that came after 1.21.11. */
  readonly since?: string
  /** The game reads it once for a whole dimension, and refuses a biome that sets it. */
  readonly wholeDimension?: boolean
}

const ANGLE = number(0, { slider: [0, 360], unit: 'degrees' })
const startsAt = (far: number): Shape => number(0, { slider: [-far / 4, far], unit: 'blocks' })
const reach = (far: number): Shape => number(far, { min: 0, slider: [0, far], unit: 'blocks' })
const NO_SLEEP = { translate: 'block.minecraft.bed.no_sleep' }

const AIR_PARTICLES: Shape = {
  kind: 'list',
  noun: 'particle',
  of: record(
    member('particle', 'Particle', PARTICLE),
    member('probability', 'How thick', { ...percent(0.01), slider: [0, 0.2] }),
  ),
}

const EYEBLOSSOMS = choice([
  { value: true, label: 'Open' },
  { value: false, label: 'Close' },
  { value: 'default', label: 'Stay as they are' },
])

type Row = [
  id: string,
  label: string,
  help: string,
  shape: Shape,
  fallback: PlainJson,
  rest?: Partial<Attribute>,
]

// prettier-ignore
const TABLE: Readonly<Record<string, readonly Row[]>> = {
  Sky: [
    ['visual/sky_color', 'Sky colour',
      'The colour overhead. The Nether and the End draw no such sky.',
      RGB, '#000000'],
    ['visual/sunrise_sunset_color', 'Sunrise and sunset glow',
      'The glow on the horizon. Fully see-through means none.',
      ARGB, '#00000000'],
    ['visual/cloud_color', 'Cloud colour',
      'Fully see-through takes the clouds away.',
      ARGB, '#00000000'],
    ['visual/cloud_height', 'Cloud height',
      'The Y level that clouds drift at.',
      number(192, { slider: [-64, 448], unit: 'blocks' }), 192.33],
    ['visual/sun_angle', 'Sun position',
      '0° is straight up, 90° the western horizon and 270° the eastern.',
      ANGLE, 0],
    ['visual/moon_angle', 'Moon position',
      '0° is straight up, 90° the western horizon and 270° the eastern.',
      ANGLE, 0],
    ['visual/moon_phase', 'Moon phase',
      'The shape of the moon. It changes only the look.',
      choice(options(MOON_PHASES.join(' '))), 'full_moon'],
    ['visual/star_brightness', 'Star brightness',
      'An ordinary night has 50%.',
      percent(0.5), 0],
    ['visual/star_angle', 'Star position',
      'How far the starry sky has turned.',
      ANGLE, 0],
  ],
  Fog: [
    ['visual/fog_color', 'Fog colour',
      'The haze in the distance and along the horizon.',
      RGB, '#000000'],
    ['visual/fog_start_distance', 'Fog starts at',
      'Below 0, even what is next to you is misty.',
      startsAt(256), 0],
    ['visual/fog_end_distance', 'Fog hides all at',
      'Lower is foggier. The Nether has 96.',
      reach(1024), 1024],
    ['visual/sky_fog_end_distance', 'Fog hides the sky at',
      'Lower lets the fog climb up the sky. Render distance limits it.',
      reach(512), 512],
    ['visual/cloud_fog_end_distance', 'Fog hides clouds at',
      'Lower fades far clouds sooner. Cloud distance limits it.',
      reach(2048), 2048],
    ['visual/water_fog_color', 'Underwater colour',
      'What the distance fades to while you dive.',
      RGB, '#050533'],
    ['visual/water_fog_start_distance', 'Underwater fog starts at',
      'Below 0, even what is next to you is murky.',
      startsAt(64), -8],
    ['visual/water_fog_end_distance', 'Underwater view distance',
      'How far you see once your eyes are used to the water.',
      reach(256), 96],
  ],
  Light: [
    ['visual/sky_light_color', 'Daylight colour',
      'Tints everything that the sky shines on.',
      RGB, '#ffffff'],
    ['visual/sky_light_factor', 'Daylight brightness',
      'How bright the land looks. Monsters go by the sky light level instead.',
      percent(1), 1],
    ['gameplay/sky_light_level', 'Sky light level',
      'What monsters, beds and daylight detectors go by: 15 at noon, 4 at night.',
      number(15, { min: 0, max: 15, slider: [0, 15] }), 15, { wholeDimension: true }],
    ['visual/block_light_tint', 'Torchlight colour',
      'Tints the light of torches, lamps and lava.',
      RGB, '#ffd88c', { since: '26.1' }],
    ['visual/ambient_light_color', 'Colour of darkness',
      'The light that is left where no light reaches.',
      RGB, '#000000', { since: '26.1' }],
    ['visual/night_vision_color', 'Night Vision colour',
      'How dark places look with Night Vision.',
      RGB, '#999999', { since: '26.1' }],
  ],
  'Particles and sound': [
    ['visual/ambient_particles', 'Particles in the air',
      'Ash, spores or anything else drifting round the player.',
      AIR_PARTICLES, []],
    ['visual/default_dripstone_particle', 'Dripstone drips',
      'What drips from dripstone with no water or lava above it.',
      PARTICLE, { type: 'minecraft:dripping_dripstone_water' }],
    ['audio/background_music', 'Music',
      'Which music plays, and how often. With none chosen there is silence.',
      MUSIC, {}],
    ['audio/music_volume', 'Music volume',
      'Music that is playing fades to this.',
      percent(1), 1],
    ['audio/ambient_sounds', 'Background sounds',
      'Hums, cave noises and other sounds of a place.',
      AMBIENT_SOUNDS, {}],
    ['audio/firefly_bush_sounds', 'Firefly bushes chirp',
      'Usually only at night.',
      SWITCH, false],
  ],
  Mobs: [
    ['gameplay/monsters_burn', 'Monsters burn under the sky',
      'Zombies and skeletons usually do by day.',
      SWITCH, false],
    ['gameplay/can_start_raid', 'Raids can start',
      'Whether Raid Omen brings a raid.',
      SWITCH, true],
    ['gameplay/can_pillager_patrol_spawn', 'Pillager patrols appear',
      'They also need daylight.',
      SWITCH, true],
    ['gameplay/piglins_zombify', 'Piglins turn into zombies',
      'Hoglins too. Usually everywhere but the Nether.',
      SWITCH, true],
    ['gameplay/nether_portal_spawns_piglin', 'Portals let piglins through',
      'Zombified piglins appear in Nether portals.',
      SWITCH, false],
    ['gameplay/snow_golem_melts', 'Snow golems melt',
      'As they do in deserts.',
      SWITCH, false],
    ['gameplay/creaking_active', 'Creakings wake',
      'Creaking hearts are usually awake at night.',
      SWITCH, false],
    ['gameplay/bees_stay_in_hive', 'Bees stay at home',
      'They fly to their hives and stay in.',
      SWITCH, false],
    ['gameplay/surface_slime_spawn_chance', 'Swamp slime chance',
      'It usually follows the moon, up to 50%.',
      percent(0.5), 0],
    ['gameplay/cat_waking_up_gift_chance', 'Cat gift chance',
      'That a cat on your bed has a present when you wake.',
      percent(0.7), 0],
    ['gameplay/turtle_egg_hatch_chance', 'Turtle egg hatching chance',
      'That an egg cracks further each time the game looks at it.',
      percent(0.5), 0],
    ['gameplay/villager_activity', 'What villagers do',
      'The plan for grown villagers when nothing disturbs them.',
      activities('work'), 'minecraft:idle'],
    ['gameplay/baby_villager_activity', 'What baby villagers do',
      'The plan for children when nothing disturbs them.',
      activities('play'), 'minecraft:idle'],
    ['gameplay/natural_mob_spawns', 'Mobs that spawn',
      'Which mobs appear by themselves. A higher weight is more common.',
      MOB_SPAWNS, { spawns_by_category: {}, spawn_costs: [] }, { since: '26.3' }],
    ['gameplay/creature_world_gen_spawn_probability', 'Animals in new land',
      'The chance of a herd when land is first made.',
      { ...percent(0.1), max: 0.9999999, slider: [0, 0.9] }, 0.1, { since: '26.3' }],
  ],
  Blocks: [
    ['gameplay/bed_rule', 'Beds',
      'When beds work, and whether they blow up.',
      BED_RULE, { can_sleep: 'when_dark', can_set_spawn: 'always', error_message: NO_SLEEP }],
    ['gameplay/straw_bed_rule', 'Straw beds',
      'When straw beds work, and whether they last.',
      BED_RULE, { can_sleep: 'when_dark', can_set_spawn: 'never', destroy_on_leave: true, error_message: NO_SLEEP }, { since: '26.3' }],
    ['gameplay/respawn_anchor_works', 'Respawn anchors work',
      'Where they do not, a charged one blows up.',
      SWITCH, false],
    ['gameplay/water_evaporates', 'Water boils away',
      'As in the Nether: buckets empty into steam, and ice leaves no water.',
      SWITCH, false],
    ['gameplay/fast_lava', 'Lava flows fast',
      'And further, as in the Nether. Lava that is already there may spread.',
      SWITCH, false, { wholeDimension: true }],
    ['gameplay/increased_fire_burnout', 'Fire goes out sooner',
      'As in jungles and swamps.',
      SWITCH, false],
    ['gameplay/eyeblossom_open', 'Eyeblossoms',
      'They usually open at night.',
      EYEBLOSSOMS, 'default'],
  ],
}

export const ATTRIBUTES: readonly Attribute[] = Object.entries(TABLE).flatMap(([group, rows]) =>
  rows.map(([id, label, help, shape, fallback, rest]) => ({
    id,
    group,
    label,
    help,
    shape,
    fallback,
    ...rest,
  })),
)

const byId = new Map(ATTRIBUTES.map((attribute) => [attribute.id, attribute]))

export function findAttribute(id: string): Attribute | undefined {
  return byId.get(id)
}

/** For ids written in the source, and those that have been verified. */
export function attributeOf(id: string): Attribute {
  const attribute = byId.get(id)
  if (!attribute) throw new Error(`${id} is not an environment attribute`)
  return attribute
}
