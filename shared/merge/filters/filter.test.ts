import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { release } from '#shared/game/versions.ts'
import type { JsonObject } from '#shared/json/value.ts'
import { readMeta } from '#shared/pack/mcmeta.ts'
import { filesOf, testPack } from '#testing/packs.ts'
import { outputFiles, planMerge } from '../plan.ts'
import type { PlanInput } from '../plan-types.ts'
import { Filter } from './filter.ts'
import { compilePattern } from './pattern.ts'

function matches(source: string, text: string) {
  const pattern = compilePattern(source)
  return pattern.kind === 'usable' ? pattern.test(text) : pattern.kind
}

describe('a filter pattern', () => {
  it.each([
    ['recipe', 'advancement/recipes/torch.json', true],
    ['^recipe/.*\\.json$', 'advancement/recipe/torch.json', false],
    ['.*torch.*', 'recipe/torch.json', true],
    ['^(?!recipe/).*', 'recipe/torch.json', false],
    ['^(?!recipe/).*', 'function/torch.mcfunction', true],
    ['(?i)TORCH', 'recipe/torch.json', true],
    ['\\Qtorch.json\\E', 'recipe/torch-json', false],
    ['\\Qtorch.json\\E', 'recipe/torch.json', true],
    ['torch\\.*', 'recipe/torch', true],
    ['torch*+', 'torch', 'unsupported'],
    ['[a-z&&[^t]]orch', 'torch', 'unsupported'],
    ['(a+)+(?=b)', 'aab', 'unsupported'],
    ['*.json', 'torch.json', 'invalid'],
    ['recipe/(torch', 'recipe/torch', 'invalid'],
  ])('%s on %s gives %s', (source, text, expected) => {
    expect(matches(source, text)).toBe(expected)
  })

  it.each([
    '(a+)+b',
    '(a|aa)*b',
    'a*a*a*a*a*a*a*a*b',
    `${'(a|a)'.repeat(60)}b`,
    `${'a?'.repeat(60)}${'a'.repeat(60)}b`,
    'a*b',
  ])('ends on %s, which would keep a backtracking engine busy', (source) => {
    expect([200, 60_000].map((length) => matches(source, 'a'.repeat(length)))).toEqual([false, false])
  })

  it("agrees with JavaScript's engine on short patterns in the syntax that both share", () => {
    const piece = fc.constantFrom(
      'a',
      'b',
      '/',
      '.',
      '\\.',
      '.*',
      'a*',
      'b+',
      'a?',
      '(a|b/)',
      '(ab)*',
      '[ab]',
      '|',
      '^',
      '$',
    )
    const source = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''))
    const text = fc.string({ unit: fc.constantFrom('a', 'b', '/', '.'), maxLength: 6 })
    fc.assert(
      fc.property(source, text, (source, text) => matches(source, text) === new RegExp(source).test(text)),
      { numRuns: 3000 },
    )
  })

  it('is refused, by the name of its pack, once it has used up its time', () => {
    const entries = Array.from({ length: 100 }, (_, index) => ({ path: `torch${index}` }))
    const passedDeadline = 0
    expect(() => new Filter(entries, 'Hider', 0)).toThrow(/pack.mcmeta of Hider/)
    expect(() => new Filter(entries, 'Hider').hides('data/a/recipe/lamp.json', passedDeadline)).toThrow(
      /pack.mcmeta of Hider/,
    )
  })
})

describe('merging packs with filters', () => {
  const hider = (name: string, ...block: JsonObject[]) =>
    testPack(name, { 'pack.mcmeta': { filter: { block } }, [`data/${name}/function/own.mcfunction`]: '' })
  const victim = testPack('victim', {
    'data/gems/recipe/ruby.json': {},
    'data/gems/function/ruby.mcfunction': '',
  })
  function merge(input: Omit<PlanInput, 'game'>, version = '1.21.11') {
    const plan = planMerge({ game: release(version), ...input })
    const { data } = outputFiles(plan)
    return {
      data,
      filter: new Filter(readMeta(data).filters, 'Merged'),
      codes: plan.problems.map(({ code }) => code),
    }
  }

  it("hides no more of the game's files than the packs did, though joining their lists would", () => {
    const packs = [
      hider('a', { namespace: 'minecraft', path: 'advancement' }),
      hider('b', { namespace: 'gems', path: 'recipe' }),
    ]
    const { data, filter } = merge({ packs: [victim, ...packs] })
    expect(filter.hides('data/minecraft/advancement/root.json')).toBe(true)
    expect(filter.hides('data/minecraft/recipe/torch.json')).toBe(false)
    expect(data.has('data/gems/recipe/ruby.json')).toBe(false)
    expect(data.has('data/gems/function/ruby.mcfunction')).toBe(true)
  })

  it("still hides a neighbour's files, or says that it cannot", () => {
    const packs = [
      hider('a', { namespace: 'minecraft', path: 'advancement' }),
      hider('b', { namespace: 'gems', path: 'recipe' }),
    ]
    const neighbours = { below: [victim], above: [] }
    const vanilla = { game: release('1.21.11'), files: filesOf({ 'data/minecraft/recipe/torch.json': {} }) }

    expect(merge({ packs, neighbours, vanilla }).filter.hides('data/gems/recipe/ruby.json')).toBe(true)
    expect(merge({ packs, neighbours }).codes).toEqual(['filter-not-kept'])
  })

  it('passes a pattern that it cannot run on to the game, and says so', () => {
    const { data, filter, codes } = merge({ packs: [victim, hider('a', { path: 'ruby*+' })] })
    expect(codes).toEqual(['filter-unsupported'])
    expect(filter.entries).toEqual([{ path: 'ruby*+' }])
    expect(data.has('data/gems/recipe/ruby.json')).toBe(true)
  })

  it("keeps one pack's invalid pattern from spoiling the other packs' filters", () => {
    const { filter, codes } = merge({
      packs: [hider('a', { path: '*.json' }, { path: 'x' }), hider('b', { path: 'recipe' })],
    })
    expect(codes).toEqual(['filter-invalid'])
    expect(filter.entries).toEqual([{ path: 'recipe' }])
  })

  it('ignores filters before 1.19, as the game does', () => {
    expect(merge({ packs: [victim, hider('a', {})] }, '1.18.2').data.has('data/gems/recipe/ruby.json')).toBe(
      true,
    )
  })
})
