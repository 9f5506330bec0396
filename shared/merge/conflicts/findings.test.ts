import { describe, expect, it } from 'vitest'
import type { Json } from '#shared/json/value.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { testPack, type Contents } from '#testing/packs.ts'
import { dropsOf, planOf, written, ZOMBIE } from '#testing/plans.ts'
import { describeWithData, publishedPack, vanillaOf } from '#testing/real-data.ts'
import { planMerge } from '../plan.ts'
import { findConflicts } from './findings.ts'
import { wordsFor } from './names.ts'
import { optionsFor } from './options.ts'
import { standings } from './standings.ts'
import { summarisePlan } from './summary.ts'

const own = { [ZOMBIE]: dropsOf('rotten_flesh') }
const two = (lower: Contents, higher: Contents) => [testPack('Heads', lower), testPack('Sky', higher)]
const findingsOf = (...args: Parameters<typeof planOf>) => findConflicts(planOf(...args))
const SWORD = 'assets/minecraft/textures/item/diamond_sword.png'
const LOAD = 'data/minecraft/tags/function/load.json'

it.each([
  [ZOMBIE, 'Zombie drops'],
  ['data/minecraft/loot_tables/chests/ancient_city.json', 'Ancient city chests'],
  ['data/minecraft/loot_table/entities/sheep/red.json', 'Red sheep drops'],
  [SWORD, 'Diamond sword texture'],
  [`${SWORD}.mcmeta`, 'Diamond sword animation'],
  [LOAD, 'What runs when the world loads'],
  ['data/gems/tags/function/load.json', 'Load command list (Gems)'],
  ['assets/minecraft/lang/de_de.json', 'German (Germany) texts'],
  ['data/gems/wolf_variant/ruby.json', 'Ruby wolf variant (Gems)'],
])('%s is called “%s”', (path, name) => {
  expect(wordsFor(path).name).toBe(name)
})

it("an add-on's row does not hide that the game's drops or the parent's start-up are lost", () => {
  const script = (name: string) => `data/heads/function/${name}.mcfunction`
  const packs = two(
    { [script('a')]: 'say a', [script('b')]: '', [LOAD]: { values: ['heads:a'] }, [ZOMBIE]: dropsOf('ruby') },
    { [script('a')]: 'say b', [LOAD]: { replace: true, values: [] }, [ZOMBIE]: dropsOf('jade') },
  )
  expect(findingsOf(packs)).toMatchObject([
    { cause: 'tag-replace', category: 'dangerous' },
    { title: 'Zombie drops', needsAttention: true },
    { cause: 'add-on', paths: [script('a')], needsAttention: false },
  ])
})

it.each([
  [LOAD, 'dangerous'],
  ['data/minecraft/tags/item/logs.json', 'one-wins'],
])('a missing entry of %s that was made optional is %s', (path, category) => {
  expect(findingsOf([testPack('Sky', { [path]: { values: ['#sky:gone'] } })])).toMatchObject([
    { cause: 'missing-entry', category, needsAttention: true },
  ])
})

it('without a jar, a pack that only removes a drop is told that it loses', () => {
  const packs = two({ [ZOMBIE]: dropsOf('bone') }, { [ZOMBIE]: dropsOf('bone', 'rotten_flesh', 'jade') })
  expect(findingsOf(packs)).toMatchObject([
    { category: 'one-wins', lost: expect.arrayContaining([expect.stringContaining('removes Rotten flesh')]) },
  ])
})

it('a data pack and a resource pack of one name are told apart by their kind', () => {
  const looks = { ...testPack('Sky', { [SWORD]: 'blue' }), key: 'looks' }
  const packs = [testPack('Sky', { [ZOMBIE]: dropsOf('jade') }), looks, testPack('Heads', { [SWORD]: 'red' })]
  expect(findingsOf(packs)).toMatchObject([
    { message: 'Sky’s resource pack and Heads both change this. Heads wins.' },
  ])
})

it('a standing names the highest pack that the rules lift a pack above', () => {
  const packs = ['A', 'B', 'C', 'D'].map((name) => testPack(name, { [`data/x/${name}.txt`]: '' }))
  const priorityRules = [
    { winner: 'A', loser: 'C' },
    { winner: 'D', loser: 'B' },
  ]
  const lifted = standings(planOf(packs, { priorityRules })).filter(({ liftedAbove }) => liftedAbove)
  expect(lifted).toMatchObject([{ key: 'A', liftedAbove: 'C' }])
})

