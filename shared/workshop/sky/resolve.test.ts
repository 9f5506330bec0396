import { describe, expect, test } from 'vitest'
import type { PlainJson } from '../model/values.ts'
import { attributeOf } from './attributes.ts'
import { setting, track } from './drafts.ts'
import { curveOf, EASINGS } from './easing.ts'
import type { GameSky } from './game-sky.ts'
import { EMPTY_SKY, type Place, type Setting, type Sky } from './model.ts'
import { modifierOf } from './modifiers.ts'
import { resolveAttribute, type Viewpoint } from './resolve.ts'
import { timeline } from './testing/skies.ts'
import { sampleTrack } from './tracks.ts'

const bare = { settings: [], timelines: [] }
const NOTHING: GameSky = { dimensions: { overworld: bare, the_nether: bare, the_end: bare }, biomes: [] }

const overworld = (...settings: Setting[]): Place => ({ kind: 'dimension', id: 'overworld', settings })
const biome = (id: string, ...settings: Setting[]): Place => ({ kind: 'biome', id, settings })

const resolved = (id: string, sky: Partial<Sky>, view: Partial<Viewpoint> = {}) =>
  resolveAttribute(
    attributeOf(id),
    NOTHING,
    { ...EMPTY_SKY, ...sky },
    { dimension: 'overworld', time: 0, ...view },
  )

const SKY = 'visual/sky_color'
const WATER = 'visual/water_fog_end_distance'
const GIFT = 'gameplay/cat_waking_up_gift_chance'

describe("the worked examples of 1.21.11's changelog", () => {
  test('96 × 0.85 is 81.6 in the plains, and elsewhere it stays 96', () => {
    const places = [overworld(setting(WATER, 96)), biome('plains', setting(WATER, 0.85, 'multiply'))]
    expect(resolved(WATER, { places }, { biome: 'plains' }).value).toBe(81.6)
    expect(resolved(WATER, { places }, { biome: 'desert' }).value).toBe(96)
  })

  test('red plains win over a green Overworld', () => {
    const places = [overworld(setting(SKY, '#00ff00')), biome('plains', setting(SKY, '#ff0000'))]
    expect(resolved(SKY, { places }, { biome: 'plains' }).value).toBe('#ff0000')
    expect(resolved(SKY, { places }, { biome: 'forest' }).value).toBe('#00ff00')
  })

  test('the sky shifts from red plains to a yellow desert, but water boils only in the nearer biome', () => {
    const boils = 'gameplay/water_evaporates'
    const places = [
      biome('plains', setting(SKY, '#ff0000')),
      biome('desert', setting(SKY, '#ffff00'), setting(boils, true)),
    ]
    const walk = (id: string) =>
      [0, 0.4, 0.6, 1].map(
        (share) => resolved(id, { places }, { biome: 'plains', border: { biome: 'desert', share } }).value,
      )
    expect(walk(SKY)).toEqual(['#ff0000', '#ff6600', '#ff9900', '#ffff00'])
    expect(walk(boils)).toEqual([false, false, true, true])
  })

  test('a timeline holds red, turns magenta and comes back to red as it repeats', () => {
    const timelines = [
      timeline('t', [track(SKY, 'override', { 0: '#ff0000', 1000: '#ff0000', 6000: '#ff00ff' })]),
    ]
    const colours = [0, 500, 1000, 3500, 6000, 15_000, 24_000, 30_000].map(
      (time) => resolved(SKY, { timelines }, { time }).value,
    )
    expect(colours).toEqual([
      '#ff0000',
      '#ff0000',
      '#ff0000',
      '#ff007f',
      '#ff00ff',
      '#ff007f',
      '#ff0000',
      '#ff00ff',
    ])
  })

  test('the cat gift chance is 0.7 from tick 23667 round to 362, and the timeline only ever raises it', () => {
    const timelines = [timeline('t', [track(GIFT, 'maximum', { 362: 0, 23_667: 0.7 }, 'constant')])]
    const day = (places: Place[]) =>
      [0, 361, 362, 12_000, 23_666, 23_667, 24_100].map(
        (time) => resolved(GIFT, { timelines, places }, { time }).value,
      )
    expect(day([])).toEqual([0.7, 0.7, 0, 0, 0, 0.7, 0.7])
    expect(day([overworld(setting(GIFT, 0.5))])).toEqual([0.7, 0.7, 0.5, 0.5, 0.5, 0.7, 0.7])
  })
})

test('sources apply in the order dimension, biome, timelines, and each is named', () => {
  const sky = {
    places: [biome('plains', setting(WATER, 10, 'add')), overworld(setting(WATER, 50))],
    timelines: [
      timeline('double', [track(WATER, 'multiply', { 0: 2 })]),
      timeline('elsewhere', [track(WATER, 'override', { 0: 1 })], { dimensions: ['the_end'] }),
      timeline('less', [track(WATER, 'subtract', { 0: 5 })]),
    ],
  }
  const { steps } = resolved(WATER, sky, { biome: 'plains' })
  expect(steps.map(({ source, result }) => `${source} ${result}`)).toEqual([
    'Overworld 50',
    'Plains 60',
    'double 120',
    'less 115',
  ])
})

