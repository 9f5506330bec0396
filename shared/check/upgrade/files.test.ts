import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Json } from '#shared/json/value.ts'
import { upgrading } from './testing/upgrading.ts'

const score = { type: 'score', target: 'this', score: 's' }
const pools = (pool: Json) => ({ pools: [pool] })

/** What the game's own data never exercises. The rest is in oracle.test.ts. */
const REPAIRED: [to: string, type: string, old: Json, repaired: Json][] = [
  [
    '1.21.5',
    'tags/entity_type',
    { values: ['potion', 'egg'] },
    { values: ['minecraft:splash_potion', 'minecraft:lingering_potion', 'egg'] },
  ],
  [
    '26.2',
    'worldgen/configured_feature',
    { config: { can_be_placed_on: [] } },
    { config: { can_be_placed_on: [], block: 'minecraft:glow_lichen' } },
  ],
  [
    '1.21',
    'recipe',
    { type: 'stonecutting', result: 'scute', count: 2 },
    { type: 'stonecutting', result: { id: 'turtle_scute', count: 2 } },
  ],
  [
    '1.21',
    'loot_table',
    pools({ entries: [{ type: 'loot_table', name: 'a:b' }] }),
    pools({ entries: [{ type: 'loot_table', value: 'a:b' }] }),
  ],
  [
    '1.21',
    'predicate',
    { condition: 'alternative', terms: [] },
    { condition: 'minecraft:any_of', terms: [] },
  ],
  [
    '1.21',
    'predicate',
    { condition: 'match_tool', predicate: { tag: 'axes' } },
    { condition: 'match_tool', predicate: { items: '#axes' } },
  ],
  [
    '1.21',
    'predicate',
    { condition: 'random_chance_with_looting', chance: 0.025, looting_multiplier: 0.01 },
    {
      condition: 'minecraft:random_chance_with_enchanted_bonus',
      enchantment: 'minecraft:looting',
      unenchanted_chance: 0.025,
      enchanted_chance: { type: 'minecraft:linear', base: 0.035, per_level_above_first: 0.01 },
    },
  ],
  [
    '1.21',
    'predicate',
    {
      condition: 'entity_properties',
      entity: 'killer',
      predicate: { type_specific: { type: 'player', gamemode: 'creative' } },
    },
    {
      condition: 'entity_properties',
      entity: 'attacker',
      predicate: { type_specific: { type: 'player', gamemode: ['creative'] } },
    },
  ],
  [
    '1.21',
    'item_modifier',
    { function: 'looting_enchant', count: 1 },
    { function: 'minecraft:enchanted_count_increase', count: 1, enchantment: 'minecraft:looting' },
  ],
  [
    '1.21',
    'item_modifier',
    { function: 'enchant_with_levels', treasure: false },
    { function: 'enchant_with_levels', options: '#minecraft:non_treasure' },
  ],
  [
    '1.21.4',
    'item_modifier',
    { function: 'set_custom_model_data', value: 3 },
    { function: 'set_custom_model_data', floats: { mode: 'replace_all', values: [3] } },
  ],
  [
    '1.21.4',
    'recipe',
    { type: 'smithing_transform', template: [], base: [{ tag: 'axes' }] },
    { type: 'smithing_transform', base: '#axes' },
  ],
  [
    '1.21.11',
    'test_environment',
    {
      type: 'game_rules',
      bool_rules: [
        { rule: 'disableRaids', value: true },
        { rule: 'doFireTick', value: false },
      ],
      int_rules: [{ rule: 'spawnRadius', value: 3 }],
    },
    {
      type: 'game_rules',
      rules: {
        'minecraft:raids': false,
        'minecraft:respawn_radius': 3,
        'minecraft:fire_spread_radius_around_player': 0,
      },
    },
  ],
  [
    '26.1',
    'test_environment',
    { type: 'time_of_day', time: 1 },
    { type: 'minecraft:clock_time', clock: 'minecraft:overworld', time: 1 },
  ],
  [
    '26.3',
    'predicate',
    [{ condition: 'reference', name: 'a:b' }],
    { type: 'minecraft:all_of', terms: ['a:b'] },
  ],
  [
    '26.3',
    'predicate',
    { condition: 'value_check', value: score, range: { min: 1 } },
    { type: 'minecraft:int_value_check', value: score, test: { min: 1 } },
  ],
  [
    '26.3',
    'item_modifier',
    { function: 'reference', name: 'a:b', conditions: [{ condition: 'killed_by_player' }] },
    { type: 'minecraft:sequence', functions: ['a:b'], condition: { type: 'killed_by_player' } },
  ],
  [
    '26.3',
    'item_modifier',
    { function: 'set_loot_table', type: 'chest', name: 'a:b' },
    { type: 'set_loot_table', loot_table_id: 'a:b' },
  ],
  [
    '26.3',
    'item_modifier',
    { function: 'set_count', count: { min: 1, max: 2 } },
    { type: 'set_count', count: { type: 'minecraft:uniform', min: 1, max: 2 } },
  ],
  [
    '26.3',
    'item_modifier',
    { function: 'set_damage', damage: { ...score, scale: 0.5 } },
    {
      type: 'set_damage',
      damage: { type: 'minecraft:mul', inputs: [{ type: 'minecraft:from_int', input: score }, 0.5] },
    },
  ],
  [
    '26.3',
    'loot_table',
    pools({ entries: [{ type: 'item', name: 'map', functions: [{ function: 'exploration_map' }] }] }),
    pools({
      entries: [
        {
          type: 'item',
          name: 'minecraft:filled_map',
          modifier: { type: 'exploration_map', destination: '#minecraft:on_treasure_maps' },
        },
      ],
    }),
  ],
  [
    '26.3',
    'advancement',
    { criteria: { a: { trigger: 'tick', conditions: { player: { type: 'player' } } } } },
    {
      criteria: {
        a: {
          trigger: 'tick',
          conditions: {
            player: {
              type: 'minecraft:entity_properties',
              entity: 'this',
              predicate: { 'minecraft:entity_type': 'player' },
            },
          },
        },
      },
    },
  ],
]

