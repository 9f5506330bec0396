import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { PACK_KINDS, release } from '#shared/game/versions.ts'
import type { Json, JsonObject } from '#shared/json/value.ts'
import { BLOCK_PROPERTIES, gameView } from '#testing/game-model.ts'
import { filesOf, type Contents } from '#testing/packs.ts'
import { describeWithData, publishedPack, vanillaOf } from '#testing/real-data.ts'
import { outputFiles, planMerge } from './plan.ts'

const game = release('1.21.11')
const plain = { noNullPrototype: true, requiredKeys: [] }
const word = fc.constantFrom('one', 'two', 'three', 'four')
const few = <T>(arbitrary: fc.Arbitrary<T>) => fc.array(arbitrary, { maxLength: 3 })
const byWord = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.dictionary(word, arbitrary, { maxKeys: 3, noNullPrototype: true })

const tagEntry = fc.oneof(
  word,
  word.map((id) => `minecraft:${id}`),
  word.map((id) => ({ id, required: false })),
)
const tag = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record(
      { values: few(tagEntry), replace: fc.boolean() },
      { ...plain, requiredKeys: ['values'] },
    ),
  },
  { weight: 1, arbitrary: fc.constant('{"values": [') },
)
const soundList = byWord(fc.record({ sounds: few(word), replace: fc.boolean(), subtitle: word }, plain))
const typed = word.map((name) => ({ type: 'single', name }))
const model = word.map((name) => ({ model: name }))

const { lit, facing } = BLOCK_PROPERTIES
const variantKeys = fc.constantFrom(
  [''],
  lit.map((value) => `lit=${value}`),
  facing.map((value) => `facing=${value}`),
  lit.flatMap((isLit) => facing.map((side) => `lit=${isLit},facing=${side}`)),
)
const variants = variantKeys
  .chain((keys) => fc.subarray(keys, { minLength: 1 }))
  .chain((keys) => fc.record(Object.fromEntries(keys.map((key) => [key, model])), { noNullPrototype: true }))
/** The game's own file always covers every state. */
const completeBlockstate = variantKeys.map((keys) => ({
  variants: Object.fromEntries(keys.map((key) => [key, { model: key }])),
}))
const multipart = model.map((apply) => [{ apply }])
const blockstate = fc.oneof(
  { weight: 5, arbitrary: variants.map((variants) => ({ variants })) },
  { weight: 1, arbitrary: fc.record({ variants, multipart }, { ...plain, requiredKeys: ['multipart'] }) },
)

function contentIn(namespace: string): fc.Arbitrary<Contents> {
  const files: Record<string, fc.Arbitrary<unknown>> = {
    'data/*/tags/item/gems.json': tag,
    'data/*/function/gems.mcfunction': word,
    'data/*/recipe/torch.json': byWord(word),
    'data/*/unknown/kind.bin': word,
    'assets/*/lang/en_us.json': byWord(word),
    'assets/*/sounds.json': soundList,
    'assets/*/atlases/blocks.json': few(typed).map((sources) => ({ sources })),
    'assets/*/font/default.json': few(typed).map((providers) => ({ providers })),
    'assets/*/blockstates/furnace.json': blockstate,
    'assets/*/textures/gems.png': word,
    'assets/*/textures/gems.png.mcmeta': byWord(word),
  }
  const named = Object.entries(files).map(([path, content]) => [path.replace('*', namespace), content])
  return fc.record(Object.fromEntries(named), plain) as fc.Arbitrary<Contents>
}

const content = fc
  .tuple(contentIn('minecraft'), contentIn('mine'))
  .map((parts) => Object.assign({}, ...parts) as Contents)
const format = fc.constantFrom<Json>(70, 75, [75, 1], 94, [94, 0], [94, 1], [94, 2], 200)
const overlay = fc.record(
  { directory: fc.constantFrom('a', 'b'), min_format: format, max_format: format },
  { noNullPrototype: true },
)
const filterEntry = fc.record(
  {
    namespace: fc.constantFrom('minecraft', 'mine', '^mine$', 'other'),
    path: fc.constantFrom('gems', 'recipe/.*', '^tags/', 'lang|sounds', '(font/)+.*json', 'textures'),
  },
  plain,
)
const inFolder = (folder: string, contents: Contents) =>
  Object.fromEntries(Object.entries(contents).map(([path, file]) => [`${folder}/${path}`, file]))

