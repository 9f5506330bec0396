import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { release } from '#shared/game/versions.ts'
import { combine, dropsOf, expectNothingAmiss, item, pool, table, type Loose } from '#testing/combining.ts'

const CUSTOM = 'data/own/anything/file.json'
const rule = (type: string, target: string, value?: unknown, more: object = {}): Loose => ({
  type,
  target,
  source: { type: 'value', value },
  ...more,
})
const rules = (...list: Loose[]): Loose => ({ __smithed__: { rules: list } })

/** Each list of rules is a pack above the one that owns the file. */
function run(base: Loose, ...packs: Loose[][]) {
  const copies = Object.fromEntries(packs.map((list, at) => [`pack${at + 1}`, rules(...list)]))
  return combine({ owner: base, ...copies }, { path: CUSTOM })
}

describe.each(['', 'weld:', 'smithed:'])('spelled with "%s"', (prefix) => {
  test.each<[string, string, unknown, Loose, object?]>([
    ['append', 'list', [9], { list: [1, 2, [9]] }],
    ['prepend', 'list', 9, { list: [9, 1, 2] }],
    ['insert', 'list', 9, { list: [1, 9, 2] }, { index: 1 }],
    ['insert', 'list', 9, { list: [1, 2, 9] }, { index: 50 }],
    ['insert', 'list', 9, { list: [1, 9, 2] }, { index: -1 }],
    ['insert', 'list', 9, { list: [9, 1, 2] }, { index: -50 }],
    ['merge', 'list', [2, 3], { list: [1, 2, 2, 3] }],
    ['merge', 'object', { b: { d: [2] }, e: 1 }, { object: { a: 1, b: { c: 1, d: [1, 2] }, e: 1 } }],
    ['merge', 'object.a', { x: 1 }, { object: { a: { x: 1 }, b: { c: 1, d: [1] } } }],
    ['merge', 'object', 5, { object: 5 }],
    ['replace', 'object', { z: 1 }, { object: { z: 1 } }],
    ['replace', 'list', [2, 7, 1], { list: [2, 7, 1] }],
    ['remove', 'object.b', undefined, { object: { a: 1 } }],
    ['remove', 'list[0]', undefined, { list: [2] }],
  ])('%s at %s with %j', (type, target, value, changed, more) => {
    const base = { list: [1, 2], object: { a: 1, b: { c: 1, d: [1] } } }
    const merged = run(base, [
      { type: prefix + type, target, source: { type: `${prefix}value`, value }, ...more },
    ])
    expect(merged.result).toEqual({ ...base, ...changed })
    expectNothingAmiss(merged)
  })
})

describe('a target', () => {
  test.each<[string, unknown, unknown]>([
    ['append', 1, [1]],
    ['prepend', 1, [1]],
    ['merge', { a: 1 }, { a: 1 }],
    ['merge', [1], [1]],
    ['replace', {}, {}],
  ])('that is missing is created by %s, with its parents', (type, value, expected) => {
    expect(run({ k: 0 }, [rule(type, 'a.b.c', value)]).result).toEqual({ k: 0, a: { b: { c: expected } } })
  })

  test('by position is the element that stood there at the start', () => {
    const merged = run(
      { list: ['a', 'b', 'c'] },
      [rule('prepend', 'list', 'new'), rule('remove', 'list[0]')],
      [rule('replace', 'list[1]', 'B'), rule('append', 'list', 'last'), rule('replace', 'list[-1]', 'C')],
    )
    expect(merged.result.list).toEqual(['new', 'B', 'C', 'last'])
    expectNothingAmiss(merged)
  })

  test('by filter is the first element that matches, in any spelling', () => {
    const base = { list: [{ name: 'a' }, { name: 'minecraft:b' }, { name: 'b' }] }
    expect(run(base, [rule('replace', 'list[{"name":"b"}].n', 2)]).result.list).toEqual([
      { name: 'a' },
      { name: 'minecraft:b', n: 2 },
      { name: 'b' },
    ])
  })

  test('is written under the key that was found, with or without minecraft:', () => {
    const base = { 'minecraft:a': 1, b: 1, in: { 'minecraft:c': [1] } }
    const list = [rule('replace', 'a', 2), rule('replace', 'minecraft:b', 2), rule('merge', 'in', { c: [2] })]
    expect(run(base, list).result).toEqual({ 'minecraft:a': 2, b: 2, in: { 'minecraft:c': [1, 2] } })
  })

  test('leaves the quotes in keys that no rule names', () => {
    expect(run({ '"a"': 1, b: 1 }, [rule('replace', 'b', 2)]).result).toEqual({ '"a"': 1, b: 2 })
  })

  test('that is null or {} becomes a list', () => {
    const list = [rule('append', 'a', 1), rule('append', 'b', 1)]
    expect(run({ a: null, b: {} }, list).result).toEqual({ a: [1], b: [1] })
  })
})

