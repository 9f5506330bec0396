import { sameJson } from '#shared/json/value.ts'
import { freeId, idFromName } from '../ids.ts'
import type { PlainJson } from '../model/values.ts'
import { attributeOf, type Attribute } from './attributes.ts'
import { fitsShape } from './check-value.ts'
import { setting, track } from './drafts.ts'
import type { GameSky } from './game-sky.ts'
import { DAY_TICKS, type Dimension, type Setting, type Sky, type Timeline, type Track } from './model.ts'
import { findModifier, modifierOf, OVERRIDE, type Modifier } from './modifiers.ts'
import { blankValue, withinRange } from './values.ts'
import { DIMENSION_NAMES } from './words.ts'

export function withTimeline(sky: Sky, { name, dimensions, period, tracks }: Omit<Timeline, 'id'>): Sky {
  const id = freeId(
    idFromName(name, 'timeline'),
    sky.timelines.map((each) => each.id),
  )
  const timeline = { id, name, dimensions, ...(period !== undefined && { period }), tracks }
  return { ...sky, timelines: [...sky.timelines, timeline] }
}

/** An argument to begin with: one that changes nothing, where the modifier has such. */
export function startingValue({ start, shape }: Modifier, present: PlainJson): PlainJson {
  return start ?? (fitsShape(shape, present) ? present : blankValue(shape))
}

/** Replacing every mob of a place is seldom what is meant, so spawns begin as an overlay. */
export function newSetting(attribute: Attribute, present: PlainJson): Setting {
  const overlay = findModifier(attribute, 'overlay')
  if (overlay) return setting(attribute.id, startingValue(overlay, present), overlay.id)
  return setting(attribute.id, fitsShape(attribute.shape, present) ? present : attribute.fallback)
}

/** A track that begins close to how things are. `valueAt` gives the attribute at a time of the world. */
export function newTrack(attribute: Attribute, length: number, valueAt: (time: number) => PlainJson): Track {
  const quarters = [0, 1, 2, 3].map((quarter) => Math.floor((quarter * length) / 4))
  const [, early = 0, , late = 0] = quarters
  // A few keyframes would make the sun swing to and fro, so its track shifts the game's own path.
  if (attribute.shape.kind === 'number' && attribute.shape.unit === 'degrees')
    return track(attribute.id, 'add', { [early]: 0, [late]: 0 })
  const at = (ticks: number): Setting => newSetting(attribute, valueAt(ticks))
  const varies = quarters.some((ticks) => !sameJson(at(ticks).value, at(0).value))
  const values = (varies ? quarters : [early, late]).map((ticks) => [ticks, at(ticks).value] as const)
  return track(attribute.id, at(0).modifier, Object.fromEntries(values))
}

/** Keyframes keep their values if the new modifier takes the same kind. */
export function withModifier(
  old: Track,
  from: Modifier | undefined,
  to: Modifier,
  present: PlainJson,
): Track {
  const keeps = from?.shape === to.shape
  const keyframes = old.keyframes.map((each) =>
    keeps ? each : { ...each, value: startingValue(to, present) },
  )
  return { ...old, modifier: to.id, keyframes }
}

/** How many ticks of a timeline to draw: its period, or whole days to past its last keyframe. */
export function lengthOf({ period, tracks }: Timeline): number {
  if (period !== undefined) return Math.max(1, Math.round(period))
  const last = Math.max(0, ...tracks.flatMap(({ keyframes }) => keyframes.map(({ ticks }) => ticks)))
  return (Math.floor(last / DAY_TICKS) + 1) * DAY_TICKS
}

/** Keyframes keep their ticks if they all fit, and are otherwise squeezed together. */
export function withPeriod(timeline: Timeline, period: number | undefined): Timeline {
  const { period: _old, ...rest } = timeline
  if (period === undefined) return rest
  const ticks = timeline.tracks.flatMap(({ keyframes }) => keyframes.map((each) => each.ticks))
  const last = Math.max(0, ...ticks)
  const scale = last <= period ? 1 : period / Math.max(last, lengthOf(timeline))
  const tracks = timeline.tracks.map((each) => ({
    ...each,
    keyframes: each.keyframes.map((keyframe) => ({ ...keyframe, ticks: Math.round(keyframe.ticks * scale) })),
  }))
  return { ...rest, period, tracks }
}

/** A fixed value on top would shine all night, so it takes on the dimming that the game's day gives it. */
function allDayTrack({ attribute, modifier, value }: Setting, games: readonly Timeline[]): Track {
  const dimming = games
    .flatMap(({ period, tracks }) => (period === DAY_TICKS ? tracks : []))
    .find((each) => each.attribute === attribute && each.modifier === 'multiply')
  const { shape, apply } = modifierOf(attributeOf(attribute), dimming?.modifier ?? modifier)
  if (!dimming || modifier !== OVERRIDE) return track(attribute, modifier, { 6000: value })
  const keyframes = dimming.keyframes.map((each) => ({
    ...each,
    value: withinRange(shape, apply(value, each.value)),
  }))
  return { ...dimming, modifier, keyframes }
}

/** Turns a dimension's verified setting into a timeline, which works above every biome. */
export function liftedToTimeline(sky: Sky, game: GameSky, dimension: Dimension, lifted: Setting): Sky {
  const places = sky.places.map((place) =>
    place.kind === 'dimension' && place.id === dimension
      ? { ...place, settings: place.settings.filter(({ attribute }) => attribute !== lifted.attribute) }
      : place,
  )
  return withTimeline(
    { ...sky, places },
    {
      name: `${attributeOf(lifted.attribute).label} (${DIMENSION_NAMES[dimension]})`,
      dimensions: [dimension],
      period: DAY_TICKS,
      tracks: [allDayTrack(lifted, game.dimensions[dimension].timelines)],
    },
  )
}
