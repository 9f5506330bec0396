import { decode } from 'fast-png'
import { describe, expect, it } from 'vitest'
import { readText } from '#shared/pack/files.ts'
import { testPack, type Contents } from '#testing/packs.ts'
import { dropsOf, itemsIn, planOf, written, ZOMBIE } from '#testing/plans.ts'

const packsWith = (path: string, ...copies: Contents[string][]) =>
  copies.map((content, index) => testPack('ABCD'.charAt(index), { [path]: content }))
const own = { [ZOMBIE]: dropsOf('rotten_flesh') }
const GEMS = 'data/minecraft/tags/item/gems.json'
const LOAD = 'data/minecraft/tags/function/load.json'

describe('a plan', () => {
  it('hands on the very file object where nothing has to change, so that it is copied raw', () => {
    const packs = [
      testPack('A', { 'data/a/odd/thing.bin': 'x', [GEMS]: { values: ['ruby'] } }),
      testPack('B', { [GEMS]: '{"values":["ruby",   "jade"]}' }),
    ]
    const { data, resource } = planOf(packs).outputs
    expect(data.get('data/a/odd/thing.bin')?.file).toBe(packs[0]!.data!.files.get('data/a/odd/thing.bin'))
    expect(data.get(GEMS)?.file).toBe(packs[1]!.data!.files.get(GEMS))
    expect(resource.size).toBe(0)
  })

  it('keeps numbers exact in a file that it rewrites', () => {
    const path = 'assets/a/sounds.json'
    const plan = planOf(
      packsWith(path, '{"a":{"sounds":[{"name":"x","volume":1.0,"weight":9007199254740993}]}}', { b: {} }),
    )
    expect(readText(plan.outputs.resource.get(path)!.file)).toMatch(
      /"volume": 1\.0,\s+"weight": 9007199254740993/,
    )
  })

  it("writes a manifest, an icon and each pack's licence", () => {
    const packs = [
      { ...testPack('Gems!', { ...own, 'LICENSE.txt': 'MIT', 'README.md': '' }), version: '1.2' },
      testPack('Gems?', { [ZOMBIE]: dropsOf('jade'), 'LICENSE.txt': 'CC BY' }),
    ]
    const priorityRules = [{ winner: 'Gems!', loser: 'Gems?' }]
    const plan = planOf(packs, {
      priorityRules,
      choices: { [ZOMBIE]: { use: 'both' }, 'data/gone/x.json': { use: 'vanilla' } },
    })

    expect(written(plan, 'packwright.json')).toEqual({
      format: 1,
      kind: 'data',
      game: '1.21.11',
      packs: [
        { key: 'Gems?', name: 'Gems?', hashes: { data: packs[1]!.data!.hash } },
        { key: 'Gems!', name: 'Gems!', version: '1.2', hashes: { data: packs[0]!.data!.hash } },
      ],
      choices: { [ZOMBIE]: { use: 'both' } },
      priorityRules,
    })
    expect(['gems', 'gems-2'].map((folder) => written(plan, `licenses/${folder}/LICENSE.txt`))).toEqual([
      'CC BY',
      'MIT',
    ])
    expect(decode(plan.outputs.data.get('pack.png')!.file.read())).toMatchObject({ width: 64, height: 64 })
  })

  it('reports a broken pack.mcmeta, an overlay with no range, and the problems that a pack brings along', () => {
    const problems = [{ code: 'unfinished', severity: 'warning', message: '' }] as const
    const packs = [
      testPack('A', { ...own, 'pack.mcmeta': '{' }),
      {
        ...testPack('B', {
          ...own,
          'pack.mcmeta': { overlays: { entries: [{ directory: 'new', formats: 'n/a' }] } },
        }),
        problems,
      },
    ]
    expect(planOf(packs).problems.map(({ code, pack }) => `${pack} ${code}`)).toEqual([
      'B unfinished',
      'A mcmeta-unreadable',
      'B overlay-without-range',
    ])
  })

  it('unites features and languages, and leaves out a feature that would make the game refuse the pack', () => {
    const pack = (name: string, enabled: string[], language: Record<string, string>) =>
      testPack(name, {
        'pack.mcmeta': { features: { enabled }, language: { elv: language, [name]: language } },
        'data/a/x.txt': '',
        'assets/a/x.txt': '',
      })
    const plan = planOf([
      pack('a', ['trade_rebalance'], { name: 'Low', region: 'L' }),
      pack('b', ['bundle'], { name: 'High', region: 'H' }),
    ])
    const resourceMeta = JSON.parse(readText(plan.outputs.resource.get('pack.mcmeta')!.file))

    expect(written(plan, 'pack.mcmeta').features).toEqual({ enabled: ['minecraft:trade_rebalance'] })
    expect(resourceMeta.language).toMatchObject({
      elv: { name: 'Low' },
      a: { name: 'Low' },
      b: { name: 'High' },
    })
    expect(plan.problems.map(({ code, pack }) => [code, pack])).toEqual([
      ['feature-needed', 'a'],
      ['feature-unknown', 'b'],
    ])
  })
})

