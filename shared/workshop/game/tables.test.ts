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
  itemsDroppedBy,
  whyUnusable,
} from './blocks.ts'
import { listedIds, whyLacking } from './ids.ts'
import { cooksAlready, vanillaStackSize, wearsOut } from './items.ts'
import { namesInJar } from './jar-ids.ts'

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

  test.each(['1.21.4', '1.21.11', '26.3'])('on which items and blocks the data of %s names', (version) => {
    const { files } = vanillaOf(version)
    const usableBlocks = registry(version, 'block').filter((id) => !whyUnusable(id))
    for (const kind of ['item', 'block'] as const) {
      const real =
        kind === 'item' ? registry(version, kind).filter((id) => id !== 'minecraft:air') : usableBlocks
      const accepted = (id: string) => !whyLacking(kind, id, release(version), files)
      const named = [...namesInJar(files, kind)].map((name) => `minecraft:${name}`)
      expect(real.filter((id) => !accepted(id))).toEqual([])
      expect([...new Set(named.filter(accepted)).difference(new Set(registry(version, kind)))]).toEqual([])
      expect(accepted('minecraft:stoen')).toBe(false)
    }
  })

  test.each(['smelting', 'blasting', 'smoking', 'campfire_cooking'] as const)(
    'on what has a %s recipe',
    (kind) => {
      const members = (id: string): string[] =>
        id.startsWith('#')
          ? JSON.parse(vanillaText(`tags/item/${id.split(':')[1]}`)).values.flatMap(members)
          : [id]
      const cooked = [...vanillaOf('26.2').files]
        .filter(([path]) => path.startsWith('data/minecraft/recipe/'))
        .map(([, file]) => JSON.parse(readText(file)))
        .filter(({ type }) => type === `minecraft:${kind}`)
        .flatMap(({ ingredient }) => [ingredient].flat().flatMap(members))
      expect(new Set(registry('26.2', 'item').filter((id) => cooksAlready(id, kind)))).toEqual(
        new Set(cooked),
      )
    },
  )

  test('on every usable base that does not simply drop itself', () => {
    const { files } = vanillaOf('26.2')
    const dropsItself = (id: string) => {
      const file = files.get(`data/minecraft/loot_table/blocks/${id.split(':')[1]}.json`)
      // A block without a table cannot be mined, and these two drop themselves whatever else they do.
      if (!file || /:(beehive|composter)$/.test(id)) return true
      const names = new Set([...readText(file).matchAll(/"name": "(.+)"/g)].map((match) => match[1]))
      return names.size === 1 && names.has(id) && !readText(file).includes('match_tool')
    }
    const isListed = (id: string) =>
      dropsNothing(id) || dropsSomethingElse(id) || itemsDroppedBy(id).length > 1
    const usable = registry('26.2', 'block').filter((id) => !whyUnusable(id))
    expect(usable.filter((id) => dropsItself(id) === isListed(id))).toEqual([])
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
