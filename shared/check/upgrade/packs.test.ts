import { decode, encode } from 'fast-png'
import { describe, expect, it } from 'vitest'
import { release } from '#shared/game/versions.ts'
import type { Json } from '#shared/json/value.ts'
import { tryReadJson } from '#shared/pack/files.ts'
import { filesOf, type Contents } from '#testing/packs.ts'
import { FUNCTION, upgrading } from './testing/upgrading.ts'
import { upgradePack } from './upgrade-pack.ts'

const OLD = 'gamerule doMobLoot true'
const NEW = 'gamerule mob_drops true'

describe('folders', () => {
  it('lose their plural, and the files keep their bytes', () => {
    const { files, given, repairs } = upgrading('1.21', '1.21', {
      'data/t/functions/a.mcfunction': 'seed',
      'data/t/tags/blocks/a.json': { values: [] },
    })
    expect(files.get('data/t/function/a.mcfunction')).toBe(given.get('data/t/functions/a.mcfunction'))
    expect([...files.keys()].sort()).toEqual([
      'data/t/function/a.mcfunction',
      'data/t/tags/block/a.json',
      'pack.mcmeta',
    ])
    expect(repairs[0]).toMatchObject({ harm: 'does-nothing', path: 'data/t/functions/a.mcfunction' })
  })

  it('are left alone in a pack that has both spellings on purpose', () => {
    const both = {
      [FUNCTION]: NEW,
      'data/t/functions/f.mcfunction': OLD,
      'data/t/functions/legacy.mcfunction': OLD,
    }
    const { files, given, leftovers } = upgrading('1.21.11', '1.21.11', both)
    expect(files).toBe(given)
    expect(leftovers).toMatchObject([{ harm: 'none', path: 'data/t/functions/legacy.mcfunction' }])
  })
})

describe('pack.mcmeta', () => {
  const relabel = (label: Json, to: string, contents: Contents = {}) =>
    upgrading('1.21', to, { 'pack.mcmeta': label, ...contents })

  it('names the target and keeps everything else, with filters following their folders', () => {
    const rest = { id: 'mine', custom: [1], features: { enabled: ['minecraft:trade_rebalance'] } }
    const filter = (path: string) => ({ block: [{ path }] })
    const { json } = relabel(
      { ...rest, pack: { pack_format: 26, description: 'A' }, filter: filter('advancements/recipes/.*') },
      '1.21.11',
    )
    expect(json('pack.mcmeta')).toEqual({
      ...rest,
      pack: { description: 'A', pack_format: 94, min_format: [94, 1], max_format: 94 },
      filter: filter('advancement/recipes/.*'),
    })
  })

  it.each<[string, Json, string | undefined]>([
    [
      'a right range',
      {
        pack: {
          description: '',
          pack_format: 48,
          supported_formats: [48, 81],
          min_format: 48,
          max_format: 200,
        },
      },
      undefined,
    ],
    [
      'the old open range',
      { pack: { description: '', pack_format: 48, supported_formats: [48, 999] } },
      'none',
    ],
    ['a decimal', { pack: { description: '', min_format: 94.1, max_format: 94.1 } }, 'none'],
    ['no description', { pack: { min_format: 94, max_format: 94 } }, 'breaks-file'],
    [
      'a comment',
      '{"pack":{"description":"","min_format":94,"max_format":94}, // hi\n"id":"a"}',
      'breaks-file',
    ],
    [
      'a retired feature',
      { pack: { description: '', min_format: 94, max_format: 94 }, features: { enabled: ['bundle'] } },
      'breaks-file',
    ],
  ])('with %s is judged as 1.21.11 does', (_what, label, harm) => {
    expect(relabel(label, '1.21.11').changes[0]?.harm).toBe(harm)
  })

  it.each([
    ['is for a later version', { pack: { description: '', min_format: 107, max_format: 107 } }],
    ['cannot be read', '{"pack":'],
  ])('that %s is listed and left', (_what, label) => {
    expect(relabel(label, '1.21.11')).toMatchObject({ changes: [], leftovers: [{ path: 'pack.mcmeta' }] })
  })

  const overlaid = (last: number, entries: Json, contents: Contents) =>
    relabel(
      { pack: { description: '', pack_format: 48, supported_formats: [48, last] }, overlays: { entries } },
      '1.21.11',
      contents,
    )

  it('has only the files repaired that the target reads, and its overlays spelled as the target demands', () => {
    const entries = [
      { directory: 'old', formats: [48, 57] },
      { directory: 'new', formats: [61, 999] },
    ]
    const { text, json, repairs } = overlaid(999, entries, {
      [FUNCTION]: OLD,
      [`old/${FUNCTION}`]: OLD,
      [`new/${FUNCTION}`]: OLD,
    })
    expect([FUNCTION, `old/${FUNCTION}`, `new/${FUNCTION}`].map(text)).toEqual([OLD, OLD, NEW])
    expect(repairs).toMatchObject([{ path: `new/${FUNCTION}` }])
    expect(json('pack.mcmeta').overlays.entries[1]).toEqual({
      directory: 'new',
      formats: [61, 999],
      min_format: 61,
      max_format: 999,
    })
  })

  it('has its newest overlay stretched to the target, so that the newest content is the one upgraded', () => {
    const { text, json } = overlaid(61, [{ directory: 'new', formats: [57, 61] }], {
      [FUNCTION]: 'say oldest',
      [`new/${FUNCTION}`]: OLD,
    })
    expect(text(`new/${FUNCTION}`)).toBe(NEW)
    expect(json('pack.mcmeta').overlays.entries).toEqual([
      { directory: 'new', formats: [57, 94], min_format: 57, max_format: 94 },
    ])
  })
})

