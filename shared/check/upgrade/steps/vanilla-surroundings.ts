import { cloneJson, type Json, type JsonObject } from '#shared/json/value.ts'
import { defined, idKey, objectAt } from '../json-edit.ts'

/** What the game's own dimensions began to supply in 1.21.11. Until then it was built into the sky of each. */

const CAVE_SOUNDS = {
  mood: { sound: 'minecraft:ambient.cave', tick_delay: 6000, block_search_extent: 8, offset: 2 },
}

export function track(name: string): JsonObject {
  return { sound: `minecraft:music.${name}`, min_delay: 12000, max_delay: 24000 }
}

export const OVERWORLD_MUSIC = { default: track('game'), creative: track('creative') }

export type Sky = 'overworld' | 'the_nether' | 'the_end'

export const SKY_ATTRIBUTES: Readonly<Record<Sky, JsonObject>> = {
  overworld: {
    'visual/fog_color': '#c0d8ff',
    'visual/sky_color': '#78a7ff',
    'audio/ambient_sounds': CAVE_SOUNDS,
    'audio/background_music': OVERWORLD_MUSIC,
  },
  the_nether: {
    'visual/fog_start_distance': 10,
    'visual/fog_end_distance': 96,
    'visual/sky_light_color': '#7a7aff',
    'visual/sky_light_factor': 0,
  },
  the_end: {
    'visual/fog_color': '#181318',
    'visual/sky_color': '#000000',
    'visual/sky_light_color': '#e580ff',
    'visual/sky_light_factor': 0,
    'audio/ambient_sounds': CAVE_SOUNDS,
    'audio/background_music': { default: { ...track('end'), min_delay: 6000, replace_current_music: true } },
  },
}

/** Adds attributes under their full ids. Those that the file already has are kept. */
export function addAttributes(
  node: JsonObject,
  attributes: Readonly<Record<string, Json | undefined>>,
): void {
  for (const [name, value] of Object.entries(defined(attributes))) {
    const map = objectAt(node, 'attributes')
    if (!idKey(map, name)) map[`minecraft:${name}`] = cloneJson(value)
  }
}

/** The sky of a dimension type in the form of 1.21.11. */
export function skyOf({ skybox }: JsonObject): Sky {
  if (skybox === 'end') return 'the_end'
  return skybox === 'none' ? 'the_nether' : 'overworld'
}
