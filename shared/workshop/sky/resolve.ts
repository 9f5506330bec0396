import type { PlainJson } from '../model/values.ts'
import { attributeOf, type Attribute } from './attributes.ts'
import type { GameSky } from './game-sky.ts'
import type { Dimension, Place, Setting, Sky, Timeline } from './model.ts'
import { modifierOf, OVERRIDE } from './modifiers.ts'
import { sampleTrack } from './tracks.ts'
import { isGradual, mixValues, withinRange } from './values.ts'
import { placeName } from './words.ts'

/** Where and when a player stands. */
export interface Viewpoint {
  readonly dimension: Dimension
  readonly biome?: string
  /** A second biome close by, and its part of the surroundings, from 0 to 1. */
  readonly border?: { readonly biome: string; readonly share: number }
  /** Ticks since the world's first morning. */
  readonly time: number
}

/** What one source did to a value. */
export interface Step {
  readonly source: string
  /** From the project, and not from the game. */
  readonly own: boolean
  readonly modifier: string
  readonly result: PlainJson
}

export interface Resolved {
  readonly value: PlainJson
  /** Lowest first. With none, the value is the attribute's default. */
  readonly steps: readonly Step[]
}

/**
 * A file has room for one entry an attribute. This is the entry that does what the game's and then the project's
 * would, or undefined when there is none.
 */
export function foldSettings(games: Setting | undefined, own: Setting): Setting | undefined {
  if (!games || own.modifier === OVERRIDE) return own
  const attribute = attributeOf(own.attribute)
  const { apply, chains } = modifierOf(attribute, own.modifier)
  if (games.modifier === OVERRIDE)
    return { ...games, value: withinRange(attribute.shape, apply(games.value, own.value)) }
  return chains && games.modifier === own.modifier
    ? { ...own, value: apply(games.value, own.value) }
    : undefined
}

/**
 * An attribute's value in clear weather, from the game's sources in their order: the default, the dimension, the
 * biome, then each timeline. `sky` holds only what `usableSky` lets through.
 */
export function resolveAttribute(attribute: Attribute, game: GameSky, sky: Sky, view: Viewpoint): Resolved {
  const steps: Step[] = []
  const latest = (): PlainJson => steps.at(-1)?.result ?? attribute.fallback
  const isOfIt = (each: { attribute: string }): boolean => each.attribute === attribute.id

  function inPlace(kind: Place['kind'], id: string, games: readonly Setting[] = []): Step[] {
    const ofGame = games.find(isOfIt)
    const own = sky.places.find((place) => place.kind === kind && place.id === id)?.settings.find(isOfIt)
    const setting = own ? (foldSettings(ofGame, own) ?? own) : ofGame
    if (!setting) return []
    const result = modifierOf(attribute, setting.modifier).apply(latest(), setting.value)
    return [{ source: placeName({ kind, id }), own: !!own, modifier: setting.modifier, result }]
  }
  const inBiome = (id: string): Step[] =>
    inPlace('biome', id, game.biomes.find((biome) => biome.id === id)?.settings)

  function inTimeline({ name, id, period, tracks }: Timeline, own: boolean): void {
    const track = tracks.find(isOfIt)
    if (!track) return
    const result = modifierOf(attribute, track.modifier).apply(
      latest(),
      sampleTrack(track, period, view.time),
    )
    steps.push({ source: name || id, own, modifier: track.modifier, result })
  }

  const dimension = game.dimensions[view.dimension]
  steps.push(...inPlace('dimension', view.dimension, dimension.settings))
  const here = view.biome === undefined ? [] : inBiome(view.biome)
  const { border } = view
  steps.push(...(border ? atBorder(attribute, latest(), here, inBiome(border.biome), border.share) : here))
  for (const timeline of dimension.timelines) inTimeline(timeline, false)
  for (const timeline of sky.timelines)
    if (timeline.dimensions.includes(view.dimension)) inTimeline(timeline, true)
  return { value: withinRange(attribute.shape, latest()), steps }
}

/** Looks blend from biome to biome, each after its own modifier. Anything else is that of the nearer one. */
function atBorder(
  attribute: Attribute,
  below: PlainJson,
  here: Step[],
  there: Step[],
  share: number,
): Step[] {
  const both = [...here, ...there]
  const blends = attribute.id.startsWith('visual/') && isGradual(attribute.shape) && share > 0 && share < 1
  if (!blends || both.length === 0) return share > 0.5 ? there : here
  return [
    {
      source: both.map(({ source }) => source).join(' and '),
      own: both.some(({ own }) => own),
      modifier: 'alpha_blend',
      result: mixValues(attribute.shape, here[0]?.result ?? below, there[0]?.result ?? below, share),
    },
  ]
}
