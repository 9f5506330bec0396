import { describe, expect, test } from 'vitest'
import { combine, expectNothingAmiss, type Loose } from '#testing/combining.ts'

describe.each([true, false])('item model definitions (jar found: %s)', (hasJar) => {
  const look = (model: string): Loose => ({ type: 'minecraft:model', model })
  const stick = look('minecraft:item/stick')
  const property = 'minecraft:custom_model_data'
  const select = (cases: Record<string, Loose>, fallback = stick, more = {}): Loose => ({
    ...{ type: 'minecraft:select', property, ...more, fallback },
    cases: Object.entries(cases).map(([when, model]) => ({ when, model })),
  })
  const range = (entries: Record<number, Loose>, fallback = stick): Loose => ({
    ...{ type: 'minecraft:range_dispatch', property, fallback },
    entries: Object.entries(entries).map(([threshold, model]) => ({ threshold: Number(threshold), model })),
  })
  const [a, b, c] = [look('a:a'), look('b:b'), look('c:c')]
  const merge = (low: Loose, high: Loose, original = stick) => {
    const options = {
      path: 'assets/minecraft/items/stick.json',
      hasJar,
      vanilla: hasJar ? { model: original } : undefined,
    }
    const merged = combine({ low: { model: low }, high: { model: high } }, options)
    return { ...merged, model: merged.result.model }
  }
  const drawn = (onTrue: Loose, onFalse: Loose): Loose => ({
    type: 'condition',
    property: 'using_item',
    on_true: onTrue,
    on_false: onFalse,
  })
  const pulling = look('minecraft:item/pulling')

  test.each<[string, Loose, Loose, Loose, Loose?]>([
    ['pools the cases of one property', select({ a }, stick, { index: 0 }), select({ b }), select({ a, b })],
    [
      'sorts the entries of one range',
      range({ 1: a, 30: c }),
      range({ 20: b }),
      range({ 1: a, 20: b, 30: c }),
    ],
    ['chains other properties', range({ 1: a }), select({ b }), select({ b }, range({ 1: a }))],
    [
      'chains another index',
      select({ a }, stick, { index: 1 }),
      select({ a: b }),
      select({ a: b }, select({ a }, stick, { index: 1 })),
    ],
    ['sees through a chain of fallbacks', select({ a }, select({ c })), select({ b }), select({ a, c, b })],
    ['keeps a new ordinary look under the cases', c, select({ b }), select({ b }, c)],
    ['keeps the cases under a new ordinary look', select({ a }), c, select({ a }, c)],
    [
      'lets a claim beat the end of a range',
      range({ 2: a }),
      range({ 1: b, 2: stick }),
      range({ 1: b, 2: a }),
    ],
    [
      'asks the packs before the game',
      select({ a }, drawn(pulling, stick)),
      range({ 1: b }, drawn(pulling, stick)),
      range({ 1: b }, select({ a }, drawn(pulling, stick))),
      drawn(pulling, stick),
    ],
    [
      'merges within the game’s branches',
      drawn(select({ a }, pulling), stick),
      drawn(select({ b }, pulling), select({ c })),
      drawn(select({ a, b }, pulling), select({ c })),
      drawn(pulling, stick),
    ],
  ])('%s', (_title, low, high, expected, original) => {
    const merged = merge(low, high, original)
    expect(merged.model).toEqual(expected)
    expectNothingAmiss(merged)
  })

  test('reports a value that both packs claim, and keeps the rest of its case', () => {
    const low = { ...select({}), cases: [{ when: ['ruby', 'opal'], model: a }] }
    const merged = merge(low, select({ ruby: b }))
    expect(merged.model).toEqual(select({ ruby: b, opal: a }))
    expect(merged.lost).toMatchObject([
      { pack: 'low', to: 'high', message: expect.stringContaining('custom model "ruby"') },
    ])
    expect(merged.problems).toEqual([])
  })

  test('reports two new ordinary looks', () => {
    const merged = merge(select({ a }, b), c)
    expect([merged.model, merged.lost]).toMatchObject([select({ a }, c), [{ pack: 'low', to: 'high' }]])
  })
})

describe.each([true, false])('old model overrides (jar found: %s)', (hasJar) => {
  const when = (predicate: object, model: string) => ({ predicate, model })
  const games = [when({ pulling: 1 }, 'item/bow_0'), when({ pulling: 1, pull: 0.9 }, 'item/bow_2')]
  const bow = (...more: object[]): Loose => ({
    parent: 'item/generated',
    textures: { layer0: 'item/bow' },
    overrides: [...games, ...more],
  })
  const custom = (value: number, model: string) => [
    when({ custom_model_data: value }, model),
    when({ custom_model_data: value, pulling: 1 }, `${model}_0`),
  ]
  const merge = (low: Loose, high: Loose) =>
    combine(
      { low, high },
      { path: 'assets/minecraft/models/item/bow.json', hasJar, vanilla: hasJar ? bow() : undefined },
    )

  test('are pooled in the order in which the game can reach each', () => {
    const half = when({ pulling: 1, pull: 0.5 }, 'b:half')
    const merged = merge(bow(...custom(30, 'a:x'), ...custom(1, 'a:y')), bow(half, ...custom(20, 'b:z')))
    expect(merged.result.overrides).toEqual([
      games[0],
      half,
      games[1],
      ...custom(1, 'a:y'),
      ...custom(20, 'b:z'),
      ...custom(30, 'a:x'),
    ])
    expectNothingAmiss(merged)
  })

  test('give a value that both claim to the higher pack, with all its variants', () => {
    const own = when({ custom_model_data: 1 }, 'b:z')
    const merged = merge(bow(...custom(1, 'a:x'), ...custom(2, 'a:y')), bow(own))
    expect(merged.result).toEqual(bow(own, ...custom(2, 'a:y')))
    expect(merged.lost).toMatchObject([
      { pack: 'low', to: 'high', message: expect.stringContaining('custom model 1') },
    ])
  })

  test('never mix the rest of two models', () => {
    const low = { ...bow(...custom(1, 'a:x')), display: { gui: {} } }
    const high = { parent: 'b:fancy', overrides: games }
    const merged = merge(low, high)
    expect(merged.result).toEqual({ parent: 'b:fancy', overrides: low.overrides })
    expect(merged.lost).toMatchObject([{ pack: 'low', to: 'high' }])
  })

  test('leave models without overrides to the higher pack', () => {
    expect(merge({ parent: 'a' }, { textures: {} })).toMatchObject({
      winner: 'high',
      lost: [{ pack: 'low' }],
    })
  })
})
