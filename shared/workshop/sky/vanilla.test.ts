import { expect, test } from 'vitest'
import { appliesTo, release } from '#shared/game/versions.ts'
import { findConflicts } from '#shared/merge/conflicts/findings.ts'
import { planMerge } from '#shared/merge/plan.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { readText } from '#shared/pack/files.ts'
import { reasonsOf, reportOn } from '#testing/checks.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { packOf, testPack } from '#testing/packs.ts'
import { written } from '#testing/plans.ts'
import { describeWithData, vanillaOf } from '#testing/real-data.ts'
import { spyglass } from '#testing/spyglass.ts'
import { gameReport } from '../testing/reports.ts'
import { attributeOf, ATTRIBUTES } from './attributes.ts'
import { setting } from './drafts.ts'
import { readGameSky } from './game-sky.ts'
import { EMPTY_SKY, type Place, type Setting } from './model.ts'
import { resolveAttribute } from './resolve.ts'
import type { Shape } from './shapes.ts'
import { SOUNDS } from './sounds.ts'
import { builtSky, everySkyFeature, SKY_VERSIONS } from './testing/skies.ts'

const jarOf = (version: string) => vanillaOf(version).files
const original = (version: string, path: string) =>
  JSON.parse(readText(jarOf(version).get(`data/minecraft/${path}.json`)!))
const changed = (version: string, kind: Place['kind'], id: string, ...settings: Setting[]) =>
  builtSky({ places: [{ kind, id, settings }] }, version, jarOf(version))

/** Sets aside the game's other spellings of one value. */
function plainly(json: unknown): unknown {
  return JSON.parse(JSON.stringify(json), (key, value) => {
    if (key === 'additions') return [value].flat()
    if (key === 'count' && typeof value === 'number')
      return { type: 'minecraft:uniform', min_inclusive: value, max_inclusive: value }
    if (key === 'value' && Number.isInteger(value) && value < 0) return `#${(value >>> 0).toString(16)}`
    return key === 'time_markers' || key === '__smithed__' ? undefined : value
  })
}

function choicesIn(shape: Shape, label = ''): { label: string; value: unknown; since?: string }[] {
  if (shape.kind === 'choice') return shape.options.map((option) => ({ ...option, label }))
  if (shape.kind === 'list') return choicesIn(shape.of)
  return shape.kind === 'record' ? shape.members.flatMap((each) => choicesIn(each.shape, each.label)) : []
}