describe('data files', () => {
  it.each(REPAIRED)('for %s repairs the %s %j', (to, type, old, repaired) => {
    const path = `data/t/${type}/a.json`
    expect(upgrading('1.20.4', to, { [path]: old }).json(path)).toEqual(repaired)
  })

  it('makes a tag of a choice between tags, which a list can no longer hold', () => {
    const path = 'data/t/recipe/a.json'
    const { json } = upgrading('1.21.1', '1.21.4', {
      [path]: {
        type: 'crafting_shapeless',
        ingredients: [[{ tag: 'logs' }, { item: 'egg' }], { tag: 'axes' }],
      },
    })
    expect(json(path).ingredients).toEqual(['#t:ingredient/a_1', '#axes'])
    expect(json('data/t/tags/item/ingredient/a_1.json')).toEqual({ values: ['#logs', 'egg'] })
  })

  it('gives the line of each change, keeps numbers exact and drops comments', () => {
    const path = 'data/t/loot_table/a.json'
    const source =
      '{ // a "{" here\r\n "pools": [{ "entries": [{ "type": "empty", "conditions": [] }],\r\n "rolls": 1.0,\r\n "conditions": [] }], "seed": 9007199254740993 }'
    const { repairs, text } = upgrading('26.2', '26.3', { [path]: source })
    expect(repairs.map(({ step, line }) => [step, line])).toEqual([
      ['strict-json', 1],
      ['loot-grammar', 4],
      ['loot-grammar', 2],
    ])
    expect(text(path)).toMatch(/"rolls": 1\.0[^]*9007199254740993/)
  })

  it('says that a refused loot table stops the world only from 26.3', () => {
    const harm = (to: string) =>
      upgrading('1.20.4', to, { 'data/t/item_modifier/a.json': { function: 'set_nbt' } }).leftovers[0]?.harm
    expect([harm('26.2'), harm('26.3')]).toEqual(['breaks-file', 'stops-world'])
  })

  it("moves a pack's additions to a renamed tag, and spares an optional entry of a new pack", () => {
    const optional = { values: [{ id: 'minecraft:chain', required: false }] }
    const { files, json } = upgrading('1.21.10', '1.21.11', {
      'data/minecraft/tags/item/enchantable/sword.json': optional,
    })
    expect(json('data/minecraft/tags/item/enchantable/sweeping.json')).toEqual(optional)
    expect(files.size).toBe(2)
  })

  it('never throws, whatever stands where a value should', () => {
    const places = (value: Json): number =>
      value && typeof value === 'object'
        ? Object.values(value).reduce<number>((sum, member) => sum + places(member), 1)
        : 1
    fc.assert(
      fc.property(
        fc.constantFrom(...REPAIRED),
        fc.nat(),
        fc.jsonValue({ maxDepth: 1 }),
        ([, type, old], place, odd) => {
          let left = place % places(old)
          const damaged = JSON.stringify(old, (_key, value) => (left-- === 0 ? odd : value))
          expect(
            upgrading('1.20.4', '26.3', { [`data/t/${type}/a.json`]: damaged }).files.size,
          ).toBeGreaterThan(1)
        },
      ),
      { numRuns: 1000 },
    )
  })
})

describe('biomes and dimensions for 1.21.11', () => {
  const BIOME = 'data/t/worldgen/biome/a.json'
  const TYPE = 'data/t/dimension_type/a.json'

  it("writes out a custom biome's fog and silence, and takes in the tags that became attributes", () => {
    const { json } = upgrading('1.21.10', '1.21.11', {
      [BIOME]: {
        effects: { fog_color: 0xc0d8ff, sky_color: 0xff0000, water_fog_color: 329011, water_color: 255 },
      },
      'data/minecraft/tags/worldgen/biome/has_closer_water_fog.json': { values: ['#t:wet'] },
      'data/t/tags/worldgen/biome/wet.json': { values: ['t:a', '#t:wet'] },
    })
    expect(json(BIOME)).toEqual({
      effects: { water_color: '#0000ff' },
      attributes: {
        'minecraft:visual/fog_color': '#c0d8ff',
        'minecraft:visual/sky_color': '#ff0000',
        'minecraft:visual/water_fog_end_distance': { modifier: 'multiply', argument: 0.85 },
        'minecraft:audio/ambient_sounds': {},
      },
    })
  })

  it('lists a removed tag that names a biome which the pack does not have', () => {
    const path = 'data/minecraft/tags/worldgen/biome/snow_golem_melts.json'
    expect(upgrading('1.21.10', '1.21.11', { [path]: { values: ['plains'] } }).leftovers).toMatchObject([
      { step: 'biome-attributes', path },
    ])
  })

  it('keeps the sun of a dimension with a fixed time where it stood', () => {
    const type = upgrading('1.21.10', '1.21.11', { [TYPE]: { ultrawarm: false, fixed_time: 18000 } }).json(
      TYPE,
    )
    expect(type).toMatchObject({ has_fixed_time: true, timelines: '#minecraft:universal' })
    expect(type.attributes).toMatchObject({
      'minecraft:visual/sun_angle': 180,
      'minecraft:visual/star_brightness': 0.5,
      'minecraft:gameplay/sky_light_level': 4,
    })
  })
})