describe('a source', () => {
  test.each<[string, Loose, unknown]>([
    ['a reference', { type: 'weld:reference', path: 'mine[1]' }, 'second'],
    ['a path with no type', { path: 'mine[0]' }, 'first'],
    ['a value with no type', { value: 3 }, 3],
    ['data', { type: 'value', data: 4 }, 4],
    ['value before data', { value: null, data: 4 }, null],
  ])('may be %s', (_title, source, expected) => {
    const patch = { mine: ['first', 'second'], ...rules({ type: 'append', target: 'list', source }) }
    const merged = combine({ owner: { list: [] }, patch }, { path: CUSTOM })
    expect(merged.result).toEqual({ list: [expected] })
    expectNothingAmiss(merged)
  })

  test('of an unknown type is used, with a warning', () => {
    const merged = run({ list: [] }, [{ type: 'append', target: 'list', source: { type: 'odd', value: 1 } }])
    expect([merged.result, merged.codes]).toEqual([{ list: [1] }, ['weld-source-type']])
  })
})

test.each<[string, Loose, string]>([
  ['a position past the end', rule('replace', 'list[5].a', 1), 'weld-target-missing'],
  ['a position in an object', rule('append', 'object[0]', 1), 'weld-target-missing'],
  ['a key in a number', rule('replace', 'object.a.b', 1), 'weld-target-missing'],
  ['a position below a missing key', rule('append', 'gone[0].a', 1), 'weld-target-missing'],
  ['a filter that matches nothing', rule('replace', 'list[{"a":1}].a', 1), 'weld-target-missing'],
  ['a missing key to remove', rule('remove', 'gone'), 'weld-target-missing'],
  ['an addition to what is no list', rule('append', 'object', 1), 'weld-target-missing'],
  ['a bad path', rule('append', 'list[*]', 1), 'weld-path-invalid'],
  ['a missing reference', rule('append', 'list', 1, { source: { path: 'pools[1]' } }), 'weld-source-missing'],
  ['no value', rule('append', 'list'), 'weld-rule-invalid'],
  ['an unknown type', rule('smithed:shuffle', 'list', 1), 'weld-rule-invalid'],
  ['no index', rule('insert', 'list', 1), 'weld-rule-invalid'],
  [
    'an unknown condition',
    rule('append', 'list', 1, { conditions: [{ type: 'moon' }] }),
    'weld-rule-invalid',
  ],
  ['a number for the whole file', rule('replace', '$', 1), 'weld-rule-invalid'],
  ['text for a rule', 'append', 'weld-rule-invalid'],
])('a rule with %s is reported by pack, file and number, and the rest runs', (_title, broken, code) => {
  const merged = run({ list: [1], object: { a: 1 } }, [
    rule('append', 'list', 2),
    broken,
    rule('append', 'list', 3),
  ])
  expect(merged.result).toEqual({ list: [1, 2, 3], object: { a: 1 } })
  const message = expect.stringContaining('Merge rule 2 of pack1 for own:file')
  expect(merged.problems).toMatchObject([{ code, pack: 'pack1', path: CUSTOM, message }])
  expect(merged.lost).toMatchObject([{ pack: 'pack1', to: undefined }])
})

