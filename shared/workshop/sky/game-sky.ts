import { remembered } from '#shared/caching.ts'
import { splitId, withoutDefaultNamespace } from '#shared/game/ids.ts'
import { asObject } from '#shared/json/value.ts'
import { tryReadJson, type PackFiles } from '#shared/pack/files.ts'
import { humanise } from '#shared/words.ts'
import { toPlain, type PlainJson, type PlainObject } from '../model/values.ts'
import { findAttribute } from './attributes.ts'
import {
  DIMENSIONS,
  type Bezier,
  type Dimension,
  type Keyframe,
  type Place,
  type Setting,
  type Timeline,
  type Track,
} from './model.ts'
import { findModifier, OVERRIDE } from './modifiers.ts'
import { isPlainObject, type Shape } from './shapes.ts'
import { readValue } from './values.ts'

/** The game's own sources, which a project's changes lie on. */
export interface GameSky {
  readonly dimensions: Readonly<Record<Dimension, { settings: Setting[]; timelines: Timeline[] }>>
  readonly biomes: readonly { id: string; dimension: Dimension; settings: Setting[] }[]
}

export const TIMELINE_TAGS: Readonly<Record<Dimension, string>> = {
  overworld: 'minecraft:in_overworld',
  the_nether: 'minecraft:in_nether',
  the_end: 'minecraft:in_end',
}

export const PLACE_FOLDERS: Readonly<Record<Place['kind'], string>> = {
  dimension: 'dimension_type',
  biome: 'worldgen/biome',
}

export function gamePath(folder: string, id: string): string {
  return `data/minecraft/${folder}/${splitId(id).name}.json`
}

function readFile(jar: PackFiles, folder: string, id: string): PlainObject {
  return toPlain(asObject(tryReadJson(jar.get(gamePath(folder, id)))) ?? {})
}

function tagMembers(jar: PackFiles, folder: string, tag: string, seen: readonly string[] = []): string[] {
  const { values } = readFile(jar, `tags/${folder}`, tag)
  if (!Array.isArray(values) || seen.includes(tag)) return []
  return values
    .filter((id) => typeof id === 'string')
    .flatMap((id) =>
      id.startsWith('#') ? tagMembers(jar, folder, id.slice(1), [...seen, tag]) : splitId(id).name,
    )
}

/** Leaves out attributes and modifiers of versions that are newer than our table. */
function knownEntries<T>(
  map: PlainJson | undefined,
  read: (entry: PlainJson, shape: Shape) => T,
): (T & { attribute: string; modifier: string })[] {
  return Object.entries(isPlainObject(map) ? map : {}).flatMap(([id, entry]) => {
    const attribute = findAttribute(withoutDefaultNamespace(id))
    const named = isPlainObject(entry) && typeof entry.modifier === 'string' ? entry.modifier : OVERRIDE
    const modifier = attribute && findModifier(attribute, named)
    return modifier
      ? [{ attribute: attribute.id, modifier: modifier.id, ...read(entry, modifier.shape) }]
      : []
  })
}

/** The `attributes` of one of the game's dimension types or biomes. */
export function readSettings(attributes: PlainJson | undefined): Setting[] {
  return knownEntries(attributes, (entry, shape) => ({
    value: readValue(shape, isPlainObject(entry) ? (entry.argument ?? entry) : entry),
  }))
}

interface WrittenTrack {
  readonly ease?: string | { cubic_bezier: Bezier }
  readonly keyframes: readonly Keyframe[]
}

/** The `tracks` of one of the game's timelines. */
function readTracks(tracks: PlainJson | undefined): Track[] {
  return knownEntries(tracks, (track, shape) => {
    const { ease = 'linear', keyframes } = track as unknown as WrittenTrack
    return {
      ease: typeof ease === 'string' ? ease : ease.cubic_bezier,
      keyframes: keyframes.map(({ ticks, value }) => ({ ticks, value: readValue(shape, value) })),
    }
  })
}

function readDimension(jar: PackFiles, dimension: Dimension): GameSky['dimensions'][Dimension] {
  const timelines = tagMembers(jar, 'timeline', TIMELINE_TAGS[dimension]).map((id) => {
    const { period_ticks: period, tracks } = readFile(jar, 'timeline', id)
    return {
      id,
      name: `${humanise(id)} timeline`,
      dimensions: [dimension],
      ...(typeof period === 'number' && { period }),
      tracks: readTracks(tracks),
    }
  })
  return { settings: readSettings(readFile(jar, PLACE_FOLDERS.dimension, dimension).attributes), timelines }
}

const BIOME_TAGS: Readonly<Record<Dimension, string>> = {
  overworld: 'is_overworld',
  the_nether: 'is_nether',
  the_end: 'is_end',
}

export const readGameSky = remembered((jar: PackFiles): GameSky => ({
  dimensions: {
    overworld: readDimension(jar, 'overworld'),
    the_nether: readDimension(jar, 'the_nether'),
    the_end: readDimension(jar, 'the_end'),
  },
  biomes: DIMENSIONS.flatMap((dimension) =>
    tagMembers(jar, PLACE_FOLDERS.biome, BIOME_TAGS[dimension])
      .sort()
      .map((id) => ({
        id,
        dimension,
        settings: readSettings(readFile(jar, PLACE_FOLDERS.biome, id).attributes),
      })),
  ),
}))