test('only the end result is brought into range', () => {
  const places = [overworld(setting(GIFT, 3, 'add'))]
  expect(resolved(GIFT, { places }).value).toBe(1)
  expect(
    resolved(GIFT, { places, timelines: [timeline('t', [track(GIFT, 'multiply', { 0: 0.25 })])] }).value,
  ).toBe(0.75)
})

test.each<[string, string, PlainJson, PlainJson, PlainJson]>([
  [WATER, 'minimum', 96, 20, 20],
  [WATER, 'alpha_blend', 100, { value: 20, alpha: 0.25 }, 80],
  [SKY, 'add', '#f01020', '#201001', '#ff2021'],
  [SKY, 'subtract', '#f01020', '#202001', '#d0001f'],
  [SKY, 'multiply', '#ff8040', '#8080ff', '#804040'],
  [SKY, 'alpha_blend', '#ff0000', '#330000ff', '#cc0033'],
  [SKY, 'blend_to_gray', '#c80000', { brightness: 0.5, factor: 0.5 }, '#730f0f'],
  ['visual/cloud_color', 'add', '#80101010', '#101010', '#80202020'],
  ['visual/cloud_color', 'multiply', '#ccffffff', '#80ff0000', '#66ff0000'],
  ['visual/cloud_color', 'alpha_blend', '#00000000', '#80ff0000', '#80ff0000'],
])('%s with %s turns %j and %j into %j', (id, modifier, value, argument, result) => {
  expect(modifierOf(attributeOf(id), modifier).apply(value, argument)).toEqual(result)
})

test.each(Object.entries({ and: '0001', nand: '1110', or: '0111', nor: '1000', xor: '0110', xnor: '1001' }))(
  '%s has the truth table %s',
  (id, table) => {
    const { apply } = modifierOf(attributeOf('gameplay/fast_lava'), id)
    expect([0, 1, 2, 3].map((bits) => Number(apply(bits > 1, bits % 2 === 1))).join('')).toBe(table)
  },
)

describe('a track', () => {
  const sample = (values: Record<number, PlainJson>, period: number | undefined, ...times: number[]) =>
    times.map((time) => sampleTrack(track(WATER, 'override', values), period, time))

  test('without a period holds its first and last values', () => {
    expect(sample({ 100: 10, 200: 20 }, undefined, 0, 150, 999_999)).toEqual([10, 15, 20])
  })

  test('jumps between two keyframes on one tick', () => {
    const keyframes = [
      { ticks: 6000, value: 360 },
      { ticks: 6000, value: 0 },
    ]
    const circle = { ...track('visual/sun_angle', 'override', {}), keyframes }
    expect([0, 6000, 12_000].map((time) => sampleTrack(circle, 24_000, time))).toEqual([270, 0, 90])
  })

  test('blends the arguments of a blend', () => {
    const blend = track(WATER, 'alpha_blend', { 0: { value: 0, alpha: 0 }, 100: { value: 50, alpha: 1 } })
    expect(sampleTrack(blend, undefined, 50)).toEqual({ value: 25, alpha: 0.5 })
  })
})

describe('easings', () => {
  test('there are 32, and all but constant lead from 0 to 1', () => {
    expect(EASINGS.size).toBe(32)
    for (const [id, { curve }] of EASINGS) {
      expect(curve(0), id).toBeCloseTo(0)
      expect(curve(1), id).toBeCloseTo(id === 'constant' ? 0 : 1)
    }
  })

  // By the usual formulas, which easings.net gives.
  test.each([
    ['in_sine', 0.5, 0.2929],
    ['out_quad', 0.25, 0.4375],
    ['in_out_cubic', 0.75, 0.9375],
    ['in_quart', 0.5, 0.0625],
    ['out_quint', 0.5, 0.96875],
    ['in_expo', 0.5, 0.03125],
    ['out_circ', 0.5, 0.866],
    ['in_back', 0.5, -0.0877],
    ['in_out_back', 0.25, -0.0997],
    ['out_elastic', 0.1, 1.25],
    ['in_out_elastic', 0.4, -0.1175],
    ['out_bounce', 0.5, 0.7656],
    ['out_bounce', 0.8, 0.94],
    ['in_out_bounce', 0.25, 0.1172],
  ])('%s at %d is %d', (id, time, share) => expect(curveOf(id)(time)).toBeCloseTo(share, 3))

  test('a cubic Bézier is read by its x, as in CSS', () => {
    expect(curveOf([0.25, 0.1, 0.25, 1])(0.5)).toBeCloseTo(0.8024, 3)
    expect(curveOf([0, 0, 1, 1])(0.3)).toBeCloseTo(0.3, 6)
  })
})
