import { expect, test } from 'vitest'
import { release } from '#shared/game/versions.ts'
import { readText } from '#shared/pack/files.ts'
import { describeWithData, vanillaOf } from '#testing/real-data.ts'
import { gameReport } from '../testing/reports.ts'
import {
  changesByItself,
  dropsNothing,
  dropsSomethingElse,
  facingsOf,
  GOOD_BASES,
  whyUnusable,
} from './blocks.ts'
import { listedIds, whyLacking } from './ids.ts'
import { cooksAlready, vanillaStackSize, wearsOut } from './items.ts'

const VERSIONS = ['1.21.4', '1.21.8', '1.21.10', '1.21.11', '26.1.2', '26.2', '26.3']
const registry = (version: string, name: string) =>
  Object.keys(gameReport(version, 'registries')[`minecraft:${name}`].entries)
const vanillaText = (path: string) => readText(vanillaOf('26.2').files.get(`data/minecraft/${path}.json`)!)

/** The game uses these inside itself and never saves them. */
const TRANSIENT = /creative_slot_lock|map_post_processing|additional_trade_cost/

describeWithData("the tables agree with the game's own data", () => {
  test.each([
    ['item', 'item'],
    ['component', 'data_component_type'],
    ['attribute', 'attribute'],
    ['effect', 'mob_effect'],
  ] as const)('on which version has which %s', (kind, name) => {
    const ids = VERSIONS.map(
      (version) => new Set(registry(version, name).filter((id) => !TRANSIENT.test(id))),
    )
    const ever = [...ids.reduce((all, some) => all.union(some))]
    const wrong = VERSIONS.flatMap((version, index) =>
      ever
        .filter((id) => ids[index]!.has(id) === Boolean(whyLacking(kind, id, release(version))))
        .map((id) => `${version} ${id}`),
    )
    expect(wrong).toEqual([])
  })

  test('on the enchantments', () => {
    const names = [...vanillaOf('26.3').files.keys()].flatMap(
      (path) => /^data\/minecraft\/enchantment\/(.+)\.json/.exec(path)?.[1] ?? [],
    )
    expect(listedIds('enchantment')).toEqual(names.sort().map((name) => `minecraft:${name}`))
  })

  test('on what stacks and what wears out', () => {
    const items = Object.entries<{ components: Record<string, unknown> }>(gameReport('1.21.11', 'items'))
    const wrong = items.filter(
      ([id, { components }]) =>
        vanillaStackSize(id) !== components['minecraft:max_stack_size'] ||
        wearsOut(id) !== 'minecraft:max_damage' in components,
    )
    expect(wrong.map(([id]) => id)).toEqual([])
  })

  test('that what is said to smelt has a recipe', () => {
    const recipes = [...vanillaOf('26.2').files]
      .filter(([path]) => path.includes('/recipe/'))
      .map(([, file]) => readText(file))
    const smelted = [
      ...recipes.filter((text) => text.includes('"minecraft:smelting"')),
      vanillaText('tags/item/smelts_to_glass'),
    ].join()
    const claimed = registry('26.2', 'item').filter(
      (id) => cooksAlready(id, 'smelting') && !/_(log|wood)$/.test(id),
    )
    expect(claimed.filter((id) => !smelted.includes(`"${id}"`))).toEqual([])
  })

  test('that a base has every facing that it is given', () => {
    const blocks = Object.entries<{ properties?: { facing?: string[] } }>(gameReport('26.2', 'block_states'))
    const wrong = blocks.filter(([id, { properties }]) =>
      facingsOf(id).some((facing) => !properties?.facing?.includes(facing)),
    )
    expect(wrong.map(([id]) => id)).toEqual([])
  })

  test('that every usable base has an item, and is not replaced by placing', () => {
    const items = new Set(registry('26.2', 'item'))
    const replaceable = vanillaText('tags/block/replaceable')
    const usable = registry('26.2', 'block').filter((id) => !whyUnusable(id))
    expect(usable.filter((id) => !items.has(id) || replaceable.includes(`"${id}"`))).toEqual([])
  })

  test('that the suggested bases simply drop themselves', () => {
    for (const { id } of GOOD_BASES) {
      const table = vanillaText(`loot_table/blocks/${id.split(':')[1]}`)
      expect([table.includes(`"name": "${id}"`), table.includes('match_tool')], id).toEqual([true, false])
      expect(
        [whyUnusable, changesByItself, dropsNothing, dropsSomethingElse].filter((flaw) => flaw(id)),
        id,
      ).toEqual([])
    }
  })
})
