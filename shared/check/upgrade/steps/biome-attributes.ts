import { dataPath } from '#shared/game/resource-path.ts'
import {
  asNumber,
  asObject,
  asString,
  isObject,
  oneOrMany,
  sameJson,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { defined, hasAny } from '../json-edit.ts'
import { ignored } from '../note.ts'
import type { Move, Site, Step } from '../step.ts'
import { isInTag, type BiomeTag } from './biome-tags.ts'
import { addAttributes, OVERWORLD_MUSIC, SKY_ATTRIBUTES, track } from './vanilla-surroundings.ts'

const COLORS = ['fog_color', 'sky_color', 'water_fog_color']
const RESHAPED = ['particle', 'ambient_sound', 'mood_sound', 'additions_sound', 'music']
const COLORS_THAT_STAY = ['water_color', 'grass_color', 'foliage_color', 'dry_foliage_color']
const REMOVED_TAGS = [
  'snow_golem_melts',
  'increased_fire_burnout',
  'plays_underwater_music',
  'has_closer_water_fog',
  'without_patrol_spawns',
]
const DEFAULTS = { 'visual/water_fog_color': '#050533', 'audio/music_volume': 1 }
/** The End's sky used to darken the fog of its biomes by this much. */
const END_FOG = 0.15

export const biomeAttributes: Step = {
  id: 'biome-attributes',
  since: '1.21.11',
  hint: /"(?:water_)?fog_color"|"sky_color"/,
  moves: [
    ...COLORS.map((color): Move => ({
      shape: 'biome',
      from: ['effects', color],
      to: ['attributes', `minecraft:visual/${color}`],
    })),
    { shape: 'biome', from: ['effects', 'music_volume'], to: ['attributes', 'minecraft:audio/music_volume'] },
    ...RESHAPED.map((field): Move => ({ shape: 'biome', from: ['effects', field] })),
  ],
  objects: {
    biome(biome, site) {
      const effects = asObject(biome.effects)
      // A biome that has attributes too was written for versions on both sides.
      if (!effects || !hasAny(effects, COLORS) || biome.attributes !== undefined) return
      if (oneOrMany(effects.music).length > 1)
        site.leave(ignored('A biome can now have only one piece of music, so it keeps its likeliest.'))
      site.edit(
        ignored('A biome’s sky, fog, particles, sounds and music move to its environment attributes.'),
        () => migrate(biome, effects, site),
      )
    },
  },
  pack(pack, site) {
    for (const tag of REMOVED_TAGS) {
      const path = dataPath('tags/worldgen/biome', tag, pack.game)
      const members = oneOrMany(asObject(pack.json(path))?.values).map(
        (value) => asString(asObject(value)?.id ?? value) ?? '#',
      )
      if (
        members.every((id) => id.startsWith('#') || pack.get(dataPath('worldgen/biome', id, pack.game))) ||
        site.age(path) === 'newer'
      )
        continue
      site.leave(
        path,
        ignored(
          `The tag “${tag}” became a setting in each biome, and this pack does not have all the biomes that it lists.`,
        ),
      )
    }
  },
}

function migrate(biome: JsonObject, effects: JsonObject, { resource, pack }: Site): void {
  const isIn = (tag: BiomeTag): boolean => isInTag(`${resource.namespace}:${resource.name}`, tag, pack)
  const particle = asObject(effects.particle)
  const isUnderwater = isIn('plays_underwater_music') || isIn('is_ocean') || isIn('is_river')
  const attributes = defined({
    'visual/fog_color': hexOf(effects.fog_color, isIn('is_end') ? END_FOG : 1),
    'visual/sky_color': hexOf(effects.sky_color),
    'visual/water_fog_color': hexOf(effects.water_fog_color),
    'visual/water_fog_end_distance': isIn('has_closer_water_fog')
      ? { modifier: 'multiply', argument: 0.85 }
      : undefined,
    'visual/ambient_particles': particle && [
      defined({ particle: particle.options, probability: particle.probability }),
    ],
    'audio/ambient_sounds': defined({
      loop: effects.ambient_sound,
      mood: effects.mood_sound,
      additions: effects.additions_sound,
    }),
    'audio/background_music': musicOf(effects.music, isUnderwater),
    'audio/music_volume': effects.music_volume,
    'gameplay/snow_golem_melts': isIn('snow_golem_melts') || undefined,
    'gameplay/increased_fire_burnout': isIn('increased_fire_burnout') || undefined,
    'gameplay/can_pillager_patrol_spawn': isIn('without_patrol_spawns') ? false : undefined,
  })
  // The game's own biomes leave out what their dimension supplies. Another biome could be placed in any dimension.
  const isVanilla = resource.namespace === 'minecraft' && !isIn('is_nether')
  const { 'visual/sky_color': sky, ...supplied } = SKY_ATTRIBUTES[isIn('is_end') ? 'the_end' : 'overworld']
  const implied: JsonObject = {
    ...DEFAULTS,
    ...(isVanilla && supplied),
    ...(isVanilla && isIn('is_end') && defined({ 'visual/sky_color': sky })),
  }
  for (const [name, value] of Object.entries(implied))
    if (sameJson(attributes[name] ?? null, value)) delete attributes[name]
  if (resource.namespace === 'minecraft' && isIn('is_nether')) {
    delete attributes['visual/sky_color']
    delete attributes['gameplay/snow_golem_melts']
  }
  addAttributes(biome, attributes)
  for (const field of [...COLORS, ...RESHAPED, 'music_volume']) delete effects[field]
  Object.assign(
    effects,
    defined(Object.fromEntries(COLORS_THAT_STAY.map((field) => [field, hexOf(effects[field])]))),
  )
}

function hexOf(color: Json | undefined, brightness = 1): Json | undefined {
  const packed = asNumber(color)
  if (packed === undefined) return color
  const channels = [16, 8, 0].map((shift) => Math.floor(((packed >> shift) & 0xff) * brightness))
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`
}

function musicOf(music: Json | undefined, isUnderwater: boolean): JsonObject | undefined {
  const underwater = isUnderwater ? track('under_water') : undefined
  if (music === undefined) return underwater && { ...OVERWORLD_MUSIC, underwater }
  const [likeliest] = oneOrMany(music)
    .filter(isObject)
    .toSorted((a, b) => (asNumber(b.weight) ?? 0) - (asNumber(a.weight) ?? 0))
  const chosen = asObject(likeliest?.data)
  if (chosen?.replace_current_music === false) delete chosen.replace_current_music
  return defined({ default: chosen, underwater })
}