describe('a condition', () => {
  const has = (id: string, prefix = '') => ({ type: `${prefix}pack_check`, id })
  test.each<[string, Loose[], boolean]>([
    ['an enabled pack without this file', [has('birds', 'weld:')], true],
    ['an absent pack', [has('fish', 'smithed:')], false],
    ['author:pack for pack', [has('someone:birds')], true],
    ['pack for author:pack', [has('bees')], true],
    ['another author’s pack of that name', [has('other:bees')], false],
    ['two packs of which one is absent', [has('birds'), has('fish')], false],
    ['not both', [{ type: 'inverted', conditions: [has('birds'), has('fish')] }], true],
    [
      'not a present one, in the old spelling',
      [{ type: 'smithed:inverted', condition: has('birds') }],
      false,
    ],
  ])('on %s decides its own rule only', (_title, conditions, holds) => {
    const patch = rules(rule('append', 'list', 'maybe', { conditions }), rule('append', 'list', 'always'))
    const enabledIds = new Set(['birds', 'keeper:bees'])
    const merged = combine({ owner: { list: [] }, patch }, { path: CUSTOM, enabledIds })
    expect(merged.result.list).toEqual(holds ? ['maybe', 'always'] : ['always'])
    expect(merged.steps.at(-1)?.edits[0]?.status).toBe(holds ? 'applied' : 'skipped')
    expectNothingAmiss(merged)
  })
})

describe('between packs', () => {
  test('an equal rule runs once in any spelling, and twice when one file has it twice', () => {
    const twice = [rule('weld:append', 'a', 1), rule('weld:append', 'a', 1), rule('merge', 'b', [1])]
    const merged = run({ a: [], b: [] }, twice, [rule('append', 'a', 1), rule('smithed:merge', 'b', [1])])
    expect(merged.result).toEqual({ a: [1, 1], b: [1] })
    expect(merged.steps.at(-1)?.edits.map(({ status }) => status)).toEqual(['repeated', 'repeated'])
    expectNothingAmiss(merged)
  })

  test('the later of two replacements wins, and the other is reported', () => {
    const merged = run(
      { a: 0, b: 0 },
      [rule('replace', 'a', 1), rule('replace', 'b', 1)],
      [rule('replace', 'a', 2)],
    )
    expect(merged.result).toEqual({ a: 2, b: 1 })
    expect(merged.lost).toMatchObject([{ pack: 'pack1', to: 'pack2' }])
  })

  test.each([true, false])('a removal takes an addition with it and says so (removal first: %s)', (first) => {
    const packs = [[rule('remove', 'list[0]')], [rule('append', 'list[0].inner', 1)]]
    const merged = run({ list: [{ inner: [] }, { inner: [] }] }, ...(first ? packs : packs.toReversed()))
    expect(merged.result).toEqual({ list: [{ inner: [] }] })
    expect(merged.lost).toMatchObject([
      first ? { pack: 'pack2', to: 'pack1' } : { pack: 'pack1', to: 'pack2' },
    ])
  })

  test('two removals of one position remove one element', () => {
    const merged = run({ list: [1, 2] }, [rule('remove', 'list[0]')], [rule('remove', 'list[0]')])
    expect(merged.result.list).toEqual([2])
    expectNothingAmiss(merged)
  })

  test('replacing a list reports the additions that it wipes', () => {
    const merged = run({ list: [1] }, [rule('append', 'list', 2)], [rule('replace', 'list', [1, 3])])
    expect([merged.result.list, merged.lost.map(({ pack }) => pack)]).toEqual([[1, 3], ['pack1']])
  })
})

test('merge keeps exact numbers and treats __proto__ and constructor as ordinary keys', () => {
  const value = '{"__proto__":{"x":1.0},"constructor":[2],"seed":{"in":9007199254740993}}'
  const patch = `{"__smithed__":{"rules":[{"type":"merge","target":"a","source":{"value":${value}}}]}}`
  const merged = combine({ owner: '{"a":{"constructor":[1.50],"seed":2.0}}', patch }, { path: CUSTOM })
  expect(merged.text).toBe(
    '{"a":{"constructor":[1.50,2],"seed":{"in":9007199254740993},"__proto__":{"x":1.0}}}',
  )
  expect({}).not.toHaveProperty('x')
})

