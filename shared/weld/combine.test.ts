import { describe, expect, test } from 'vitest'
import { jsonFile } from '#shared/pack/files.ts'
import {
  combine,
  dropsOf,
  expectNothingAmiss,
  item,
  pool,
  table,
  ZOMBIE,
  type Loose,
} from '#testing/combining.ts'
import { checkLoneFile } from './combine.ts'

const vanilla = table(pool('flesh'))
const append = (name: string, more: object = {}): Loose => ({
  ...{ type: 'append', target: 'pools', source: { value: pool(name) } },
  ...more,
})
const adds = (name: string, entry: object = {}): Loose => ({
  __smithed__: { rules: [append(name)], ...entry },
})

/** A file as authors write it: it works alone, and its rule points at its own addition. */
const authored = (name: string, type = 'append'): Loose => ({
  ...(type === 'append' ? table(pool('flesh'), pool(name)) : table(pool(name), pool('flesh'))),
  __smithed__: {
    rules: [{ type, target: 'pools', source: { path: `pools[${type === 'append' ? 1 : 0}]` } }],
  },
})
const flat = ({ result }: { result: Loose }) => dropsOf(result).flat()

describe('the order of rules', () => {
  const orderOf = (priorities: Record<string, object>, options = {}) => {
    const copies = Object.entries(priorities).map(([id, priority]) => [id, adds(id, { priority })])
    const merged = combine(Object.fromEntries(copies), { vanilla: table(), ...options })
    return { ...merged, ran: flat(merged).join(' ') }
  }

  test.each<[string, Record<string, object>, string]>([
    ['is the list’s when nothing is asked', { a: {}, b: {}, c: {} }, 'a b c'],
    ['follows stages', { a: { stage: 'late' }, b: {}, c: { stage: 'early' } }, 'c b a'],
    ['runs the higher default first', { a: { default: -1 }, b: {}, c: { default: 5 } }, 'c b a'],
    ['puts stages above defaults', { a: { stage: 'late', default: 9 }, b: {} }, 'b a'],
    ['follows after', { a: { after: 'b' }, b: {}, c: {} }, 'b a c'],
    ['pulls forward what is waited for', { a: { after: ['c'] }, b: {}, c: {} }, 'c a b'],
    ['follows before', { a: {}, b: {}, c: { before: 'someone:a' } }, 'c a b'],
    ['puts after above stages', { a: { after: 'b' }, b: { stage: 'late', after: 'c' }, c: {} }, 'c b a'],
  ])('%s', (_title, priorities, ran) => {
    const merged = orderOf(priorities)
    expect(merged.ran).toBe(ran)
    expectNothingAmiss(merged)
  })

  test('is each rule’s own, whose priority replaces the entry’s whole', () => {
    const a = {
      __smithed__: {
        priority: { stage: 'late' },
        rules: [
          append('last'),
          append('first', { priority: { stage: 'early' } }),
          append('plain', { priority: {} }),
        ],
      },
    }
    expect(flat(combine({ a, b: adds('b') }, { vanilla: table() }))).toEqual(['first', 'plain', 'b', 'last'])
  })

  test('ignores a pack that is not there, and says so', () => {
    expect(orderOf({ a: { after: 'gone' }, b: {} })).toMatchObject({
      ran: 'a b',
      codes: ['weld-unknown-pack'],
    })
  })

  const circle = { a: { after: 'c' }, b: { after: 'a' }, c: { after: 'b' } }

  test('falls back on the list when authors go round in a circle', () => {
    const merged = orderOf(circle)
    expect(merged).toMatchObject({ ran: 'a b c', codes: ['weld-cycle'] })
    expect(merged.problems[0]?.message).toContain('a asks to go after c')
    expect(merged.order?.cycles[0]?.map(({ holds }) => holds)).toEqual([false, true, true])
  })

  test('lets the user’s rule settle the circle', () => {
    const merged = orderOf(circle, { priorityRules: [{ winner: 'c', loser: 'a' }] })
    expect(merged).toMatchObject({ ran: 'a b c', codes: [], order: { cycles: [] } })
  })
})

