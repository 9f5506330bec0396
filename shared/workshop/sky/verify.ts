import { isLegalId } from '#shared/game/ids.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import { isEntryId } from '../ids.ts'
import { reportInto, type ProjectProblem } from '../problems.ts'
import { checkNumber, FRACTION } from '../verify/values.ts'
import { findAttribute } from './attributes.ts'
import { checkSince, checkValue, TOO_NEW, type Checking } from './check-value.ts'
import { EASINGS } from './easing.ts'
import { checkRule, ruleLabel } from './game-rules.ts'
import {
  DIMENSIONS,
  FIRST_SKY_VERSION,
  type Place,
  type Setting,
  type Sky,
  type Timeline,
  type Track,
} from './model.ts'
import { findModifier } from './modifiers.ts'
import type { Shape } from './shapes.ts'
import { placeName } from './words.ts'

/** Such a problem costs one setting, track or rule, and never the rest of the project. */
export function isSkyProblem({ entry, field }: ProjectProblem): boolean {
  return !entry && field.startsWith('sky.')
}

/** Runs the checks of one thing, and says whether it may be written. */
type Passes = (name: string, check: (checking: Checking) => void) => boolean

/**
 * The part of `sky` that the game accepts, with a problem for everything else. The build and the preview both read
 * this alone, because one wrong value in these files stops a world from opening.
 */
export function usableSky(sky: Sky, problems: ProjectProblem[], game?: GameVersion): Sky {
  const passes: Passes = (name, check) => {
    const found: ProjectProblem[] = []
    check({ report: reportInto(found), game })
    const stops = ({ severity, code }: ProjectProblem): boolean => severity === 'error' || code === TOO_NEW
    for (const problem of found)
      problems.push({
        ...problem,
        message: `${name}: ${problem.message}${stops(problem) ? ' It is left out.' : ''}`,
      })
    return !found.some(stops)
  }
  const rules = Object.entries(sky.rules).filter(([key, value]) =>
    passes(`Game rule “${ruleLabel(key)}”`, (checking) => checkRule(checking, key, value)),
  )
  return {
    ...sky,
    places: sky.places.flatMap((place, index) => usablePlace(passes, place, sky.places.slice(0, index))),
    timelines: sky.timelines.flatMap((each, index) =>
      usableTimeline(passes, each, sky.timelines.slice(0, index)),
    ),
    rules: Object.fromEntries(rules),
  }
}

const labelOf = ({ attribute }: Setting | Track): string => findAttribute(attribute)?.label ?? attribute

function usablePlace(passes: Passes, place: Place, earlier: readonly Place[]): Place[] {
  const { kind, id } = place
  const field = `sky.places.${earlier.length}`
  const isSound = passes(placeName(place), (checking) => {
    const exists =
      kind === 'dimension' ? DIMENSIONS.some((each) => each === id) : isLegalId(`minecraft:${id}`)
    if (!exists) checking.report.error(`${field}.id`, 'bad-id', `The game has no such ${kind}.`, 'Remove it.')
    if (earlier.some((other) => other.kind === kind && other.id === id))
      checking.report.error(`${field}.id`, 'duplicate-id', 'This place is listed twice.', 'Remove one.')
    if (place.settings.length > 0)
      checkSince(checking, `${field}.id`, `Changing a ${kind}`, FIRST_SKY_VERSION)
  })
  const settings = place.settings.filter((setting, index) =>
    passes(`${labelOf(setting)} (${placeName(place)})`, (checking) => {
      const at = `${field}.settings.${index}`
      const shape = checkHead(checking, at, setting, place.settings.slice(0, index))
      if (shape) checkValue(checking, `${at}.value`, shape, setting.value)
      if (kind === 'biome' && findAttribute(setting.attribute)?.wholeDimension)
        checking.report.error(
          `${at}.attribute`,
          'sky-not-for-biomes',
          'A biome cannot have its own.',
          'Set it for the dimension.',
        )
    }),
  )
  return isSound && settings.length > 0 ? [{ ...place, settings }] : []
}