describe('stacking', () => {
  it("loses only a broken copy's own entries, and names the pack and the line", () => {
    const plan = planOf(
      packsWith(GEMS, { values: ['ruby'] }, '{\n"values": ["lost"', { values: ['jade', 'Not An Id', 7] }),
    )
    expect(written(plan, GEMS)).toEqual({ values: ['ruby', 'jade'] })
    expect(plan.problems).toMatchObject([
      { severity: 'error', pack: 'B', path: GEMS, line: 2 },
      { severity: 'warning', pack: 'C', message: expect.stringContaining('Not An Id') },
    ])
  })

  it.each([
    ['a byte-order mark and CRLF', Buffer.from('\uFEFF{\r\n"values": ["ruby", "jade"]}')],
    ['UTF-16', Buffer.from('\uFEFF{"values": ["ruby", "jade"]}', 'utf16le')],
    ['a comment and a trailing comma', Buffer.from('{"values": ["ruby", "jade",]} // mine')],
  ])('joins a copy saved with %s into strict JSON', (_how, bytes) => {
    const { file } = planOf(packsWith(GEMS, { values: ['ruby'] }, bytes)).outputs.data.get(GEMS)!
    expect(JSON.parse(Buffer.from(file.read()).toString())).toEqual({ values: ['ruby', 'jade'] })
  })

  it("keeps both packs' entries on request, while `replace` still clears the game's", () => {
    const packs = packsWith(GEMS, { values: ['ruby'] }, { replace: true, values: ['jade'] })
    expect(written(planOf(packs), GEMS)).toEqual({ replace: true, values: ['jade'] })
    expect(written(planOf(packs, { choices: { [GEMS]: { use: 'both' } } }), GEMS)).toEqual({
      replace: true,
      values: ['ruby', 'jade'],
    })
  })

  it.each([
    [
      'assets/a/lang/en_us.json',
      { gem: 'Ruby', same: 'x' },
      { gem: 'Jade', same: 'x' },
      '1 text from A: gem.',
    ],
    [
      'assets/a/sounds.json',
      { ring: { sounds: ['a'] } },
      { ring: { replace: true, sounds: ['b'] } },
      '1 sound from A: ring.',
    ],
    [
      'assets/a/font/default.json',
      { providers: [{ type: 'bitmap', file: 'a.png', chars: ['\uE000\uE001'] }] },
      { providers: [{ type: 'bitmap', file: 'b.png', chars: ['\uE001'] }] },
      '1 character from A: U+E001.',
    ],
    [
      'assets/a/blockstates/lamp.json',
      { variants: { 'lit=true': { model: 'a' }, 'lit=false': { model: 'a' } } },
      { variants: { 'lit=true': { model: 'b' } } },
      '1 block state from A: lit=true.',
    ],
  ])('reports what a higher pack replaces in %s', (path, lower, higher, what) => {
    expect(planOf(packsWith(path, lower, higher)).overlaps.get(path)?.lost).toEqual([
      { pack: 'A', to: 'B', message: `B replaces ${what}` },
    ])
  })

  it('applies Weld rules to a stacked kind, on top of the other copies', () => {
    const path = 'assets/a/atlases/blocks.json'
    const sources = (...names: string[]) => names.map((resource) => ({ type: 'single', resource }))
    const withRule = {
      sources: [],
      __smithed__: {
        rules: [{ type: 'prepend', target: 'sources', source: { type: 'value', value: sources('c')[0]! } }],
      },
    }
    const plan = planOf(packsWith(path, { sources: sources('a') }, { sources: sources('b') }, withRule))
    expect(written(plan, path).sources).toEqual(sources('c', 'a', 'b'))
  })

  it.each([
    ['a value', { type: 'prepend', target: 'sources', source: { value: 'c' } }, ['c', 'a', 'b']],
    ['a reference', { type: 'prepend', target: 'sources', source: { path: 'sources[1]' } }, ['c', 'a', 'b']],
    ['a merged list', { type: 'merge', target: 'sources', source: { path: 'sources' } }, ['a', 'b', 'c']],
    [
      'a merged value',
      { type: 'merge', target: '$', source: { value: { sources: ['c'] } } },
      ['a', 'b', 'c'],
    ],
    ['a removal', { type: 'remove', target: 'sources[0]' }, ['b', 'c']],
  ])('stacks the body of a copy whose rule is %s, and nothing twice', (_title, rule, expected) => {
    const path = 'assets/a/atlases/blocks.json'
    const spelledOut = (value: object) =>
      JSON.stringify(value).replace(/"[abc]"/g, '{"type":"single","resource":$&}')
    const higher = { sources: ['b', 'c'], __smithed__: { rules: [rule] } }
    const plan = planOf(packsWith(path, spelledOut({ sources: ['a'] }), spelledOut(higher)))
    expect(written(plan, path)).toEqual(JSON.parse(spelledOut({ sources: expected })))
  })

  it('stacks the bodies when every copy has rules', () => {
    const path = 'assets/a/lang/en_us.json'
    const texts = (key: string) => ({
      [key]: 'body',
      __smithed__: { rules: [{ type: 'replace', target: `${key}2`, source: { value: 'rule' } }] },
    })
    const plan = planOf(packsWith(path, texts('a'), texts('b')))
    expect(written(plan, path)).toEqual({ a: 'body', b: 'body', a2: 'rule', b2: 'rule' })
    expect(plan.overlaps.get(path)).toMatchObject({ from: ['A', 'B'], lost: [] })
  })

  it('keeps an animation with its own texture, whichever pack is chosen', () => {
    const texture = 'assets/minecraft/textures/block/lava.png'
    const packs = [
      testPack('A', { [texture]: 'strip', [`${texture}.mcmeta`]: { animation: {} } }),
      testPack('B', { [texture]: 'still' }),
    ]
    const result = (order: typeof packs, pack?: string) => {
      const plan = planOf(order, { choices: pack ? { [texture]: { use: 'pack', pack } } : {} })
      return [written(plan, texture), written(plan, `${texture}.mcmeta`)]
    }
    expect(result(packs)).toEqual(['still', undefined])
    expect(result(packs, 'A')).toEqual(['strip', { animation: {} }])
    expect(result(packs.toReversed(), 'B')).toEqual(['still', undefined])
  })
})