describe('the block', () => {
  test('may be a list whose entries have ids, versions and fields of their own', () => {
    const bundle = {
      __smithed__: [
        { id: 'x', version: 1, comment: 'hi', priority: { after: 'y' }, rules: [append('x')] },
        { id: 'y', override: false, rules: [append('y', { conditions: [{ type: 'pack_check', id: 'x' }] })] },
      ],
    }
    const merged = combine({ bundle, b: adds('b') }, { vanilla })
    expect(flat(merged)).toEqual(['flesh', 'y', 'x', 'b'])
    expectNothingAmiss(merged)
  })

  test('is gone from the result, which can be merged again', () => {
    const first = combine({ a: authored('a'), b: authored('b') }, { vanilla })
    expect(first.text).not.toContain('__smithed__')
    expect(flat(combine({ first: first.result, c: authored('c') }, { vanilla }))).toEqual([
      'flesh',
      'a',
      'b',
      'c',
    ])
  })

  test.each<[Loose, string[]]>([
    [{ __smithed__: [{ id: 'x', override: false }, {}] }, []],
    [{ smithed: { rules: [append('never')] } }, []],
    [{ __smithed__: 'yes' }, ['weld-block-invalid']],
    [{ __smithed__: { rules: 3 } }, ['weld-block-invalid']],
  ])('%j has no rules, so the pack’s changes are worked out', (block, codes) => {
    const merged = combine({ a: { ...table(pool('flesh'), pool('a')), ...block }, b: adds('b') }, { vanilla })
    expect([flat(merged), merged.codes]).toEqual([['flesh', 'a', 'b'], codes])
  })
})

describe('an override', () => {
  const own = table(pool('own'))

  test.each([0, 1, 2])('wins whole from place %i in the list', (place) => {
    const copies: [string, Loose][] = [
      ['a', adds('a')],
      ['b', table(pool('b'))],
    ]
    copies.splice(place, 0, ['boss', { ...own, __smithed__: { override: true } }])
    const merged = combine(Object.fromEntries(copies), { vanilla })
    expect(merged).toMatchObject({ outcome: 'whole', winner: 'boss', why: 'override' })
    expect(merged.lost).toMatchObject([
      { pack: 'a', to: 'boss' },
      { pack: 'b', to: 'boss' },
    ])
  })

  test('in pack.mcmeta covers files without a block, and yields to a file’s own word', () => {
    const packs = { boss: { override: true } }
    expect(flat(combine({ boss: own, a: adds('a') }, { vanilla, packs }))).toEqual(['own'])
    const boss = adds('own', { override: false })
    expect(flat(combine({ boss, a: adds('a') }, { vanilla, packs }))).toEqual(['flesh', 'own', 'a'])
  })

  test('goes to the higher of two packs that ask for it', () => {
    const packs = { a: { override: true }, b: { override: true } }
    expect(combine({ a: own, b: vanilla, c: table() }, { packs })).toMatchObject({ winner: 'b' })
  })
})

