import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { LATEST_RELEASE, release } from '#shared/game/versions.ts'
import { buildProject } from '../build/build-project.ts'
import { exportDatabase } from '../database/export.ts'
import type { PlainJson } from '../model/values.ts'
import { gems, item } from '../testing/projects.ts'
import { verifyProject } from '../verify/project.ts'
import { ATTRIBUTES } from './attributes.ts'
import { fitsShape } from './check-value.ts'
import { setting, track } from './drafts.ts'
import { liftedToTimeline, newTrack, startingValue, withPeriod, withTimeline } from './edits.ts'
import { EMPTY_SKY, type Keyframe, type Sky, type Timeline, type Track } from './model.ts'
import { modifiersOf } from './modifiers.ts'
import { PRESETS } from './presets.ts'
import { SKETCHED_SKY } from './sketch.ts'
import { builtSky, timeline } from './testing/skies.ts'

const GIFT = 'gameplay/cat_waking_up_gift_chance'
const gifts = track(GIFT, 'maximum', { 362: 0, 23_667: 0.7 }, 'constant')
const only = (...tracks: Track[]): Partial<Sky> => ({ timelines: [timeline('t', tracks)] })
const valueIn = (version: string, attribute: string, value: PlainJson) =>
  builtSky(only(track(attribute, 'override', { 0: value })), version).json('gems/timeline/t').tracks[
    `minecraft:${attribute}`
  ].keyframes[0].value

describe('a timeline', () => {
  test("comes out as the changelog's cat gift example, in order, and joins the Overworld by its tag", () => {
    const built = builtSky(only({ ...gifts, keyframes: gifts.keyframes.toReversed() }))
    const keyframes = [
      { ticks: 362, value: 0 },
      { ticks: 23667, value: 0.7 },
    ]
    expect(built.json('gems/timeline/t')).toEqual({
      period_ticks: 24000,
      tracks: { [`minecraft:${GIFT}`]: { ease: 'constant', modifier: 'maximum', keyframes } },
    })
    expect(built.json('minecraft/tags/timeline/in_overworld')).toEqual({ values: ['gems:t'] })
    expect(built.paths).toHaveLength(2)
    expect(built.problems).toEqual([])
  })

  test('names a clock from 26.1', () => {
    expect(builtSky(only(gifts), '26.1').json('gems/timeline/t').clock).toBe('minecraft:overworld')
  })

  test('with no dimension is switched off', () => {
    const built = builtSky({ timelines: [timeline('t', [gifts], { dimensions: [] })] })
    expect([built.paths, built.places]).toEqual([[], ['note sky-timeline-off sky.timelines.0.dimensions']])
  })

  test('spells beds, sounds and particles as each version wants them', () => {
    const bed = { can_sleep: 'never', can_set_spawn: 'never' }
    expect(valueIn('26.2', 'gameplay/bed_rule', { ...bed, explodes: true })).toEqual({
      ...bed,
      explodes: true,
    })
    expect(valueIn('26.3', 'gameplay/bed_rule', { ...bed, explodes: true })).toEqual({
      ...bed,
      destroy_on_use: true,
    })
    const loop = 'minecraft:music.overworld.sulfur_caves'
    expect(valueIn('26.2', 'audio/ambient_sounds', { loop })).toEqual({ loop })
    expect(valueIn('26.1', 'audio/ambient_sounds', { loop })).toEqual({ loop: { sound_id: loop } })
    const drip = (particle: PlainJson) => valueIn('26.2', 'visual/default_dripstone_particle', particle).color
    expect(drip({ type: 'minecraft:dust', color: '#ff0001', scale: 1 })).toBe(0xff0001)
    expect(drip({ type: 'minecraft:flash', color: '#fffffffe' })).toBe(-2)
  })
})