describe('a required entry that names nothing', () => {
  const healthy = testPack('Healthy', {
    [LOAD]: { values: ['a:load'] },
    'data/a/function/load.mcfunction': '',
  })

  it("is made optional, so that it cannot stop the other packs' loading", () => {
    const plan = planOf([healthy, testPack('Faulty', { [LOAD]: { values: ['b:gone', '#b:gone'] } })])
    expect(written(plan, LOAD).values).toEqual([
      'a:load',
      { id: 'b:gone', required: false },
      { id: '#b:gone', required: false },
    ])
    expect(plan.missingEntries.map(({ pack, id }) => `${pack} ${id}`)).toEqual([
      'Faulty b:gone',
      'Faulty #b:gone',
    ])
  })

  it("is found behind a pack's own tag, which stays as it is", () => {
    const inner = 'data/b/tags/function/load.json'
    const plan = planOf([
      healthy,
      testPack('Faulty', { [LOAD]: { values: ['#b:load'] }, [inner]: { values: ['#library:load'] } }),
    ])
    expect(written(plan, LOAD).values).toEqual(['a:load', { id: '#b:load', required: false }])
    expect(written(plan, inner).values).toEqual(['#library:load'])
  })

  it('may be an item that this version of the game does not have, which a client jar can tell', () => {
    const packs = packsWith(GEMS, { values: ['stone', 'scute'] })
    const clientJar = { ...own, 'assets/minecraft/items/stone.json': {} }
    expect(planOf(packs, { own: clientJar }).missingEntries).toMatchObject([{ id: 'minecraft:scute' }])
    expect(planOf(packs, { own }).missingEntries).toEqual([])
  })

  it("may be a mod's item, which stays as it is where it cannot be made optional", () => {
    const values = ['stone', 'mod:gem']
    expect(written(planOf(packsWith(GEMS, { values })), GEMS).values).toEqual([
      'stone',
      { id: 'mod:gem', required: false },
    ])
    const old = 'data/minecraft/tags/items/gems.json'
    expect(written(planOf(packsWith(old, { values }), { version: '1.15.2' }), old).values).toEqual(values)
  })

  it('is left out where the game has no optional entries', () => {
    const path = 'data/minecraft/tags/functions/load.json'
    expect(
      written(planOf(packsWith(path, { values: ['b:gone'] }), { version: '1.15.2' }), path).values,
    ).toEqual([])
  })

  it("is not missing when a neighbour or the game's own files supply it", () => {
    const packs = [
      testPack('Caller', {
        [LOAD]: { values: ['a:load'] },
        [GEMS]: { values: ['#minecraft:logs'] },
      }),
    ]
    const neighbours = { below: [], above: [healthy] }
    expect(planOf(packs, { neighbours }).missingEntries).toEqual([])
    expect(
      planOf(packs, { neighbours, own: { 'data/minecraft/tags/item/logs.json': {} } }).missingEntries,
    ).toEqual([])
    expect(planOf(packs, { neighbours, own }).missingEntries).toMatchObject([{ id: '#minecraft:logs' }])
  })
})

