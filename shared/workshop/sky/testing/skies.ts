import { appliesTo, release, type GameVersion } from '#shared/game/versions.ts'
import { readText, type PackFiles } from '#shared/pack/files.ts'
import { buildProject } from '../../build/build-project.ts'
import type { PlainJson } from '../../model/values.ts'
import { gems, places } from '../../testing/projects.ts'
import { ATTRIBUTES } from '../attributes.ts'
import { setting, track } from '../drafts.ts'
import { EASINGS } from '../easing.ts'
import { FORM_RULES } from '../game-rules.ts'
import { DAY_TICKS, EMPTY_SKY, type Ease, type Sky, type Timeline, type Track } from '../model.ts'
import { modifiersOf } from '../modifiers.ts'
import { membersOf, type Shape } from '../shapes.ts'
import { blankValue } from '../values.ts'

export const SKY_VERSIONS = ['1.21.11', '26.1.2', '26.2', '26.3']

export function timeline(id: string, tracks: Track[], fields: Partial<Timeline> = {}): Timeline {
  return { id, name: id, dimensions: ['overworld'], period: DAY_TICKS, tracks, ...fields }
}

export function builtSky(sky: Partial<Sky>, version = '1.21.11', jar?: PackFiles) {
  const { data, problems } = buildProject(
    gems({ sky: { ...EMPTY_SKY, ...sky } }),
    new Map(),
    release(version),
    jar,
  )
  const text = (path: string) => readText(data.get(`data/${path}`)!)
  return {
    data,
    problems,
    places: places(problems).map((place) => place.replace(/ +/g, ' ')),
    paths: [...data.keys()].filter((path) => /timeline|biome|dimension|game_rules/.test(path)).sort(),
    text,
    json: (path: string) => JSON.parse(text(`${path}.json`)),
  }
}

/** Values that between them use every member and every choice that `game` has. */
function examples(shape: Shape, game: GameVersion): PlainJson[] {
  if (shape.kind === 'choice')
    return shape.options.filter((each) => appliesTo(each, game)).map(({ value }) => value)
  if (shape.kind === 'list') return [examples(shape.of, game)]
  if (shape.kind === 'sound') return ['minecraft:music.game', 'minecraft:entity.cat.purr']
  if (shape.kind === 'text') return ['Not "now"']
  if (shape.kind !== 'record') return [blankValue(shape)]
  const columns = shape.members
    .filter((each) => appliesTo(each, game))
    .map((each) => [each.key, examples(each.shape, game)] as const)
  return Array.from({ length: Math.max(...columns.map(([, values]) => values.length)) }, (_, row) => {
    const value = Object.fromEntries(columns.map(([key, values]) => [key, values[row % values.length]!]))
    const more = membersOf(shape, value).slice(shape.members.length)
    return { ...value, ...Object.fromEntries(more.map((each) => [each.key, blankValue(each.shape)])) }
  })
}

/** Every attribute with every modifier, every easing and every rule that `version` has. */
export function everySkyFeature(version: string): Sky {
  const game = release(version)
  const eases: Ease[] = [...EASINGS.keys(), [0.3, -0.5, 0.7, 1.5]]
  const biomes = ['plains', 'desert', 'forest', 'beach', 'taiga', 'river', 'meadow']
  const rounds = biomes.map((biome, round) => ({
    biome,
    uses: ATTRIBUTES.filter((attribute) => appliesTo(attribute, game)).flatMap((attribute) => {
      const modifier = modifiersOf(attribute).filter((each) => appliesTo(each, game))[round]
      return modifier ? { attribute, modifier: modifier.id, values: examples(modifier.shape, game) } : []
    }),
  }))
  const settings = (uses: (typeof rounds)[number]['uses']) =>
    uses.map(({ attribute, modifier, values }) => setting(attribute.id, values.at(-1)!, modifier))
  return {
    ...EMPTY_SKY,
    timelines: rounds.map(({ uses }, round) =>
      timeline(
        `round_${round}`,
        uses.map(({ attribute, modifier, values }, index) =>
          track(attribute.id, modifier, { ...values }, eases[index % eases.length]),
        ),
        { dimensions: ['overworld', 'the_nether', 'the_end'] },
      ),
    ),
    places: [
      { kind: 'dimension', id: 'the_end', settings: settings(rounds[0]!.uses) },
      ...rounds.map(({ biome, uses }) => ({
        kind: 'biome' as const,
        id: biome,
        settings: settings(uses.filter(({ attribute }) => !attribute.wholeDimension)),
      })),
    ],
    rules: Object.fromEntries(
      FORM_RULES.filter((rule) => appliesTo(rule, game) && !rule.feature).map((rule) => [
        rule.key,
        rule.default,
      ]),
    ),
  }
}