/** Checks the attribute and the modifier, and returns the shape that values must have. */
function checkHead(
  checking: Checking,
  field: string,
  entry: Setting | Track,
  earlier: readonly (Setting | Track)[],
): Shape | undefined {
  const { report } = checking
  const attribute = findAttribute(entry.attribute)
  const modifier = attribute && findModifier(attribute, entry.modifier)
  if (!modifier) {
    const what = attribute ? `way to change it, “${entry.modifier}”` : 'setting'
    report.error(`${field}.attribute`, 'sky-unknown-attribute', `The game has no such ${what}.`, 'Remove it.')
    return undefined
  }
  if (earlier.some((other) => other.attribute === entry.attribute))
    report.error(`${field}.attribute`, 'duplicate-id', 'This is set twice.', 'Remove one.')
  checkSince(checking, `${field}.attribute`, 'This', attribute.since)
  if (!attribute.since) checkSince(checking, `${field}.modifier`, `“${modifier.label}”`, modifier.since)
  return modifier.shape
}

function usableTimeline(passes: Passes, timeline: Timeline, earlier: readonly Timeline[]): Timeline[] {
  const { id, period, dimensions } = timeline
  const field = `sky.timelines.${earlier.length}`
  const name = `“${timeline.name || id}”`
  const isSound = passes(`Timeline ${name}`, (checking) => {
    const { report } = checking
    if (!isEntryId(id))
      report.error(
        `${field}.id`,
        'bad-id',
        `“${id}” cannot be an id in the game.`,
        'Use small letters, digits and _ only.',
      )
    if (earlier.some((other) => other.id === id))
      report.error(`${field}.id`, 'duplicate-id', `Another timeline has the id “${id}”.`, 'Change one.')
    if (period !== undefined) checkNumber(report, `${field}.period`, period, { min: 1, whole: true })
    if (dimensions.length === 0)
      report.note(
        `${field}.dimensions`,
        'sky-timeline-off',
        'It is switched off.',
        'Tick a dimension to use it.',
      )
    checkSince(checking, `${field}.name`, 'A timeline', FIRST_SKY_VERSION)
  })
  const tracks = timeline.tracks.filter((track, index) =>
    passes(`${labelOf(track)} in ${name}`, (checking) => {
      const at = `${field}.tracks.${index}`
      const shape = checkHead(checking, at, track, timeline.tracks.slice(0, index))
      checkEase(checking, `${at}.ease`, track)
      if (shape) checkKeyframes(checking, `${at}.keyframes`, track, shape, period)
    }),
  )
  return isSound && tracks.length > 0 && dimensions.length > 0 ? [{ ...timeline, tracks }] : []
}

function checkEase({ report }: Checking, field: string, { ease }: Track): void {
  if (typeof ease !== 'string')
    ease.forEach((each, index) =>
      checkNumber(report, `${field}.${index}`, each, index % 2 === 0 ? FRACTION : {}),
    )
  else if (!EASINGS.has(ease))
    report.error(field, 'sky-bad-value', `The game has no curve “${ease}”.`, 'Choose another.')
}

function checkKeyframes(
  checking: Checking,
  field: string,
  { keyframes }: Track,
  shape: Shape,
  period = Infinity,
): void {
  const { report } = checking
  if (keyframes.length === 0) report.error(field, 'sky-no-keyframes', 'It has no keyframes.', 'Add one.')
  const onTick = new Map<number, number>()
  keyframes.forEach(({ ticks, value }, index) => {
    const at = `${field}.${index}`
    if (ticks > period) {
      const message = `A keyframe at tick ${ticks} lies past the end of the timeline, at ${period}.`
      report.error(`${at}.ticks`, 'sky-keyframe-late', message, 'Move it, or make the timeline longer.')
    } else checkNumber(report, `${at}.ticks`, ticks, { min: 0, whole: true })
    onTick.set(ticks, (onTick.get(ticks) ?? 0) + 1)
    if (onTick.get(ticks) === 3)
      report.error(
        `${at}.ticks`,
        'sky-keyframes-crowded',
        `More than two keyframes are on tick ${ticks}.`,
        'Move one.',
      )
    checkValue(checking, `${at}.value`, shape, value)
  })
}