describe("the user's choices", () => {
  const packs = packsWith(ZOMBIE, dropsOf('rotten_flesh', 'ruby'), dropsOf('rotten_flesh', 'jade'))

  it("keep both by default, and otherwise take one pack's or the game's", () => {
    expect(itemsIn(written(planOf(packs, { own }), ZOMBIE))).toEqual(['jade', 'rotten_flesh', 'ruby'])
    expect(
      itemsIn(written(planOf(packs, { own, choices: { [ZOMBIE]: { use: 'pack', pack: 'A' } } }), ZOMBIE)),
    ).toEqual(['rotten_flesh', 'ruby'])
    expect(written(planOf(packs, { own, choices: { [ZOMBIE]: { use: 'vanilla' } } }), ZOMBIE)).toBeUndefined()
  })

  it('sleep while the chosen pack is not there', () => {
    const plan = planOf(packs, { own, choices: { [ZOMBIE]: { use: 'pack', pack: 'Gone' } } })
    expect(plan.overlaps.get(ZOMBIE)).toMatchObject({ outcome: 'combined', choice: undefined })
  })

  it("bring the game's file back from under a filter", () => {
    const hider = testPack('Hider', {
      'pack.mcmeta': { filter: { block: [{ path: 'zombie' }] } },
      [ZOMBIE]: dropsOf(),
    })
    const plan = planOf([...packs, hider], { own, choices: { [ZOMBIE]: { use: 'vanilla' } } })
    expect(itemsIn(written(plan, ZOMBIE))).toEqual(['rotten_flesh'])
  })
})