describe('what the game would refuse never reaches the pack', () => {
  const at = (ticks: number) => ({ ticks, value: 0 })
  const tune = { sound: 'minecraft:music.game', min_delay: 10, max_delay: 5 }
  test.each<[string, Track, string]>([
    ['a number out of range', track('visual/star_brightness', 'override', { 0: 1.5 }), 'keyframes.0.value'],
    [
      'a colour without its alpha',
      track('visual/cloud_color', 'multiply', { 0: '#ffffff' }),
      'keyframes.0.value',
    ],
    ['a value of another kind', track('gameplay/fast_lava', 'or', { 0: 1 }), 'keyframes.0.value'],
    ['an unknown attribute', track('visual/rainbow', 'override', { 0: 1 }), 'attribute'],
    ['a modifier of another type', track('visual/sky_color', 'xor', { 0: true }), 'attribute'],
    ['an attribute twice', gifts, 'attribute'],
    ['an unknown easing', track('visual/sun_angle', 'add', { 0: 1 }, 'wobble'), 'ease'],
    ['a Bézier that turns back', track('visual/sun_angle', 'add', { 0: 1 }, [0, 0, 1.2, 1]), 'ease.2'],
    ['no keyframes', track('visual/sun_angle', 'add', {}), 'keyframes'],
    ['a keyframe past the period', track('visual/sun_angle', 'add', { 24_001: 1 }), 'keyframes.0.ticks'],
    ['half a tick', track('visual/sun_angle', 'add', { 0.5: 1 }), 'keyframes.0.ticks'],
    [
      'three on a tick',
      { ...track('visual/sun_angle', 'add', {}), keyframes: [at(5), at(5), at(5)] },
      'keyframes.2.ticks',
    ],
    [
      'an unknown particle',
      track('visual/default_dripstone_particle', 'override', { 0: { type: 'minecraft:ashes' } }),
      'keyframes.0.value.type',
    ],
    [
      'a particle without its options',
      track('visual/default_dripstone_particle', 'override', { 0: { type: 'minecraft:block' } }),
      'keyframes.0.value.block_state',
    ],
    [
      'an illegal sound',
      track('audio/ambient_sounds', 'override', { 0: { loop: 'My Sound' } }),
      'keyframes.0.value.loop',
    ],
    [
      'pauses the wrong way round',
      track('audio/background_music', 'override', { 0: { default: tune } }),
      'keyframes.0.value.default.max_delay',
    ],
  ])('%s costs only its own track', (_, bad, field) => {
    const built = builtSky(only(gifts, bad))
    expect(built.json('gems/timeline/t')).toEqual(builtSky(only(gifts)).json('gems/timeline/t'))
    expect(built.problems).toMatchObject([{ severity: 'error', field: `sky.timelines.0.tracks.1.${field}` }])
  })

  test.each<Partial<Timeline>>([{ period: 0 }, { period: 2 ** 31 }, { id: '../up' }, { id: 'good' }])(
    'a timeline with %j is left out of the tag too',
    (fields) => {
      const built = builtSky({ timelines: [timeline('good', [gifts]), timeline('bad', [gifts], fields)] })
      expect(built.json('minecraft/tags/timeline/in_overworld').values).toEqual(['gems:good'])
      expect(built.paths).toHaveLength(2)
      expect(built.problems[0]?.severity).toBe('error')
    },
  )

  test('the message names the place and speaks in the unit of the form, and the items are still built', () => {
    const sky = { ...EMPTY_SKY, ...only(track('visual/star_brightness', 'override', { 0: 1.5 })) }
    const project = gems({ sky, items: [item('ruby')] })
    expect(verifyProject(project)).toMatchObject([
      {
        message: 'Star brightness in “t”: The game does not accept 150% here. It is left out.',
        remedy: 'Enter from 0% to 100%.',
      },
    ])
    expect(
      buildProject(project, new Map(), release('26.2')).data.has('data/gems/loot_table/i/ruby.json'),
    ).toBe(true)
  })

  test('any value at all is either written or reported', () => {
    const uses = ATTRIBUTES.flatMap((attribute) =>
      modifiersOf(attribute).map(({ id }) => [attribute.id, id] as const),
    )
    fc.assert(
      fc.property(fc.constantFrom(...uses), fc.jsonValue({ maxDepth: 2 }), ([attribute, modifier], value) => {
        const built = builtSky(only(track(attribute, modifier, { 0: value as PlainJson })), '26.3')
        expect(built.paths.length === 0).toBe(built.problems.some(({ severity }) => severity === 'error'))
      }),
    )
  })

  test('a biome cannot set what the game reads once for a dimension', () => {
    const built = builtSky({
      places: [{ kind: 'biome', id: 'plains', settings: [setting('gameplay/fast_lava', true)] }],
    })
    expect(built.places).toEqual(['error sky-not-for-biomes sky.places.0.settings.0.attribute'])
  })
})

