import { track } from './drafts.ts'
import { DAY_TICKS, type Timeline } from './model.ts'

export interface Preset extends Omit<Timeline, 'id'> {
  readonly hint: string
  /** A time at which it looks its best. */
  readonly showAt: number
}

const DAILY = { dimensions: ['overworld'], period: DAY_TICKS } satisfies Partial<Timeline>
const EIGHTH_NIGHT = 7 * DAY_TICKS

/** A value that fades in for the last of eight nights. */
function onEighthNight<T>(usual: T, then: T): Record<number, T> {
  const at = (ticks: number): number => EIGHTH_NIGHT + ticks
  return { [at(12_000)]: usual, [at(14_000)]: then, [at(22_000)]: then, [at(23_800)]: usual }
}

/** All are timelines, which need no game file and leave nothing behind when they are removed. */
export const PRESETS: readonly Preset[] = [
  {
    ...DAILY,
    name: 'Misty mornings',
    hint: 'Fog that lifts by noon',
    showAt: 800,
    tracks: [
      track(
        'visual/fog_end_distance',
        'multiply',
        { 0: 0.06, 1500: 0.08, 5500: 1, 19_000: 1 },
        'in_out_sine',
      ),
      track(
        'visual/sky_fog_end_distance',
        'multiply',
        { 0: 0.1, 1500: 0.15, 5500: 1, 19_000: 1 },
        'in_out_sine',
      ),
      track('visual/fog_color', 'alpha_blend', { 500: '#a0e6e8e4', 5500: '#00e6e8e4', 23_000: '#00e6e8e4' }),
    ],
  },
  {
    ...DAILY,
    name: 'Golden evenings',
    hint: 'A long, warm sunset',
    showAt: 11_500,
    tracks: [
      track('visual/sky_color', 'alpha_blend', {
        8500: '#00ff9a5c',
        11_500: '#90e0709a',
        13_500: '#006a3090',
      }),
      track('visual/fog_color', 'alpha_blend', {
        8500: '#00ffc070',
        11_500: '#d0ffb050',
        13_500: '#00c05040',
      }),
      track('visual/cloud_color', 'multiply', {
        8500: '#ffffffff',
        11_500: '#ffffc0a0',
        13_500: '#ffffffff',
      }),
      track('visual/sky_light_color', 'multiply', { 8500: '#ffffff', 11_500: '#ffd0a0', 13_500: '#ffffff' }),
    ],
  },
  {
    ...DAILY,
    name: 'Starry nights',
    hint: 'Deep blue and bright',
    showAt: 16_000,
    tracks: [
      track('visual/sky_color', 'add', {
        12_000: '#000000',
        14_000: '#0a1238',
        22_000: '#0a1238',
        23_800: '#000000',
      }),
      track('visual/star_brightness', 'multiply', { 0: 2 }),
      track('visual/sky_light_factor', 'maximum', { 0: 0.35 }),
    ],
  },
  {
    ...DAILY,
    period: 8 * DAY_TICKS,
    name: 'Blood moon',
    hint: 'Every eighth night is red',
    showAt: EIGHTH_NIGHT + 16_000,
    tracks: [
      track('visual/sky_color', 'add', onEighthNight('#000000', '#480408')),
      track('visual/fog_color', 'add', onEighthNight('#000000', '#701010')),
      track('visual/sky_light_color', 'alpha_blend', onEighthNight('#00ff4030', '#ffff4030')),
    ],
  },
  {
    ...DAILY,
    name: 'Alien world',
    hint: 'Green sky, stars by day',
    showAt: 4000,
    tracks: [
      track('visual/sky_color', 'multiply', { 0: '#50e070' }),
      track('visual/fog_color', 'multiply', { 0: '#e0ff80' }),
      track('visual/cloud_color', 'multiply', { 0: '#ffff90f0' }),
      track('visual/star_brightness', 'maximum', { 0: 0.4 }),
    ],
  },
]