const archive = fc
  .tuple(
    content,
    content,
    content,
    few(overlay),
    fc.oneof(fc.constant([]), fc.array(filterEntry, { maxLength: 2 })),
  )
  .map(([base, a, b, entries, block]) => {
    const meta = { pack: { description: '' }, overlays: { entries }, filter: { block } } as JsonObject
    return filesOf({ 'pack.mcmeta': meta, ...base, ...inFolder('a', a), ...inFolder('b', b) })
  })

const asPack = (files: ReturnType<typeof filesOf>, index: number) => {
  const half = { hash: String(index), files }
  return { key: `pack ${index}`, name: `Pack ${index}`, data: half, resource: half }
}

describe('a merged pack', () => {
  it('gives the game what the packs would, stacked in that order over its own files', () => {
    const world = fc.record({
      archives: fc.array(archive, { minLength: 1, maxLength: 4 }),
      own: fc
        .tuple(contentIn('minecraft'), completeBlockstate)
        .map(([files, furnace]) =>
          filesOf({ ...files, 'assets/minecraft/blockstates/furnace.json': furnace }),
        ),
      hasJar: fc.boolean(),
      neighbours: fc.array(content.map(filesOf), { maxLength: 1 }),
    })
    let [compared, excused] = [0, 0]
    fc.assert(
      fc.property(world, ({ archives, own, hasJar, neighbours }) => {
        const plan = planMerge({
          packs: archives.map(asPack),
          game,
          vanilla: hasJar ? { game, files: own } : undefined,
          neighbours: { below: neighbours.map((files) => asPack(files, -1)), above: [] },
        })
        const merged = outputFiles(plan)
        for (const kind of PACK_KINDS) {
          const expected = gameView([own, ...neighbours, ...archives], kind, game)
          const actual = gameView([own, ...neighbours, merged[kind]], kind, game)
          // Two things cannot always be said in one pack. The plan must then say so.
          const reports = (text: string) =>
            plan.problems.some(({ code, message }) => `${code} ${message}`.includes(text))
          for (const path of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
            const isExcused =
              (path.includes('/mine/') && reports('filter-not-kept')) ||
              (path.includes('/blockstates/') && reports('that neither pack names'))
            if (isExcused) excused++
            else expect(actual[path], path).toEqual(expected[path])
            compared++
          }
        }
      }),
      { numRuns: 400 },
    )
    expect(excused / compared).toBeLessThan(0.1)
  })
})

const PUBLISHED = [
  'bacap-ed-hardcore',
  'bacap-ed-language-rp',
  'bacap-enhanced-discoveries',
  'datapack-utilities',
  'mechanization',
  'mob-heads',
  'racoonia-core',
  'simplenergy-1.21.11-dp',
  'simplenergy-26.1-dp',
  'simplenergy-26.2-dp',
  'simplenergy-rp',
  'skyvoid-additions',
  'skyvoid-standard-skyblock',
  'spellcrafter-dp',
  'spellcrafter-rp',
  'stardust-fragment-dp',
  'stardust-fragment-rp',
]

describeWithData('the merge of all published packs', () => {
  it('equals their stack in any order, except in the files that it combines or mends', () => {
    const vanilla = vanillaOf('1.21.11')
    const all = PUBLISHED.map(publishedPack)
    fc.assert(
      fc.property(fc.shuffledSubarray(all, { minLength: all.length }), (packs) => {
        const plan = planMerge({ packs, game, vanilla })
        const improved = [
          ...[...plan.overlaps.values()].filter(({ combination }) => combination).map(({ path }) => path),
          ...plan.missingEntries.map(({ path }) => path),
        ]
        expect(
          improved.filter((path) => !/\/(loot_tables?|enchantment|tags\/function)\//.test(path)),
        ).toEqual([])
        for (const kind of PACK_KINDS) {
          const halves = packs.flatMap((pack) => pack[kind]?.files ?? [])
          const [expected, actual] = [halves, [outputFiles(plan)[kind]]].map((stack) =>
            gameView([vanilla.files, ...stack], kind, game),
          )
          expect(Object.keys(actual!).sort()).toEqual(Object.keys(expected!).sort())
          const differing = Object.keys(expected!).filter(
            (path) => JSON.stringify(actual![path]) !== JSON.stringify(expected![path]),
          )
          for (const path of differing)
            if (!improved.includes(path)) expect(actual![path], path).toEqual(expected![path])
        }
      }),
      { numRuns: 2, endOnFailure: true },
    )
  })
})
