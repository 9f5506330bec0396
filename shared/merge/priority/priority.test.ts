import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import type { PriorityRule } from '#shared/merge/plan-types.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { pool, table } from '#testing/combining.ts'
import { testPack } from '#testing/packs.ts'
import { planOf, ZOMBIE } from '#testing/plans.ts'
import { priorityGraph } from './graph.ts'
import { applyPriorityRules } from './order.ts'
import { suggestOrder } from './suggest.ts'

const named = (keys: Iterable<string>) => [...keys].map((key) => ({ key, name: key }))
/** "ab" is: a wins over b. */
const rulesOf = (...pairs: string[]): PriorityRule[] =>
  pairs.map(([winner, loser]) => ({ winner: winner!, loser: loser! }))

describe('the user’s rules', () => {
  const orderOf = (keys: Iterable<string>, rules: PriorityRule[]) =>
    applyPriorityRules(named(keys), rules)
      .packs.map(({ key }) => key)
      .join('')

  test.each([
    ['leave a list alone that obeys them', ['da'], 'abcd'],
    ['lift a winner to just above its loser', ['ac'], 'bcad'],
    ['sleep while a pack is away', ['ax', 'xd'], 'abcd'],
    ['set aside the newest rule of a cycle', ['ab', 'bc', 'ca'], 'cbad'],
  ])('%s', (_title, pairs, order) => {
    expect(orderOf('abcd', rulesOf(...pairs))).toBe(order)
  })

  test('explain a cycle by its members alone', () => {
    const { problems } = applyPriorityRules(named('abcd'), rulesOf('da', 'ab', 'bc', 'ca'))
    expect(problems).toMatchObject([{ code: 'priority-cycle', severity: 'warning' }])
    expect(problems[0]?.message).toContain(': a wins over b, b wins over c and c wins over a.')
  })

  test('all hold unless set aside, lose no pack, and change nothing the second time', () => {
    const key = fc.constantFrom(...'abcdef')
    const rule = fc.record({ winner: key, loser: key }).filter(({ winner, loser }) => winner !== loser)
    fc.assert(
      fc.property(fc.shuffledSubarray([...'abcdef'], { minLength: 6 }), fc.array(rule), (keys, rules) => {
        const order = orderOf(keys, rules)
        const setAside = applyPriorityRules(named(keys), rules).cycles.map(([first]) => first)
        expect([...order].sort().join('')).toBe('abcdef')
        expect(rules.filter(({ winner, loser }) => order.indexOf(winner) < order.indexOf(loser))).toEqual(
          setAside,
        )
        expect(orderOf(order, rules)).toBe(order)
      }),
    )
  })
})

describe('a suggested order', () => {
  const relations = { libraries: ['l'], addOns: [{ addOn: 'a', parent: 'p' }] }

  test('puts libraries low and add-ons above their parents, and keeps the rest', () => {
    const { order, reasons } = suggestOrder(named('xaypzl'), relations, [])
    expect(order.join('')).toBe('lxypaz')
    expect(reasons).toEqual([
      expect.stringContaining('a is an add-on for p'),
      expect.stringContaining('l is a library'),
    ])
    expect(suggestOrder(named(order), relations, [])).toEqual({ order, reasons: [] })
  })

  test('yields to the user’s rules', () => {
    expect(suggestOrder(named('xapl'), relations, rulesOf('lx', 'pa')).order.join('')).toBe('xlap')
  })
})

describe('the graph', () => {
  const recipes = (name: string, ...files: string[]) =>
    testPack(
      name,
      Object.fromEntries(files.map((file) => [`data/minecraft/recipe/${file}.json`, { group: name }])),
    )
  const dropping = (name: string, priority: Record<string, string | number>) => {
    const rules = [{ type: 'append', target: 'pools', source: { value: pool(name) } }]
    return testPack(name, {
      'pack.mcmeta': { id: name, pack: { pack_format: 48, description: '' } },
      [ZOMBIE]: { __smithed__: { priority, rules } },
    })
  }
  function graphOf(packs: Pack[], priorityRules: PriorityRule[] = []) {
    const { edges, cycles } = priorityGraph(
      planOf(packs, { priorityRules, own: { [ZOMBIE]: table() } }),
      priorityRules,
    )
    const lines = edges.map(
      ({ winner, loser, holds, reasons }) =>
        `${winner}${holds ? '>' : '?'}${loser} ${reasons.map(({ kind }) => kind).join()}`,
    )
    return { lines, edges, cycles }
  }

  test('links only packs that affect each other, and counts the files', () => {
    const { lines, edges } = graphOf([recipes('a', '1', '2'), recipes('b', '3'), recipes('c', '1', '2')])
    expect([lines, edges[0]?.label]).toEqual([['c>a overrides,order'], '2 files'])
  })

  test('gives each of the authors’ reasons', () => {
    const packs = [
      dropping('a', { stage: 'late' }),
      dropping('b', { after: 'c' }),
      dropping('c', {}),
      dropping('d', { default: 5 }),
      dropping('e', { stage: 'early', before: 'd' }),
    ]
    expect(graphOf(packs).lines).toEqual([
      'd>e before,stage,order',
      'c>d default,order',
      'b>c after,order',
      'a>b stage,order',
    ])
  })

  test.each<[string, Pack[], PriorityRule[]]>([
    ['user', ['a', 'b', 'c'].map((name) => recipes(name, name)), rulesOf('ab', 'bc', 'ca')],
    ['user', ['a', 'b'].map((name) => recipes(name, name)), rulesOf('ab', 'ba')],
    [
      'authors',
      [dropping('a', { after: 'c' }), dropping('b', { after: 'a' }), dropping('c', { after: 'b' })],
      [],
    ],
    ['authors', [dropping('a', { before: 'b' }), dropping('b', { before: 'a' })], []],
  ])('draws a cycle made by the %s, and each way to mend it works', (source, packs, rules) => {
    const { cycles, edges } = graphOf(packs, rules)
    expect(cycles).toMatchObject([{ source, links: { length: packs.length } }])
    expect(edges.filter(({ holds }) => !holds)).toHaveLength(1)
    for (const { winner, loser, mends } of cycles[0]!.links) {
      expect(edges).toContainEqual(expect.objectContaining({ winner, loser }))
      for (const { remove, add } of mends) {
        expect(graphOf(packs, [...rules.filter((rule) => !remove.includes(rule)), ...add]).cycles).toEqual([])
      }
    }
  })
})