describe('an overlap', () => {
  it('is harmless when the copies differ only in comments, white space or key order', () => {
    const [script, recipe] = ['data/lib/function/init.mcfunction', 'data/lib/predicate/day.json']
    const packs = two(
      { [script]: '# v1\nsay hi', [recipe]: { a: 1, b: 2 } },
      { [script]: 'say hi \r\n\r\n', [recipe]: '{"b":2.0,"a":1}' },
    )
    expect(findingsOf(packs)).toMatchObject([
      { category: 'harmless', title: '2 shared files', needsAttention: false },
    ])
  })

  it('is combined when both are kept', () => {
    const plan = planOf(
      two({ [ZOMBIE]: dropsOf('rotten_flesh', 'ruby') }, { [ZOMBIE]: dropsOf('rotten_flesh', 'jade') }),
      { own },
    )
    expect(findConflicts(plan)).toMatchObject([
      {
        category: 'combined',
        title: 'Zombie drops',
        message: 'Heads and Sky both change this. Both are kept.',
        needsAttention: false,
      },
    ])
    expect(summarisePlan(plan)).toEqual(['Every pack’s changes are kept in Zombie drops.'])
  })

  it('says who wins and what is lost, with an animation in the row of its texture', () => {
    expect(findingsOf(two({ [SWORD]: 'a', [`${SWORD}.mcmeta`]: {} }, { [SWORD]: 'b' }))).toMatchObject([
      {
        category: 'one-wins',
        title: 'Diamond sword texture',
        message: 'Heads and Sky both change this. Sky wins.',
        lost: ['The version from Heads is not used.', expect.stringContaining('animation')],
        winner: 'Sky',
        needsAttention: true,
      },
    ])
  })

  it('needs no attention once the user has decided', () => {
    const packs = two({ [SWORD]: 'a', [`${SWORD}.mcmeta`]: {} }, { [SWORD]: 'b' })
    for (const pack of ['Heads', 'Sky']) {
      expect(findingsOf(packs, { choices: { [SWORD]: { use: 'pack', pack } } })).toMatchObject([
        { winner: pack, needsAttention: false },
      ])
    }
  })
})

describe('grouping by cause', () => {
  const fifty = (path: (index: number) => string, content: Contents[string]) =>
    Object.fromEntries(Array.from({ length: 50 }, (_, index) => [path(index), content]))

  it('makes one warning of two terrain packs', () => {
    const biome = (index: number) => `data/minecraft/worldgen/biome/b${index}.json`
    const [finding, ...rest] = findingsOf(two(fifty(biome, { a: 1 }), fifty(biome, { a: 2 })))
    expect(rest).toEqual([])
    expect(finding).toMatchObject({
      category: 'dangerous',
      cause: 'terrain',
      winner: 'Sky',
      paths: { length: 50 },
    })
  })

  it('warns of two packs that shape one dimension through different files, and not of two dimensions', () => {
    const overworld = { 'data/minecraft/dimension/overworld.json': {} }
    expect(
      findingsOf(two(overworld, { 'data/minecraft/worldgen/density_function/overworld/depth.json': {} })),
    ).toMatchObject([{ cause: 'terrain' }])
    expect(findingsOf(two(overworld, { 'data/minecraft/worldgen/noise_settings/nether.json': {} }))).toEqual(
      [],
    )
  })

  it('makes one row of many textures that fare alike', () => {
    const texture = (index: number) => `assets/minecraft/textures/block/b${index}.png`
    expect(findingsOf(two(fifty(texture, 'a'), fifty(texture, 'b')))).toMatchObject([
      { title: 'Textures (50)', winner: 'Sky' },
    ])
  })

  it('makes one warning of two versions of a pack, but not of its two halves', () => {
    const half = (name: string, contents: Contents) =>
      testPack(name, { 'pack.mcmeta': { id: 'gems' }, ...contents })
    const [old, current] = [half('Old', { 'data/gems/a.txt': '1' }), half('New', { 'data/gems/a.txt': '2' })]
    expect(findingsOf([old, current])).toMatchObject([
      { category: 'dangerous', cause: 'versions', packs: ['Old', 'New'] },
    ])
    expect(findingsOf([old, half('Looks', { [SWORD]: '' })])).toEqual([])
  })
})