describe('the starting file', () => {
  const path = 'data/own/loot_table/chest.json'

  test('is the game’s, so the rest of a body with rules is not used, and the steps say so', () => {
    const a = { ...authored('a'), pools: [pool(item('flesh', { weight: 5 })), pool('a'), pool('forgotten')] }
    const merged = combine({ a, b: authored('b') }, { vanilla })
    expect(merged.result).toEqual(table(pool('flesh'), pool('a'), pool('b')))
    expect(merged.problems).toMatchObject([{ code: 'weld-body-differs', pack: 'a' }])
    expect(
      merged.steps.map(({ title, edits }) => [
        title,
        ...edits.map(({ text, status }) => `${text}: ${status}`),
      ]),
    ).toEqual([
      ['Minecraft'],
      ['a', 'Adds A: applied', 'Sets the weight of Flesh to 5: skipped', 'Adds Forgotten: skipped'],
      ['b', 'Adds B: applied'],
    ])
  })

  test('keeps an edit that all copies share', () => {
    const same = table(pool('gem'))
    expect(combine({ a: same, b: same, c: same }, { vanilla }).result).toEqual(same)
    expect(flat(combine({ a: same, b: same, c: adds('c') }, { vanilla }))).toEqual(['gem', 'c'])
  })

  test('takes the rules of identical copies once', () => {
    expect(flat(combine({ a: adds('x'), b: adds('x') }, { vanilla }))).toEqual(['flesh', 'x'])
    expect(combine({ a: authored('x'), b: authored('x') }, { vanilla })).toMatchObject({
      outcome: 'whole',
      lost: [],
    })
  })

  test('is the copy without rules, wherever it stands, in a pack’s own namespace', () => {
    const [owner, patch] = [table(pool('own')), adds('patch')]
    expect(flat(combine({ owner, patch }, { path }))).toEqual(['own', 'patch'])
    expect(flat(combine({ patch, owner }, { path }))).toEqual(['own', 'patch'])
  })

  test('is the highest of several such copies, and the others are reported', () => {
    const [a, b] = [table(pool('a')), table(pool('b'))]
    expect(combine({ a, b }, { path })).toMatchObject({ winner: 'b', lost: [{ pack: 'a', to: 'b' }] })
    const merged = combine({ a, patch: adds('patch'), b }, { path })
    expect([flat(merged), merged.lost]).toMatchObject([['b', 'patch'], [{ pack: 'a', to: 'b' }]])
  })

  test.each([path, ZOMBIE])('is a copy with rules when %s has no other, and nothing doubles', (file) => {
    const weigh = { type: 'replace', target: 'pools[0].rolls', source: { value: 3 } }
    const copies = {
      a: authored('a', 'prepend'),
      b: authored('b'),
      c: { __smithed__: { rules: [weigh] } },
      d: authored('a', 'prepend'),
    }
    const merged = combine(copies, { path: file })
    expect(merged.result.pools).toEqual([pool('a'), { ...pool('flesh'), rolls: 3 }, pool('b')])
    expectNothingAmiss(merged)
  })

  test('does not lose a second element to its own removal rule', () => {
    const a = { ...table(pool('kept')), __smithed__: { rules: [{ type: 'remove', target: 'pools[0]' }] } }
    expect(flat(combine({ a, b: adds('b') }, { path }))).toEqual(['kept', 'b'])
  })

  test('of any kind of JSON takes rules, and hides lower copies without them', () => {
    const patch = {
      __smithed__: { rules: [{ type: 'replace', target: 'result.count', source: { value: 9 } }] },
    }
    const options = {
      path: 'data/minecraft/recipe/stick.json',
      vanilla: { result: { id: 'stick', count: 4 } },
    }
    expect(combine({ patch, again: patch }, options).result).toEqual({ result: { id: 'stick', count: 9 } })
    const merged = combine({ a: { result: { id: 'a' } }, b: { result: { id: 'b' } }, patch }, options)
    expect(merged).toMatchObject({
      result: { result: { id: 'b', count: 9 } },
      lost: [{ pack: 'a', to: 'b' }],
    })
  })
})

test('a copy that is not JSON is named with its line, and the others are merged', () => {
  const merged = combine({ a: adds('a'), bad: '{\n"pools": [', b: authored('b') }, { vanilla })
  expect(flat(merged)).toEqual(['flesh', 'a', 'b'])
  expect(merged.problems).toMatchObject([
    { code: 'weld-file-unreadable', pack: 'bad', path: ZOMBIE, line: 2 },
  ])
  expect(merged.lost).toMatchObject([{ pack: 'bad' }])
})

test.each<[string, Loose, string[]]>([
  ['sound rules', authored('a'), []],
  ['no rules', vanilla, []],
  [
    'conditions',
    { ...vanilla, __smithed__: { rules: [append('a', { conditions: [{ type: 'pack_check', id: 'b' }] })] } },
    ['weld-conditions-unchecked'],
  ],
  ['a missing reference', { ...authored('a'), pools: [] }, ['weld-source-missing']],
  ['nothing but rules', adds('a'), ['weld-rules-only']],
])('a lone file with %s gets the right remarks', (_title, content, codes) => {
  const problems = checkLoneFile(ZOMBIE, { key: 'a', name: 'A', file: jsonFile(content) })
  expect(problems.map(({ code }) => code)).toEqual(codes)
})