describe('an add-on', () => {
  const script = (name: string) => `data/quests/function/${name}.mcfunction`
  const parent = testPack('Parent', {
    [script('a')]: 'say a',
    [script('b')]: '',
    [script('c')]: '',
    [ZOMBIE]: dropsOf('rotten_flesh', 'ruby', 'jade'),
  })
  const patch = (...drops: string[]) =>
    testPack('Patch', { [script('a')]: 'say b', [ZOMBIE]: dropsOf('rotten_flesh', ...drops) })
  const addOn = patch('jade')

  it("keeps its parent's drops when its own copy of the game's table has nothing to do with them", () => {
    const plan = planOf([parent, patch('opal')], { own })
    expect(plan.relations.addOns).toHaveLength(1)
    expect(itemsIn(written(plan, ZOMBIE))).toEqual(['jade', 'opal', 'rotten_flesh', 'ruby'])
  })

  it("may put the game's table back", () => {
    expect(itemsIn(written(planOf([parent, patch()], { own }), ZOMBIE))).toEqual(['rotten_flesh'])
  })

  it("replaces its parent's copy rather than being combined with it, unless the user asks", () => {
    const plan = planOf([parent, addOn], { own })
    expect(plan.relations.addOns).toEqual([{ addOn: 'Patch', parent: 'Parent' }])
    expect(itemsIn(written(plan, ZOMBIE))).toEqual(['jade', 'rotten_flesh'])
    expect(
      itemsIn(written(planOf([parent, addOn], { own, choices: { [ZOMBIE]: { use: 'both' } } }), ZOMBIE)),
    ).toContain('ruby')
  })

  it("is still combined with a third pack, and its parent's loss is reported", () => {
    const plan = planOf([parent, addOn, testPack('Third', { [ZOMBIE]: dropsOf('rotten_flesh', 'opal') })], {
      own,
    })
    expect(itemsIn(written(plan, ZOMBIE))).toEqual(['jade', 'opal', 'rotten_flesh'])
    expect(plan.overlaps.get(ZOMBIE)?.lost).toMatchObject([{ pack: 'Parent', to: 'Patch' }])
  })
})

describe('neighbours', () => {
  const [below, merged, above] = ['ruby', 'jade', 'opal'].map((gem, index) =>
    testPack(['Below', 'Merged', 'Above'][index]!, {
      [ZOMBIE]: dropsOf(gem),
      [GEMS]: { values: [gem] },
      [`data/${gem}/x.txt`]: '',
    }),
  )

  it('win and lose at their real position, and are never written', () => {
    const plan = planOf([merged!], { own, neighbours: { below: [below!], above: [above!] } })
    expect([...plan.outputs.data.keys()].filter((path) => path.startsWith('data/')).sort()).toEqual([
      'data/jade/x.txt',
      ZOMBIE,
      GEMS,
    ])
    expect([itemsIn(written(plan, ZOMBIE)), written(plan, GEMS).values]).toEqual([['jade'], ['jade']])
    expect(plan.overlaps.get(ZOMBIE)).toMatchObject({
      winner: 'Above',
      lost: [{ pack: 'Below' }, { pack: 'Merged' }],
    })
    expect(plan.overlaps.get(GEMS)).toMatchObject({ outcome: 'stacked', from: ['Below', 'Merged', 'Above'] })
    expect(
      planOf([merged!], { own, neighbours: { below: [below!], above: [] } }).overlaps.get(ZOMBIE),
    ).toMatchObject({
      winner: 'Merged',
      lost: [{ pack: 'Below', to: 'Merged' }],
    })
  })

  it("are covered by the game's own file when the user chooses it, and still add to lists", () => {
    const choices = { [ZOMBIE]: { use: 'vanilla' }, [GEMS]: { use: 'pack', pack: 'Merged' } } as const
    const plan = planOf([merged!], { own, choices, neighbours: { below: [below!], above: [] } })
    expect(itemsIn(written(plan, ZOMBIE))).toEqual(['rotten_flesh'])
    expect(plan.overlaps.get(ZOMBIE)).toMatchObject({
      outcome: 'none',
      lost: [{ pack: 'Below' }, { pack: 'Merged' }],
    })
    expect(plan.overlaps.get(GEMS)).toMatchObject({ outcome: 'stacked', lost: [] })
  })

  it('hide files in the report, but not in what is written', () => {
    const hider = testPack('Hider', {
      'pack.mcmeta': { filter: { block: [{ namespace: 'jade' }] } },
      'data/h/x.txt': '',
    })
    const plan = planOf([merged!], { neighbours: { below: [], above: [hider] } })
    expect(plan.outputs.data.has('data/jade/x.txt')).toBe(true)
    expect(plan.overlaps.get('data/jade/x.txt')).toMatchObject({
      outcome: 'none',
      lost: [{ pack: 'Merged', to: 'Hider' }],
    })
  })
})