describe('clashes that share no path', () => {
  const shaped = (pattern: string[], id: string, stick: Json = 'stick'): Json => ({
    type: 'crafting_shaped',
    pattern,
    key: { S: stick, D: 'minecraft:diamond' },
    result: { id },
  })
  const recipes = (a: Json, b: Json) =>
    two({ 'data/heads/recipe/wand.json': a }, { 'data/sky/recipe/staff.json': b })
  const wand = shaped([' D', 'S '], 'blaze_rod')

  it.each<[string, Json, boolean]>([
    [
      'the same shape in another spelling',
      shaped(['   ', '  D', ' S '], 'trident', { item: 'minecraft:stick' }),
      true,
    ],
    ['its mirror image', shaped(['D ', ' S'], 'trident'), true],
    [
      'a shapeless one',
      { type: 'minecraft:crafting_shapeless', ingredients: ['stick', 'diamond'], result: { id: 'trident' } },
      true,
    ],
    ['another shape', shaped(['D', 'S'], 'trident'), false],
    ['the same result', shaped([' D', 'S '], 'minecraft:blaze_rod'), false],
  ])('a recipe against %s', (_what, other, clashes) => {
    expect(findingsOf(recipes(wand, other)).map(({ title }) => title)).toEqual(
      clashes ? ['Same recipe for Blaze Rod and Trident'] : [],
    )
  })

  it('finds a furnace recipe among several ingredients', () => {
    const smelt = (ingredient: Json, id: string, type = 'smelting') => ({ type, ingredient, result: { id } })
    expect(findingsOf(recipes(smelt(['bone', 'stick'], 'coal'), smelt('stick', 'torch')))).toHaveLength(1)
    expect(findingsOf(recipes(smelt('stick', 'coal', 'smoking'), smelt('stick', 'torch')))).toEqual([])
  })

  it('ends a clash of recipes by leaving the other one out', () => {
    const packs = recipes(wand, shaped([' D', 'S '], 'trident'))
    const before = planOf(packs)
    const useHeads = optionsFor(before, findConflicts(before)[0]!).find(({ label }) => label === 'Use Heads')!
    const after = planOf(packs, { choices: Object.fromEntries(useHeads.choices) })

    expect(written(after, 'data/sky/recipe/staff.json')).toBeUndefined()
    expect(findConflicts(after)).toMatchObject([{ cause: 'recipe', winner: 'Heads', needsAttention: false }])
    expect(findingsOf(packs.slice(1), { choices: Object.fromEntries(useHeads.choices) })).toMatchObject([
      { needsAttention: true, remedy: expect.stringContaining('is gone') },
    ])
  })

  it("finds a `replace` that wipes another pack's start-up", () => {
    const packs = two(
      { [LOAD]: { values: ['heads:load'] }, 'data/heads/function/load.mcfunction': '' },
      { [LOAD]: { replace: true, values: [] } },
    )
    expect(findingsOf(packs)).toMatchObject([
      { category: 'dangerous', cause: 'tag-replace', lost: ['Sky replaces 1 entry from Heads: heads:load.'] },
    ])
  })

  it("finds a filter that hides another pack's files, and can bring them back", () => {
    const packs = two(own, {
      'pack.mcmeta': { filter: { block: [{ path: 'loot_table' }] } },
      'data/sky/a.txt': '',
    })
    expect(findingsOf(packs)).toMatchObject([
      { cause: 'filter', title: 'Sky hides 1 file of Heads', needsAttention: true },
    ])
    const kept = planOf(packs, { choices: { [ZOMBIE]: { use: 'pack', pack: 'Heads' } } })
    expect(written(kept, ZOMBIE)).toBeDefined()
    expect(findConflicts(kept)).toMatchObject([{ cause: 'filter', needsAttention: false }])
  })

  it('warns of a missing entry', () => {
    expect(findingsOf([testPack('Heads', { [LOAD]: { values: ['heads:gone'] } })])).toMatchObject([
      { category: 'dangerous', cause: 'missing-entry', lost: ['Not found: heads:gone.'] },
    ])
  })

  it('finds two packs that register one block id, and lets a crop share it', () => {
    const registers = (pack: string, kind: string) => ({
      [`data/${pack}/function/load.mcfunction`]: `function ${kind}:add {id:"lamp",model:"${pack}:lamp"}`,
    })
    expect(findingsOf(two(registers('heads', 'block'), registers('sky', 'block')))).toMatchObject([
      { cause: 'registration', title: 'Lamp block' },
    ])
    expect(findingsOf(two(registers('heads', 'block'), registers('sky', 'crop')))).toEqual([])
  })
})

