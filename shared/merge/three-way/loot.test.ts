import { describe, expect, test } from 'vitest'
import { release } from '#shared/game/versions.ts'
import {
  combine,
  dropsOf,
  edited,
  expectNothingAmiss,
  item,
  pool,
  table,
  type Loose,
} from '#testing/combining.ts'
import { threeWaySupport } from './kinds.ts'

const count = (min: number, max: number) => ({
  function: 'minecraft:set_count',
  count: { type: 'minecraft:uniform', min, max },
  add: false,
})
const vanilla = {
  ...table(
    pool(item('minecraft:flesh', { functions: [count(0, 4)] })),
    pool('minecraft:iron', 'minecraft:carrot'),
  ),
  random_sequence: 'minecraft:entities/zombie',
}
type Edit = (copy: Loose) => unknown
const both = (low: Edit, high: Edit, original = vanilla, options = {}) =>
  combine({ low: edited(original, low), high: edited(original, high) }, { vanilla: original, ...options })
const flesh = (copy: Loose) => copy.pools[0].entries[0]

test.each([
  ['data/minecraft/loot_table/entities/zombie.json', 'default'],
  ['data/minecraft/loot_tables/entities/zombie.json', 'default'],
  ['data/minecraft/enchantment/smite.json', 'default'],
  ['assets/minecraft/items/stick.json', 'default'],
  ['assets/minecraft/models/item/stick.json', 'default'],
  ['data/skies/loot_table/cloud.json', 'possible'],
  ['assets/minecraft/models/block/stone.json', 'never'],
  ['data/minecraft/worldgen/biome/plains.json', 'never'],
  ['data/minecraft/recipe/stick.json', 'never'],
  ['data/minecraft/function/load.mcfunction', 'never'],
  ['assets/minecraft/textures/item/stick.png', 'never'],
])('keeping both for %s is: %s', (path, support) => {
  expect(threeWaySupport(path)).toBe(support)
})

describe('edits to different spots', () => {
  test('are matched by what an element is, not by where it stands', () => {
    const merged = both(
      (copy) => copy.pools.reverse()[0].entries.unshift(item('gem')),
      (copy) => (copy.pools[1].entries[1].weight = 7),
    )
    expect(merged.result.pools[1]).toEqual(
      pool('gem', 'minecraft:iron', item('minecraft:carrot', { weight: 7 })),
    )
    expectNothingAmiss(merged)
  })

  test('are told from another spelling of the game’s part', () => {
    const respelled = `{"pools":[
      {"entries":[{"weight":1,"name":"flesh","functions":[{"count":{"max":4.0,"min":0.0},"function":"set_count"}],"type":"item"}],"bonus_rolls":0.0,"rolls":{"type":"constant","value":1},"conditions":[]},
      {"rolls":{"min":1,"max":1},"entries":[{"type":"item","name":"carrot","quality":0},{"type":"item","name":"iron"}]},
      {"rolls":1,"entries":[{"type":"item","name":"head"}]}]}`
    const low = edited(vanilla, (copy) => (flesh(copy).functions[0].count.max = 9))
    const merged = combine({ low, respelled }, { vanilla })
    expect(merged.steps.flatMap(({ edits }) => edits.map(({ text }) => text))).toEqual([
      'Sets the largest amount of Flesh to 9',
      'Adds Head',
    ])
    expect(merged.result).toEqual({ ...low, pools: [...low.pools, pool({ type: 'item', name: 'head' })] })
  })

  test('start one list when the game has none', () => {
    const bat = { type: 'minecraft:entity' }
    const merged = both(
      (copy) => (copy.pools = [pool('wing')]),
      (copy) => (copy.pools = [pool('head')]),
      bat,
    )
    expect(dropsOf(merged.result)).toEqual([['wing'], ['head']])
  })

  test('follow an item that was swapped for another', () => {
    const merged = both(
      (copy) => (flesh(copy).name = 'leather'),
      (copy) => (flesh(copy).functions[0].count.min = 2),
    )
    expect(flesh(merged.result)).toEqual(item('leather', { functions: [count(2, 4)] }))
    expectNothingAmiss(merged)
  })

  test('give the higher pack the first try among alternatives', () => {
    const ore = table(pool({ type: 'alternatives', children: [item('ore'), item('gem')] }))
    const prepend = (name: string) => (copy: Loose) =>
      flesh(copy).children.unshift(item(`${name}1`), item(`${name}2`))
    expect(dropsOf(both(prepend('low'), prepend('high'), ore).result)).toEqual([
      ['high1', 'high2', 'low1', 'low2', 'ore', 'gem'],
    ])
  })

  test('leave no group of alternatives empty', () => {
    const ore = table(pool({ type: 'alternatives', children: [item('ore'), item('gem')] }, 'dust'))
    const merged = both(
      (copy) => flesh(copy).children.pop(),
      (copy) => flesh(copy).children.shift(),
      ore,
    )
    expect(merged.result).toEqual(table(pool('dust')))
  })

  test('join conditions and modifiers in the grammar of 26.3', () => {
    const modern = table({
      ...pool(item('flesh', { modifier: { type: 'set_count', count: 1 } })),
      condition: { type: 'a' },
    })
    const edit = (name: string) => (copy: Loose) => {
      copy.pools[0].condition = { type: 'all_of', terms: [{ type: 'a' }, { type: name }] }
      flesh(copy).modifier = [flesh(copy).modifier, { type: name }]
    }
    const merged = both(edit('low'), edit('high'), modern, { game: release('26.3') })
    const types = (list: Loose[]) => list.map(({ type }) => type)
    expect(types(merged.result.pools[0].condition.terms)).toEqual(['a', 'low', 'high'])
    expect(types(flesh(merged.result).modifier)).toEqual(['set_count', 'low', 'high'])
  })
})