describe('in a loot table', () => {
  const [sunny, burning] = [{ type: 'weather_check' }, { type: 'on_fire' }]
  const game = release('26.3')

  test('from 26.3, list rules build on the one condition and the one modifier', () => {
    const vanilla = table({
      ...pool(item('bone', { modifier: { type: 'set_count', count: 1 } })),
      condition: 'a:b',
    })
    const patch = rules(
      rule('append', 'pools[0].condition', sunny),
      rule('append', 'pools[0].entries[0].condition', burning),
      rule('prepend', 'pools[0].entries[0].modifier', { type: 'furnace_smelt' }),
      rule('replace', 'pools[0].entries[0].modifier.count', 4),
    )
    const merged = combine({ same: vanilla, patch }, { vanilla, game })
    const modifier = [{ type: 'furnace_smelt' }, { type: 'set_count', count: 4 }]
    expect(merged.result.pools[0]).toEqual({
      ...pool(item('bone', { modifier, condition: burning })),
      condition: { type: 'minecraft:all_of', terms: ['a:b', sunny] },
    })
    expectNothingAmiss(merged)
  })

  test.each([
    ['26.3', 'pools[0].entries[0].functions'],
    ['26.2', 'pools[0].modifier'],
    ['26.2', 'pools[0].entries[0].children'],
    ['26.2', 'pool'],
  ])('a list that %s would never read, at %s, is reported and not made', (version, target) => {
    const vanilla = table(pool('bone'))
    const merged = combine(
      { a: rules(rule('append', target, {})), b: vanilla },
      { vanilla, game: release(version) },
    )
    expect([merged.result, merged.codes]).toEqual([vanilla, ['weld-target-missing']])
  })

  test('an addition whose target overshoots goes where the pack’s own file has it, with a warning', () => {
    const vanilla = table(pool('bone'))
    const source = { path: 'pools[0].entries[1]' }
    const a = {
      ...table(pool('bone', 'gem')),
      ...rules({ type: 'append', target: 'pools[0].entries[0].entries', source }),
    }
    const merged = combine({ a, b: vanilla }, { vanilla })
    expect([dropsOf(merged.result), merged.codes]).toEqual([[['bone', 'gem']], ['weld-target-missing']])
  })
})

test('any rules at all leave a result, account for each rule, and lose nothing without saying so', () => {
  const key = fc.constantFrom(
    'a',
    'b',
    'pools',
    'entries',
    'condition',
    'modifier',
    'terms',
    'type',
    '__proto__',
  )
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 'all_of', null),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3 }),
    ),
  }))
  const step = fc.oneof(
    key.map((name) => `.${name}`),
    fc.constantFrom('[0]', '[1]', '[-1]', '[{}]'),
  )
  const type = fc.constantFrom('append', 'prepend', 'insert', 'merge', 'replace', 'remove')
  const anyRule = fc
    .tuple(type, fc.array(step, { maxLength: 3 }), value)
    .map(([kind, steps, content]) => rule(kind, `$${steps.join('')}`, content, { index: 1 }))
  const [body, list] = [fc.dictionary(key, value), fc.array(anyRule, { minLength: 1, maxLength: 4 })]
  const path = fc.constantFrom(
    CUSTOM,
    'data/minecraft/loot_table/x.json',
    'data/minecraft/enchantment/x.json',
    'assets/minecraft/items/x.json',
  )
  fc.assert(
    fc.property(
      path,
      fc.option(body, { nil: undefined }),
      body,
      body,
      list,
      (file, vanilla, low, high, written) => {
        const copies = { low, ruled: rules(...written), high }
        const merged = combine(copies, { path: file, vanilla, game: release('26.3') })
        const edits = merged.steps.filter(({ pack }) => pack === 'ruled').flatMap((step) => step.edits)
        expect(edits).toHaveLength(written.length)
        expect(merged.lost.filter(({ pack }) => pack === 'ruled')).toHaveLength(
          edits.filter(({ status }) => status === 'lost').length,
        )
        expect(merged.text).toMatch(/^\{/)
      },
    ),
    { numRuns: 400 },
  )
})

test('a last replacement always arrives exactly as written', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 2, 'x', 'minecraft:x'),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom('a', 'minecraft:a', 'type'), tie('value'), { noNullPrototype: true }),
    ),
  }))
  fc.assert(
    fc.property(value, value, value, (first, second, last) => {
      const merged = run({ k: first }, [rule('merge', 'k', second)], [rule('replace', 'k', last)])
      expect(merged.result).toEqual({ k: last })
    }),
    { numRuns: 400 },
  )
})