describe('the options', () => {
  const labelsFor = (packs: Pack[], options?: Parameters<typeof planOf>[1]) => {
    const plan = planOf(packs, options)
    return optionsFor(plan, findConflicts(plan)[0]!).map(({ label, isCurrent }) =>
      isCurrent ? `[${label}]` : label,
    )
  }

  it("offer to keep both only where that is safe, and the game's own only where it has one", () => {
    const script = 'data/lib/function/a.mcfunction'
    expect(
      labelsFor(
        two({ [ZOMBIE]: dropsOf('rotten_flesh', 'ruby') }, { [ZOMBIE]: dropsOf('rotten_flesh', 'jade') }),
        { own },
      ),
    ).toEqual(['[Keep both]', 'Use Heads', 'Use Sky', 'Use the game’s own'])
    expect(labelsFor(two({ [script]: 'say a' }, { [script]: 'say b' }), { own })).toEqual([
      'Use Heads',
      '[Use Sky]',
    ])
  })

  it('are none where a neighbour above has the last word', () => {
    const [merged, above] = two({ [SWORD]: 'a' }, { [SWORD]: 'b' })
    expect(labelsFor([merged!], { neighbours: { below: [], above: [above!] } })).toEqual([])
  })
})

it('a standing says whom a pack beats, and flags one that is wholly overridden', () => {
  const packs = [
    ...two({ [SWORD]: 'a' }, { [SWORD]: 'b', 'assets/sky/a.txt': '' }),
    testPack('Top', { [SWORD]: 'c' }),
  ]
  expect(standings(planOf(packs))).toEqual([
    { key: 'Heads', beats: [], beatenBy: [{ key: 'Top', files: 1 }], whollyOverridden: true },
    { key: 'Sky', beats: [], beatenBy: [{ key: 'Top', files: 1 }], whollyOverridden: false },
    {
      key: 'Top',
      beats: [
        { key: 'Heads', files: 1 },
        { key: 'Sky', files: 1 },
      ],
      beatenBy: [],
      whollyOverridden: false,
    },
  ])
})

describeWithData('conflicts between published packs', () => {
  function realPlan(version: string, ...names: string[]) {
    const vanilla = vanillaOf(version)
    return planMerge({ packs: names.map(publishedPack), game: vanilla.game, vanilla })
  }

  it('Stardust with SimplEnergy shows only the few that matter of over 800 shared files', () => {
    const plan = realPlan('26.2', 'simplenergy-26.2-dp', 'stardust-fragment-dp')
    expect(findConflicts(plan).map(({ category, paths }) => [category, paths.length])).toEqual([
      ['one-wins', 1],
      ['combined', 21],
      ['harmless', 827],
    ])
    expect(plan.relations).toEqual({ addOns: [], libraries: [], versions: [] })
  })

  it('the hardcore pack reads as an add-on of Enhanced Discoveries, and asks to stand above it', () => {
    const names = ['bacap-enhanced-discoveries', 'bacap-ed-hardcore']
    const title = 'bacap-ed-hardcore is an add-on for bacap-enhanced-discoveries'
    expect(findConflicts(realPlan('1.21.8', ...names))).toMatchObject([{ title, needsAttention: false }])
    expect(findConflicts(realPlan('1.21.8', ...names.toReversed()))).toMatchObject([
      { title, needsAttention: true, remedy: expect.stringContaining('Move') },
    ])
  })

  it('two versions of SimplEnergy are one warning', () => {
    expect(findConflicts(realPlan('26.2', 'simplenergy-1.21.11-dp', 'simplenergy-26.2-dp'))).toMatchObject([
      { cause: 'versions' },
    ])
  })
})