test('the same edit from two packs, by rule or not, applies once', () => {
  const withHead = (name: string) => edited(vanilla, (copy) => copy.pools.push(pool(name)))
  const ruled = {
    __smithed__: { rules: [{ type: 'append', target: 'pools', source: { value: pool('head') } }] },
  }
  const merged = combine({ a: withHead('head'), ruled, b: withHead('minecraft:head') }, { vanilla })
  expect(dropsOf(merged.result)).toEqual([['flesh'], ['iron', 'carrot'], ['head']])
  expect(merged.from).toEqual(['a', 'ruled', 'b'])
  expectNothingAmiss(merged)
})

describe('in a collision, the higher pack wins that spot alone and the loss is reported', () => {
  const wrap: Edit = (copy) =>
    (copy.pools[0].entries = [{ type: 'alternatives', children: [item('gem'), flesh(copy)] }])
  const collisions: [string, Edit, Edit][] = [
    ['two weights', (copy) => (flesh(copy).weight = 2), (copy) => (flesh(copy).weight = 3)],
    ['two swaps', (copy) => (flesh(copy).name = 'leather'), (copy) => (flesh(copy).name = 'bone')],
    [
      'a removal and a change',
      (copy) => copy.pools[1].entries.pop(),
      (copy) => (copy.pools[1].entries[1].weight = 3),
    ],
    [
      'a removed pool and an addition to it',
      (copy) => copy.pools.pop(),
      (copy) => copy.pools[1].entries.push(item('gem')),
    ],
    [
      'a fixed amount and a wider range',
      (copy) => (flesh(copy).functions[0].count = 8),
      (copy) => (flesh(copy).functions[0].count.max = 9),
    ],
    [
      'bounds that would cross',
      (copy) => (flesh(copy).functions[0].count.min = 3),
      (copy) => (flesh(copy).functions[0].count.max = 1),
    ],
    ['a wrapped entry and a change', wrap, (copy) => (flesh(copy).weight = 3)],
    ['a wrapped entry and a removal within', wrap, (copy) => delete flesh(copy).functions],
    [
      'two new amounts',
      (copy) => (copy.pools[1].entries[0].functions = [count(1, 2)]),
      (copy) => (copy.pools[1].entries[0].functions = [count(5, 6)]),
    ],
  ]
  const swapped = collisions.map(([title, a, b]): [string, Edit, Edit] => [
    `${title}, the other way round`,
    b,
    a,
  ])

  test.each([...collisions, ...swapped])('%s', (_title, low, high) => {
    const addOwn: Edit = (copy) => copy.pools.unshift(pool('own'))
    const merged = both((copy) => [low(copy), addOwn(copy)], high)
    const withoutEmptyLists = (text: string) => JSON.parse(text.replaceAll(',"functions":[]', ''))
    expect(withoutEmptyLists(merged.text)).toEqual(edited(edited(vanilla, high), addOwn))
    expect(merged.lost).toMatchObject([{ pack: 'low', to: 'high' }])
  })

  test.each([true, false])('between a rule and a worked-out change (rule higher: %s)', (ruleWins) => {
    const ruled = {
      __smithed__: {
        rules: [{ type: 'replace', target: 'pools[1].entries[1].weight', source: { value: 3 } }],
      },
    }
    const plain = edited(vanilla, (copy) => copy.pools[1].entries.pop())
    const merged = combine(ruleWins ? { plain, ruled } : { ruled, plain }, { vanilla })
    expect(merged.result.pools[1].entries[1]?.weight).toBe(ruleWins ? 3 : undefined)
    expect(merged.lost.map(({ message }) => message)).toEqual([
      ruleWins
        ? 'plain removes Carrot, but that is left out. ruled sets the weight of Carrot to 3, and wins.'
        : 'ruled sets the weight of Carrot to 3, but that is left out. plain removes Carrot, and wins.',
    ])
  })
})

