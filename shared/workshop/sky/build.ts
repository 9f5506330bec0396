import { isAtLeast, isNewerThanKnown, type GameVersion } from '#shared/game/versions.ts'
import { asObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { tryReadJson } from '#shared/pack/files.ts'
import { count } from '#shared/words.ts'
import type { Builder } from '../build/builder.ts'
import { toPlain } from '../model/values.ts'
import { reportInto } from '../problems.ts'
import { attributeOf } from './attributes.ts'
import { FORM_RULES, ruleSettings } from './game-rules.ts'
import { gamePath, PLACE_FOLDERS, readGameSky, readSettings, TIMELINE_TAGS } from './game-sky.ts'
import {
  DIMENSIONS,
  hasSkyContent,
  type Place,
  type Setting,
  type Sky,
  type Timeline,
  type Track,
} from './model.ts'
import { modifierOf, OVERRIDE } from './modifiers.ts'
import { foldSettings } from './resolve.ts'
import { inOrder } from './tracks.ts'
import { writeValue } from './values.ts'
import { usableSky } from './verify.ts'
import { placeName } from './words.ts'

export function buildSky(build: Builder): void {
  const { sky: drafted } = build.project
  if (!drafted || !hasSkyContent(drafted)) return
  const sky = usableSky(drafted, build.problems, build.game)
  buildRules(build, sky)
  if (sky.timelines.length + sky.places.length === 0 || isTooNew(build)) return
  buildTimelines(build, sky.timelines)
  for (const place of sky.places) {
    const index = drafted.places.findIndex(({ kind, id }) => kind === place.kind && id === place.id)
    const fieldOf = (setting?: Setting): string =>
      `sky.places.${index}.${setting ? `settings.${drafted.places[index]?.settings.indexOf(setting)}.attribute` : 'id'}`
    buildPlace(build, place, fieldOf)
  }
}

/** These files have changed with almost every version, and a guess that is wrong locks the player out. */
function isTooNew({ game, problems }: Builder): boolean {
  if (!isNewerThanKnown(game)) return false
  const message = `Packwright does not know how Minecraft ${game.id} wants timelines, dimensions and biomes written, and a wrong file would stop the world from opening. They are left out.`
  reportInto(problems).warning('sky.timelines', 'sky-game-unknown', message, 'Update Packwright.')
  return true
}

/** A tag brings a timeline into a dimension, so none of the game's files is replaced. */
function buildTimelines(build: Builder, timelines: readonly Timeline[]): void {
  for (const { id, period, tracks } of timelines) {
    build.addData('timeline', build.id(id), {
      // Until there were clocks, every dimension went by the Overworld's time.
      ...(isAtLeast(build.game, '26.1') && { clock: 'minecraft:overworld' }),
      ...(period !== undefined && { period_ticks: period }),
      tracks: Object.fromEntries(
        tracks.map((each) => [`minecraft:${each.attribute}`, writeTrack(each, build.game)]),
      ),
    })
  }
  for (const dimension of DIMENSIONS) {
    const values = timelines
      .filter((each) => each.dimensions.includes(dimension))
      .map(({ id }) => build.id(id))
    if (values.length > 0) build.addData('tags/timeline', TIMELINE_TAGS[dimension], { values })
  }
}

function writeTrack({ attribute, modifier, ease, keyframes }: Track, game: GameVersion): JsonObject {
  const { shape } = modifierOf(attributeOf(attribute), modifier)
  return {
    ...(ease !== 'linear' && { ease: typeof ease === 'string' ? ease : { cubic_bezier: ease } }),
    ...(modifier !== OVERRIDE && { modifier }),
    keyframes: inOrder(keyframes).map(({ ticks, value }) => ({
      ticks,
      value: writeValue(shape, value, game),
    })),
  }
}

function writeSetting({ attribute, modifier, value }: Setting, game: GameVersion): Json {
  const argument = writeValue(modifierOf(attributeOf(attribute), modifier).shape, value, game)
  return modifier === OVERRIDE ? argument : { modifier, argument }
}

type FieldOf = (setting?: Setting) => string

/** The game's own file with only its `attributes` changed, so the land is made as before. */
function buildPlace(build: Builder, place: Place, fieldOf: FieldOf): void {
  const { jar, game } = build
  const report = reportInto(build.problems)
  const name = placeName(place)
  const original = asObject(tryReadJson(jar?.get(gamePath(PLACE_FOLDERS[place.kind], place.id))))
  if (!jar) {
    const message = `${name}: Changing a ${place.kind} needs the game file of Minecraft ${game.id}, which is not on this computer. It is left out.`
    const remedy = 'Start that version once, or choose its game file in Settings. Timelines work without it.'
    return report.warning(fieldOf(), 'sky-needs-jar', message, remedy)
  }
  if (!original) {
    const message = `${name}: Minecraft ${game.id} has no such ${place.kind}. It is left out.`
    return report.warning(
      fieldOf(),
      'sky-place-missing',
      message,
      'It stays in the project for versions that have it.',
    )
  }

  const attributes = { ...asObject(original.attributes) }
  const games = readSettings(toPlain(attributes))
  for (const own of place.settings) {
    const folded = foldSettings(
      games.find(({ attribute }) => attribute === own.attribute),
      own,
    )
    attributes[`minecraft:${own.attribute}`] = writeSetting(folded ?? own, game)
    const about = `${attributeOf(own.attribute).label} (${name})`
    if (!folded)
      report.note(
        fieldOf(own),
        'sky-replaces-modifier',
        `${about}: The game adjusts this here too, and yours takes its place.`,
        'The preview shows the result.',
      )
    const hidden = place.kind === 'dimension' && hiddenBy(build, place.id, own.attribute)
    if (hidden)
      report.warning(
        fieldOf(own),
        'sky-setting-hidden',
        `${about}: You will not see this in ${hidden}, where the game sets its own.`,
        'A timeline has the last word.',
      )
  }
  build.addData(PLACE_FOLDERS[place.kind], `minecraft:${place.id}`, {
    ...original,
    attributes,
    __smithed__: { rules: place.settings.map(weldRule) },
  })
}

/** Without rules the file would replace a terrain pack's copy whole, and with it how that pack makes the land. */
function weldRule({ attribute }: Setting): JsonObject {
  const path = `attributes."minecraft:${attribute}"`
  return { type: 'replace', target: path, source: { type: 'reference', path } }
}

/** The game's higher sources that replace a dimension's value, in words. */
function hiddenBy({ jar }: Builder, dimension: string, attribute: string): string | undefined {
  if (!jar) return undefined
  const { dimensions, biomes } = readGameSky(jar)
  const replaces = (each: Setting | Track): boolean =>
    each.attribute === attribute && each.modifier === OVERRIDE
  const here = biomes.filter((biome) => biome.dimension === dimension)
  const hiding = here.filter(({ settings }) => settings.some(replaces)).length
  const { timelines = [] } = Object.entries(dimensions).find(([id]) => id === dimension)?.[1] ?? {}
  if (timelines.some(({ tracks }) => tracks.some(replaces))) return 'this dimension'
  // A few biomes with a look of their own are what a player expects.
  if (hiding <= here.length / 2) return undefined
  return hiding === here.length ? 'any biome' : `${hiding} of its ${count(here.length, 'biome')}`
}

/** The world remembers each value that it has been given, so that a player's later `/gamerule` is respected. */
function buildRules(build: Builder, { rules, enforceRules }: Sky): void {
  const storage = build.id('game_rules')
  const lines = FORM_RULES.flatMap(({ key, feature }) => {
    const value = rules[key]
    if (value === undefined) return []
    let commands = ruleSettings(key, value, build.game).map((each) => `gamerule ${each.name} ${each.value}`)
    if (commands.length === 0) return []
    // Without its experiment the command cannot be read, which would cost the whole function.
    if (feature) commands = [`function ${build.addFunction(`game_rules/${key}`, commands)}`]
    const given = `{${key}:"${value}"}`
    return [
      ...commands.map((each) =>
        enforceRules ? each : `execute unless data storage ${storage} ${given} run ${each}`,
      ),
      `data merge storage ${storage} ${given}`,
    ]
  })
  if (lines.length > 0) build.onLoad.push(`function ${build.addFunction('game_rules/set', lines)}`)
}
