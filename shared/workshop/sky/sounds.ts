import { appliesTo, type GameVersion } from '#shared/game/versions.ts'
import {
  isPlainObject,
  member,
  number,
  optional,
  options,
  percent,
  record,
  SWITCH,
  type Option,
  type Shape,
} from './shapes.ts'

const NETHER = ['basalt_deltas', 'crimson_forest', 'nether_wastes', 'soul_sand_valley', 'warped_forest']

/** The game's music and ambience. Any other sound can be typed. */
export const SOUNDS: readonly Option[] = [
  ...options('game creative credits dragon end menu under_water', { prefix: 'minecraft:music.' }),
  ...options(
    `badlands bamboo_jungle cherry_grove deep_dark desert dripstone_caves flower_forest forest frozen_peaks grove
    jagged_peaks jungle lush_caves meadow old_growth_taiga snowy_slopes sparse_jungle stony_peaks swamp`,
    { prefix: 'minecraft:music.overworld.' },
  ),
  ...options('sulfur_caves', { prefix: 'minecraft:music.overworld.', since: '26.2' }),
  ...options(NETHER.join(' '), { prefix: 'minecraft:music.nether.' }),
  ...options(
    `cave underwater.loop underwater.loop.additions
    ${NETHER.map((biome) => `${biome}.loop ${biome}.mood ${biome}.additions`).join(' ')}`,
    { prefix: 'minecraft:ambient.' },
  ),
]

export function isKnownSound(id: unknown, game: GameVersion): boolean {
  return SOUNDS.some((sound) => sound.value === id && appliesTo(sound, game))
}

/** A bare id that the game does not know stops the world from opening. As a `sound_id` it is only silent. */
const SOUND: Shape = {
  kind: 'sound',
  write: (id, game) => (isKnownSound(id, game) ? id : { sound_id: id }),
  read: (sound) => (isPlainObject(sound) ? (sound.sound_id ?? '') : sound),
}

const wait = (ticks: number, min = 0): Shape => number(ticks, { min, whole: true, unit: 'seconds' })

const TUNE: Shape = {
  ...record(
    member('sound', 'Music', SOUND),
    member('min_delay', 'Shortest pause', wait(12_000)),
    member('max_delay', 'Longest pause', wait(24_000)),
    optional('replace_current_music', 'Interrupts other music', SWITCH),
  ),
  ordered: ['min_delay', 'max_delay'],
}

export const MUSIC = record(
  optional('default', 'Usual music', TUNE),
  optional('underwater', 'Other music under water', TUNE),
  optional('creative', 'Other music in Creative', TUNE),
)

export const AMBIENT_SOUNDS = record(
  optional('loop', 'A sound that never stops', SOUND),
  optional(
    'mood',
    'A sound in the dark',
    record(
      member('sound', 'Sound', SOUND),
      member('tick_delay', 'Pause', wait(6000, 1)),
      member(
        'block_search_extent',
        'Looks for dark within',
        number(8, { min: 0, max: 1024, whole: true, unit: 'blocks' }),
      ),
      member('offset', 'Heard further off by', number(2, { unit: 'blocks' })),
    ),
  ),
  optional('additions', 'Sounds now and then', {
    kind: 'list',
    noun: 'sound',
    of: record(member('sound', 'Sound', SOUND), member('tick_chance', 'Chance each tick', percent(0.01))),
    read: (additions) => (Array.isArray(additions) ? additions : [additions]),
  }),
)
