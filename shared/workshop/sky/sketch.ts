import type { PlainJson } from '../model/values.ts'
import { setting, track } from './drafts.ts'
import type { GameSky } from './game-sky.ts'
import { DAY_TICKS, type Track } from './model.ts'
import { OVERRIDE } from './modifiers.ts'

function dayAndNight(attribute: string, day: PlainJson, night: PlainJson): Track {
  return track(attribute, 'multiply', { 500: day, 11_500: day, 13_500: night, 22_500: night })
}

function circling(attribute: string, atDawn: number): Track {
  return track(attribute, OVERRIDE, { 0: atDawn, [DAY_TICKS]: atDawn + 360 })
}

const DAY: Track[] = [
  dayAndNight('visual/sky_color', '#ffffff', '#020208'),
  dayAndNight('visual/fog_color', '#ffffff', '#101018'),
  dayAndNight('visual/cloud_color', '#ffffffff', '#ff202028'),
  dayAndNight('visual/sky_light_factor', 1, 0.25),
  circling('visual/sun_angle', -90),
  circling('visual/moon_angle', 90),
  circling('visual/star_angle', -90),
  track('visual/star_brightness', 'maximum', { 0: 0, 12_000: 0, 13_500: 0.5, 22_500: 0.5 }),
  track('visual/sunrise_sunset_color', OVERRIDE, {
    800: '#00f0b040',
    11_200: '#00f0b040',
    12_500: '#f0e07030',
    14_000: '#00c04030',
    22_000: '#00c04030',
    23_500: '#f0e07030',
  }),
]

/** A rough day of our own, for the preview alone, when the player's computer has no copy of the game to read. */
export const SKETCHED_SKY: GameSky = {
  dimensions: {
    overworld: {
      settings: [
        setting('visual/sky_color', '#7aa5f8'),
        setting('visual/fog_color', '#c4d8f8'),
        setting('visual/cloud_color', '#d0ffffff'),
      ],
      timelines: [
        { id: 'day', name: 'Sketched day', dimensions: ['overworld'], period: DAY_TICKS, tracks: DAY },
      ],
    },
    the_nether: {
      settings: [setting('visual/fog_color', '#380a0a'), setting('visual/fog_end_distance', 100)],
      timelines: [],
    },
    the_end: { settings: [setting('visual/fog_color', '#1a141c')], timelines: [] },
  },
  biomes: [],
}