test('two packs’ changes to one enchantment are both kept', () => {
  const damage = (value: number) => ({ effect: { type: 'minecraft:add', value } })
  const smite = { max_level: 5, slots: ['mainhand'], effects: { 'minecraft:damage': [damage(1)] } }
  const merged = both(
    (copy) => Object.assign(copy, { max_level: 9, effects: { damage: [damage(2)], knockback: [damage(3)] } }),
    (copy) => [copy.slots.push('offhand'), (copy.effects['minecraft:knockback'] = [damage(4)])],
    smite,
    { path: 'data/minecraft/enchantment/smite.json' },
  )
  expect(merged.result).toEqual({
    max_level: 9,
    slots: ['mainhand', 'offhand'],
    effects: { 'minecraft:damage': [damage(2)], knockback: [damage(3), damage(4)] },
  })
  expectNothingAmiss(merged)
})

test('a table in the grammar of other versions is not mixed in', () => {
  const modern = table(pool(item('flesh', { modifier: { type: 'set_count', count: 1 } })))
  const current = edited(modern, (copy) => copy.pools.push(pool('gem')))
  const merged = combine({ old: vanilla, current }, { vanilla: modern, game: release('26.3') })
  expect(merged).toMatchObject({
    result: current,
    codes: ['loot-grammar-differs'],
    lost: [{ pack: 'old', to: 'current' }],
  })
})

describe('with no original', () => {
  const adding = (...pools: object[]) => edited(vanilla, (copy) => copy.pools.push(...pools))
  const copies = {
    low: adding(pool({ type: 'loot_table', value: 'skies:cloud' }), pool('gem')),
    high: adding(pool('head')),
  }

  test('and no jar, what both packs put after the part they share is kept', () => {
    const merged = combine(copies, { hasJar: false })
    expect(dropsOf(merged.result)).toEqual([
      ['flesh'],
      ['iron', 'carrot'],
      ['head'],
      ['skies:cloud'],
      ['gem'],
    ])
    expect(merged).toMatchObject({ lost: [], problems: [{ code: 'jar-would-help', severity: 'note' }] })
  })

  test.each([
    ['removed the last pool', table(vanilla.pools[0]), [['flesh']]],
    ['replaced everything', table(pool('banana')), [['banana']]],
  ])('and no jar, the game’s drops stay away when the higher pack %s', (_title, high, drops) => {
    const merged = combine({ low: copies.low, high }, { hasJar: false })
    expect(dropsOf(merged.result)).toEqual([...drops, ['skies:cloud']])
    expect(merged.lost.at(-1)).toMatchObject({
      pack: 'low',
      to: 'high',
      message: expect.stringContaining('adds Gem'),
    })
    expect(merged.problems).toMatchObject([{ code: 'jar-would-help', severity: 'warning' }])
  })

  test('and no jar, rules run on the copy without rules, and do not repeat it', () => {
    const rules = ['head', 'gem'].map((name) => ({
      type: 'append',
      target: 'pools',
      source: { value: pool(name) },
    }))
    const merged = combine({ ruled: { __smithed__: { rules } }, high: copies.high }, { hasJar: false })
    expect(dropsOf(merged.result).slice(2)).toEqual([['head'], ['gem']])
    expect(merged).toMatchObject({ lost: [], problems: [{ code: 'jar-would-help', severity: 'note' }] })
  })

  test('in a pack’s own namespace, keeping both keeps every drop', () => {
    const merged = combine(copies, { path: 'data/skies/loot_table/chest.json', threeWay: true })
    expect(dropsOf(merged.result).slice(2)).toEqual([['head'], ['skies:cloud'], ['gem']])
    expectNothingAmiss(merged)
  })
})

test('a table of a thousand entries is still matched entry by entry', () => {
  const big = table(pool(...Array.from({ length: 1000 }, (_, at) => `item${at}`)))
  const setAll = (key: string) => (copy: Loose) =>
    copy.pools[0].entries.forEach((entry: Loose) => (entry[key] = 2))
  expect(both(setAll('weight'), setAll('quality'), big).result).toEqual(
    edited(edited(big, setAll('weight')), setAll('quality')),
  )
})