describeWithData("the game's own data", () => {
  test.each(SKY_VERSIONS)(
    'the tables have the attributes and particles of %s, and no sound or mob that it lacks',
    (version) => {
      const game = release(version)
      const registries = gameReport(version, 'registries')
      const ids = (registry: string) => Object.keys(registries[`minecraft:${registry}`].entries).sort()
      const attributes = ATTRIBUTES.filter((each) => appliesTo(each, game))
      const offered = (label: string) =>
        [
          ...new Set(
            attributes
              .flatMap(({ shape }) => choicesIn(shape))
              .filter((each) => each.label === label && appliesTo(each, game))
              .map(({ value }) => value),
          ),
        ].sort()
      expect(attributes.map(({ id }) => `minecraft:${id}`).sort()).toEqual(ids('environment_attribute'))
      expect(offered('Particle')).toEqual(
        ids('particle_type').filter((id) => !/:(trail|vibration)$/.test(id)),
      )
      expect(ids('entity_type')).toEqual(expect.arrayContaining(offered('Mob')))
      expect(ids('sound_event')).toEqual(
        expect.arrayContaining(SOUNDS.filter((each) => appliesTo(each, game)).map(({ value }) => value)),
      )
    },
  )

  test.each(SKY_VERSIONS)(
    'every timeline, dimension and biome of %s passes the checks and is written back as it was',
    (version) => {
      const { dimensions, biomes } = readGameSky(jarOf(version))
      const { timelines } = dimensions.overworld
      const places: Place[] = [
        ...Object.entries(dimensions).map(([id, { settings }]) => ({
          kind: 'dimension' as const,
          id,
          settings,
        })),
        ...biomes.map(({ id, settings }) => ({
          kind: 'biome' as const,
          id,
          // A modifier of the project's would be applied on top of the game's own.
          settings: settings.filter(({ modifier }) => modifier === 'override' || modifier === 'overlay'),
        })),
      ].filter(({ settings }) => settings.length > 0)
      const built = builtSky({ timelines, places }, version, jarOf(version))
      expect(built.problems.filter(({ code }) => code !== 'sky-setting-hidden')).toEqual([])
      expect(timelines.map(({ id }) => id)).toEqual(['villager_schedule', 'day', 'moon', 'early_game'])
      for (const { id } of timelines)
        expect(plainly(built.json(`gems/timeline/${id}`))).toEqual(
          plainly(original(version, `timeline/${id}`)),
        )
      expect(places.length).toBeGreaterThan(55)
      for (const { kind, id } of places) {
        const path = `${kind === 'biome' ? 'worldgen/biome' : 'dimension_type'}/${id}`
        expect(plainly(built.json(`minecraft/${path}`))).toEqual(plainly(original(version, path)))
      }
    },
  )

  test('an ordinary day resolves as players know it', () => {
    const game = readGameSky(jarOf('1.21.11'))
    const at = (id: string, time: number, biome = 'plains') =>
      resolveAttribute(attributeOf(id), game, EMPTY_SKY, { dimension: 'overworld', biome, time }).value
    expect([at('visual/sky_color', 6000), at('visual/sky_color', 18_000)]).toEqual(['#78a7ff', '#000000'])
    expect([at('gameplay/sky_light_level', 6000), at('gameplay/sky_light_level', 18_000)]).toEqual([15, 4])
    expect([at('visual/sun_angle', 6000), at('visual/sun_angle', 18_000)]).toEqual([0, 180])
    expect(at('visual/moon_phase', 4 * 24_000)).toBe('new_moon')
    expect(at('visual/water_fog_end_distance', 0, 'swamp')).toBe(81.6)
  })

  test('a biome differs from the game’s only in the attribute that was set', () => {
    const built = changed(
      '26.2',
      'biome',
      'plains',
      setting('visual/water_fog_end_distance', 0.85, 'multiply'),
    )
    const expected = original('26.2', 'worldgen/biome/plains')
    expected.attributes['minecraft:visual/water_fog_end_distance'] = { modifier: 'multiply', argument: 0.85 }
    expect(built.json('minecraft/worldgen/biome/plains')).toEqual({
      ...expected,
      __smithed__: expect.anything(),
    })
    expect(built.problems).toEqual([])
  })

  test("a modifier works on the game's own entry in the same file, or says that it replaces it", () => {
    const nether = changed(
      '26.2',
      'dimension',
      'the_nether',
      setting('visual/fog_end_distance', 2, 'multiply'),
    )
    expect(
      nether.json('minecraft/dimension_type/the_nether').attributes['minecraft:visual/fog_end_distance'],
    ).toBe(192)
    const water = 'visual/water_fog_end_distance'
    const swamp = changed('26.2', 'biome', 'swamp', setting(water, 2, 'multiply')).json(
      'minecraft/worldgen/biome/swamp',
    )
    expect(swamp.attributes[`minecraft:${water}`]).toEqual({ modifier: 'multiply', argument: 1.7 })
    expect(changed('26.2', 'biome', 'swamp', setting(water, 2, 'add')).problems).toMatchObject([
      { code: 'sky-replaces-modifier' },
    ])
  })

  test("replacing a biome's monsters keeps its animals", () => {
    const spawns = 'gameplay/natural_mob_spawns'
    const built = changed(
      '26.3',
      'biome',
      'plains',
      setting(spawns, { spawns_by_category: { monster: [] }, spawn_costs: [] }, 'overlay'),
    )
    const { monster, creature } = built.json('minecraft/worldgen/biome/plains').attributes[
      `minecraft:${spawns}`
    ].argument.spawns_by_category
    expect(monster).toEqual([])
    expect(creature).toContainEqual(expect.objectContaining({ type: 'minecraft:sheep' }))
  })

  test('a setting that biomes or timelines hide, and a biome that the version lacks, are named', () => {
    const codes = (kind: Place['kind'], id: string, one: Setting) =>
      changed('1.21.11', kind, id, one).problems.map(({ code }) => code)
    expect(codes('dimension', 'overworld', setting('visual/sky_color', '#00ff00'))).toEqual([
      'sky-setting-hidden',
    ])
    expect(codes('dimension', 'overworld', setting('visual/sun_angle', 10))).toEqual(['sky-setting-hidden'])
    expect(codes('dimension', 'overworld', setting('visual/cloud_height', 100))).toEqual([])
    expect(codes('biome', 'sulfur_caves', setting('visual/cloud_height', 100))).toEqual(['sky-place-missing'])
  })

  test("a terrain pack's biome keeps all but the changed attribute, whichever pack is higher", () => {
    const path = 'data/minecraft/worldgen/biome/plains.json'
    const theirs = {
      ...original('26.2', 'worldgen/biome/plains'),
      features: [],
      attributes: { 'visual/sky_color': '#000001', 'visual/fog_color': '#000002' },
    }
    const terrain = testPack('Terrain', { [path]: theirs })
    const own = packOf('Own', changed('26.2', 'biome', 'plains', setting('visual/sky_color', '#ff0000')).data)
    const merged = (...packs: Pack[]) =>
      planMerge({ packs, game: release('26.2'), vanilla: vanillaOf('26.2'), choices: new Map() })
    for (const plan of [merged(terrain, own), merged(own, terrain)]) {
      expect(written(plan, path)).toEqual({
        ...theirs,
        attributes: { ...theirs.attributes, 'visual/sky_color': '#ff0000' },
      })
      expect(findConflicts(plan).map(({ category }) => category)).toEqual(['combined'])
    }
  })

  test.each(SKY_VERSIONS)("Packwright's own check has nothing against every feature of %s", (version) => {
    const pack = packOf('Own', builtSky(everySkyFeature(version), version, jarOf(version)).data)
    expect(reasonsOf(reportOn(pack, version, { vanilla: vanillaOf(version) }))).toEqual([])
  })

  test.each(['1.21.11', '26.2', '26.3'])(
    'Spyglass finds no error in every attribute, modifier, easing and rule of %s',
    async (version) => {
      const { data, problems } = builtSky(everySkyFeature(version), version, jarOf(version))
      expect(
        problems.filter(({ severity, code }) => severity !== 'note' && code !== 'sky-setting-hidden'),
      ).toEqual([])
      const folder = tempFolder()
      writeFolder(folder, Object.fromEntries([...data].map(([path, file]) => [path, file.read()])))
      const { errors, warnings } = await spyglass(version, folder)
      expect(errors).toEqual([])
      expect(warnings.filter((warning) => !/Unknown key “(id|__smithed__)”/.test(warning))).toEqual([])
    },
    600_000,
  )
})
