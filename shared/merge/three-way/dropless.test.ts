import { expect, test } from 'vitest'
import { dataPath } from '#shared/game/resource-path.ts'
import { readText } from '#shared/pack/files.ts'
import { testPack } from '#testing/packs.ts'
import { dropsOf, itemsIn, planOf, written } from '#testing/plans.ts'
import { describeWithData, vanillaOf } from '#testing/real-data.ts'
import { DROPLESS_ENTITIES } from './dropless.ts'

test.each([
  ['1.20.4', 'data/minecraft/loot_tables/entities/bat.json'],
  ['26.2', 'data/minecraft/loot_table/entities/bat.json'],
])('without a jar of %s, both packs’ drops are kept for a mob that has none of its own', (version, path) => {
  const packs = ['diamond', 'emerald'].map((gem) => testPack(gem, { [path]: dropsOf(gem) }))
  const plan = planOf(packs, { version })
  expect(itemsIn(written(plan, path))).toEqual(['diamond', 'emerald'])
  expect(plan.overlaps.get(path)?.lost).toEqual([])
})

describeWithData('the entities that drop nothing', () => {
  test.each(['1.20.4', '1.21.4', '1.21.11', '26.3'])('have empty tables in %s', (version) => {
    const { files, game } = vanillaOf(version)
    const tables = DROPLESS_ENTITIES.flatMap(
      (entity) => files.get(dataPath('loot_table', `minecraft:entities/${entity}`, game)) ?? [],
    )
    expect(tables.length).toBeGreaterThan(15)
    expect(tables.map(readText).filter((text) => text.includes('"pools"'))).toEqual([])
  })
})
