import { expect, it } from 'vitest'
import { release } from '#shared/game/versions.ts'
import { describeWithData, vanillaOf } from '#testing/real-data.ts'
import { compareWithVanilla, differences, same, type Compared } from './testing/oracle.ts'
import { upgradePack } from './upgrade-pack.ts'

/** For each kind of file that a step touches: how many differed, and how many of those now match. docs/repair.md explains the rest. */
const FIGURES: [from: string, to: string, figures: Record<string, [differed: number, match: number]>][] = [
  [
    '1.21.1',
    '1.21.4',
    { recipe: [1276, 1246], advancement: [35, 4], enchantment: [12, 9], 'worldgen/biome': [64, 59] },
  ],
  [
    '1.21.4',
    '1.21.8',
    {
      recipe: [87, 18],
      advancement: [15, 7],
      loot_table: [39, 4],
      dimension_type: [2, 2],
      wolf_variant: [9, 9],
    },
  ],
  ['1.21.8', '1.21.10', { recipe: [13, 12], loot_table: [14, 1] }],
  ['1.21.10', '1.21.11', { 'worldgen/biome': [65, 49], dimension_type: [4, 4], enchantment: [7, 1] }],
  [
    '1.21.11',
    '26.1.2',
    {
      cat_variant: [11, 11],
      chicken_variant: [3, 3],
      cow_variant: [3, 3],
      frog_variant: [3, 3],
      pig_variant: [3, 3],
      wolf_variant: [9, 9],
      dimension_type: [4, 3],
      timeline: [4, 3],
      'worldgen/configured_feature': [64, 41],
    },
  ],
  ['26.1.2', '26.2', { advancement: [58, 34], loot_table: [12, 11], enchantment: [8, 8] }],
  [
    '26.2',
    '26.3',
    {
      advancement: [1635, 1631],
      loot_table: [1220, 1217],
      dimension_type: [4, 2],
      enchantment: [20, 18],
      recipe: [70, 34],
      villager_trade: [61, 44],
      'worldgen/biome': [66, 60],
      'worldgen/density_function': [31, 11],
      'worldgen/placed_feature': [142, 68],
      'worldgen/processor_list': [36, 20],
      'worldgen/structure': [8, 4],
    },
  ],
]

const differed = (files: Compared[]) => files.filter(({ old, real }) => !same(old, real))
const matching = (files: Compared[]) => files.filter(({ upgraded, real }) => same(upgraded, real))

describeWithData("the game's own data", () => {
  it.each(['1.20.4', ...FIGURES.map(([from]) => from), '26.3'])('has nothing old in %s', (version) => {
    const { changes, leftovers } = upgradePack(vanillaOf(version).files, 'data', release(version))
    expect([...changes, ...leftovers]).toEqual([])
  })

  it.each(FIGURES)(
    'of %s comes closer to %s, and no file that was equal becomes different',
    (from, to, expected) => {
      const compared = compareWithVanilla(from, to)
      const spoiled = compared.filter(({ old, upgraded, real }) => same(old, real) && !same(upgraded, real))
      expect(spoiled.map(({ path }) => path)).toEqual([])
      const figures = [...Map.groupBy(differed(compared), ({ type }) => type)]
        .map(([type, files]) => [type, [files.length, matching(files).length]] as const)
        .filter(([type, [, match]]) => match > 0 && !type.startsWith('tags/'))
      expect(Object.fromEntries(figures)).toEqual(expected)
    },
  )

  it("matches in the migrated fields of all biomes but two, whose music the game's authors changed", () => {
    const biomes = compareWithVanilla('1.21.10', '1.21.11').filter(({ type }) => type === 'worldgen/biome')
    const apart = biomes.flatMap(({ path, upgraded, real }) =>
      differences(upgraded, real)
        .filter((at) => /^\.(attributes|effects)/.test(at))
        .map((at) => `${path.split('/').at(-1)}${at}`),
    )
    expect(biomes).toHaveLength(65)
    expect(apart.sort()).toEqual([
      'deep_frozen_ocean.json.attributes.audio/background_music',
      'frozen_ocean.json.attributes.audio/background_music',
    ])
  })
})