describe('resource packs', () => {
  const upgrade = (contents: Contents, to = '1.21.11') => upgrading('1.21.1', to, contents, 'resource')
  const model = (id: string) => ({ type: 'minecraft:model', model: id })
  const overriding = (item: string, ...overrides: [Json, string][]) => ({
    [`assets/minecraft/models/item/${item}.json`]: {
      overrides: overrides.map(([predicate, id]) => ({ predicate, model: id })),
    },
  })

  it('turn overrides into a definition in which the last match still wins', () => {
    const { json } = upgrade(
      overriding(
        'stick',
        [{ custom_model_data: 5 }, 't:hidden'],
        [{ custom_model_data: 2 }, 't:a'],
        [{ custom_model_data: 9, damaged: 1 }, 't:b'],
      ),
    )
    expect(json('assets/minecraft/items/stick.json').model).toEqual({
      type: 'minecraft:range_dispatch',
      property: 'minecraft:custom_model_data',
      fallback: model('minecraft:item/stick'),
      entries: [
        { threshold: 2, model: model('t:a') },
        { threshold: 5, model: model('t:a') },
        {
          threshold: 9,
          model: {
            type: 'minecraft:condition',
            property: 'minecraft:damaged',
            on_true: model('t:b'),
            on_false: model('t:a'),
          },
        },
      ],
    })
  })

  it('keep a crossbow loading and leather dyed', () => {
    const { json } = upgrade({
      ...overriding('crossbow', [{ charged: 1 }, 't:arrow'], [{ charged: 1, firework: 1 }, 't:rocket']),
      ...overriding('leather_boots', [{ custom_model_data: 1 }, 't:a']),
    })
    expect(json('assets/minecraft/items/crossbow.json').model.cases).toEqual([
      { when: 'arrow', model: model('t:arrow') },
      { when: 'rocket', model: model('t:rocket') },
    ])
    expect(json('assets/minecraft/items/leather_boots.json').model.fallback.tints).toMatchObject([
      { type: 'minecraft:dye' },
    ])
  })

  it("need the game's own definition for an item that it draws itself", () => {
    const contents = overriding('shield', [{ custom_model_data: 1 }, 't:a'])
    const path = 'assets/minecraft/items/shield.json'
    expect(upgrade(contents).leftovers).toMatchObject([{ step: 'item-definitions' }])
    const { files } = upgradePack(
      filesOf(contents),
      'resource',
      release('1.21.4'),
      filesOf({ [path]: { model: { type: 'special' } } }),
    )
    expect(tryReadJson(files.get(path))).toMatchObject({ model: { fallback: { type: 'special' } } })
  })

  it('draw a model that mixes atlases from the blocks alone, and leave the others', () => {
    const { json, repairs } = upgrade({
      'assets/t/models/item/base.json': { textures: { layer0: 't:item/a', particle: 'block/stone' } },
      'assets/t/models/item/mixed.json': { parent: 't:item/base', textures: { layer1: 'block/stone' } },
      'assets/t/models/thing.json': { textures: { all: 'item/egg' } },
      'assets/minecraft/blockstates/stone.json': { variants: { '': { model: 't:thing' } } },
    })
    expect(repairs.map(({ path }) => path).sort()).toEqual([
      'assets/t/models/item/mixed.json',
      'assets/t/models/thing.json',
    ])
    expect(json('assets/t/models/item/mixed.json').textures).toEqual({
      layer0: 't:in_blocks/item/a',
      layer1: 'block/stone',
    })
    expect(json('assets/minecraft/atlases/blocks.json').sources).toContainEqual({
      type: 'minecraft:single',
      resource: 't:item/a',
      sprite: 't:in_blocks/item/a',
    })
  })

  it('have their trims moved to the items atlas', () => {
    const trims = { type: 'paletted_permutations', textures: ['trims/items/boots_trim'] }
    const { json } = upgrade({ 'assets/minecraft/atlases/blocks.json': { sources: [trims] } })
    expect(
      ['items', 'blocks'].map((atlas) => json(`assets/minecraft/atlases/${atlas}.json`).sources),
    ).toEqual([[trims], []])
  })

  it('have their sun moved and their moon cut into phases', () => {
    const folder = 'assets/minecraft/textures/environment'
    const sheet = encode({ width: 4, height: 2, channels: 1, data: Uint8Array.of(0, 1, 2, 3, 4, 5, 6, 7) })
    const { files } = upgrade({ [`${folder}/moon_phases.png`]: sheet, [`${folder}/sun.png`]: sheet })
    expect(files.has(`${folder}/celestial/sun.png`)).toBe(true)
    expect([...decode(files.get(`${folder}/celestial/moon/first_quarter.png`)!.read()).data]).toEqual([6])
    expect(upgrade({ [`${folder}/moon_phases.png`]: 'no picture' }).leftovers).toMatchObject([
      { step: 'moon-phases' },
    ])
  })

  it('keep the comments of a language file, which is still read leniently', () => {
    const loose = '{ // note\n"a": "b" }'
    const { repairs } = upgrade({ 'assets/t/lang/en_us.json': loose, 'assets/t/atlases/a.json': loose })
    expect(repairs).toMatchObject([{ step: 'strict-json', path: 'assets/t/atlases/a.json' }])
  })
})