describe('what a version lacks is named', () => {
  test('a timeline before 1.21.11', () => {
    const built = builtSky(only(gifts), '1.21.10')
    expect(built.paths).toEqual([])
    expect(built.problems.map(({ message }) => message)).toEqual([
      'Timeline “t”: A timeline needs Minecraft 1.21.11 or later, and this is 1.21.10. It is left out.',
    ])
  })

  test.each<[Track, string, string]>([
    [track('visual/block_light_tint', 'override', { 0: '#ff0000' }), '1.21.11', '26.1'],
    [
      track('visual/default_dripstone_particle', 'override', { 0: { type: 'minecraft:noxious_gas' } }),
      '26.1',
      '26.2',
    ],
    [track('visual/ambient_particles', 'append', { 0: [] }), '26.2', '26.3'],
    [
      track('gameplay/bed_rule', 'override', {
        0: { can_sleep: 'never', can_set_spawn: 'never', destroy_on_leave: true },
      }),
      '26.2',
      '26.3',
    ],
  ])('a newer attribute, particle, modifier or field (%#)', (newer, before, since) => {
    expect(builtSky(only(newer), before)).toMatchObject({ paths: [], problems: [{ code: 'sky-too-new' }] })
    expect(builtSky(only(newer), since)).toMatchObject({ paths: { length: 2 }, problems: [] })
  })

  test('a version newer than any that is known gets no timelines', () => {
    const future = { ...LATEST_RELEASE, id: '99.1', dataVersion: 99_999 }
    const { data, problems } = buildProject(
      gems({ sky: { ...EMPTY_SKY, ...only(gifts) } }),
      new Map(),
      future,
    )
    expect([...data.keys()].filter((path) => path.includes('timeline'))).toEqual([])
    expect(problems.map(({ code }) => code)).toContain('sky-game-unknown')
  })

  test('a place without the game file', () => {
    const built = builtSky({ places: [{ kind: 'biome', id: 'plains', settings: [setting(GIFT, 1)] }] })
    expect([built.paths, built.places]).toEqual([[], ['warning sky-needs-jar sky.places.0.id']])
  })

  test('an item database has no place for any of it', () => {
    const { problems } = exportDatabase(gems({ sky: { ...EMPTY_SKY, ...only(gifts) } }))
    expect(problems).toMatchObject([{ code: 'export-leaves-out', field: 'sky' }])
  })
})

describe('what the forms begin with is valid', () => {
  test('every preset, twice over', () => {
    const built = builtSky([...PRESETS, ...PRESETS].reduce(withTimeline, EMPTY_SKY))
    expect(built.problems).toEqual([])
    expect(built.paths).toHaveLength(2 * PRESETS.length + 1)
  })

  test('a new track of every attribute, and the first argument of every modifier', () => {
    expect(
      builtSky(only(...ATTRIBUTES.map((each) => newTrack(each, 24_000, () => each.fallback))), '26.3')
        .problems,
    ).toEqual([])
    for (const attribute of ATTRIBUTES)
      for (const modifier of modifiersOf(attribute))
        expect(
          fitsShape(modifier.shape, startingValue(modifier, attribute.fallback)),
          `${attribute.id} ${modifier.id}`,
        ).toBe(true)
  })

  test('a shorter period squeezes keyframes only if they would not fit', () => {
    const ticks = (last: number) =>
      withPeriod(
        timeline('t', [track(GIFT, 'add', { 8000: 0, [last]: 1 })], { period: 192_000 }),
        24_000,
      ).tracks[0]!.keyframes.map((each) => each.ticks)
    expect([ticks(20_000), ticks(96_000)]).toEqual([
      [8000, 20_000],
      [1000, 12_000],
    ])
  })

  test("a dimension's setting made into a timeline needs no game file, and still darkens at night", () => {
    const green = setting('visual/sky_color', '#00ff00')
    const sky: Sky = { ...EMPTY_SKY, places: [{ kind: 'dimension', id: 'overworld', settings: [green] }] }
    const built = builtSky(liftedToTimeline(sky, SKETCHED_SKY, 'overworld', green))
    expect(built.problems).toEqual([])
    const { keyframes } = built.json('gems/timeline/sky_colour_overworld').tracks[
      'minecraft:visual/sky_color'
    ]
    expect(keyframes.map(({ value }: Keyframe) => value)).toEqual([
      '#00ff00',
      '#00ff00',
      '#000200',
      '#000200',
    ])
  })
})
