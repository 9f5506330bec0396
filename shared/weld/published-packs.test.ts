import { describe, expect, test } from 'vitest'
import { repairedPack } from '#shared/check/repair.ts'
import { dataPath } from '#shared/game/resource-path.ts'
import { planMerge } from '#shared/merge/plan.ts'
import type { Plan } from '#shared/merge/plan-types.ts'
import { readText, type PackFiles } from '#shared/pack/files.ts'
import { readMeta } from '#shared/pack/mcmeta.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { combine, dropsOf, edited, pool, ZOMBIE, type Loose } from '#testing/combining.ts'
import { testPack } from '#testing/packs.ts'
import { written } from '#testing/plans.ts'
import { describeWithData, publishedPack, vanillaOf } from '#testing/real-data.ts'

const jsonAt = (files: PackFiles, path: string): Loose => JSON.parse(readText(files.get(path)!))
const lootOf = ({ data }: Pack) =>
  [...data!.files.keys()].filter((path) => /^data\/minecraft\/loot_tables?\/.*json$/.test(path))
const editsOf = ({ overlaps }: Plan) =>
  [...overlaps.values()].flatMap(({ combination }) => combination?.steps.flatMap(({ edits }) => edits) ?? [])
const poolTexts = (lootTable: Loose): string[] => dropsOf(lootTable).map(String)

function merge(version: string, packs: Pack[]) {
  const vanilla = vanillaOf(version)
  return planMerge({ packs, game: vanilla.game, vanilla })
}

describeWithData('published packs', () => {
  describe.each(['1.21.4', '1.21.11', '26.2'])(
    'mob-heads with a pack that adds to the same mobs, in %s',
    (version) => {
      test.each([
        ['with', 'above'],
        ['with', 'below'],
        ['without', 'above'],
        ['without', 'below'],
      ])('%s rules and %s it, keeps the game’s drops and both packs’', (withRules, place) => {
        const heads = publishedPack('mob-heads')
        const { files } = vanillaOf(version)
        const withSponge = (path: string) =>
          edited(jsonAt(files, path), (copy) => {
            const at = (copy.pools ??= []).push(pool('minecraft:sponge')) - 1
            const rules = [
              { type: 'append', target: 'pools', source: { type: 'reference', path: `pools[${at}]` } },
            ]
            if (withRules === 'with') copy.__smithed__ = { rules }
          })
        const own = testPack('own', Object.fromEntries(lootOf(heads).map((path) => [path, withSponge(path)])))
        const plan = merge(version, place === 'above' ? [heads, own] : [own, heads])

        expect(plan.overlaps.size).toBe(96)
        for (const path of lootOf(heads)) {
          const theirs = poolTexts(jsonAt(heads.data!.files, path)).filter((names) =>
            /_head|_skull/.test(names),
          )
          const games = poolTexts(jsonAt(files, path)).filter((names) => !theirs.includes(names))
          expect(poolTexts(written(plan, path)).sort(), path).toEqual([...games, ...theirs, 'sponge'].sort())
          expect(plan.overlaps.get(path)?.lost).toEqual([])
        }
      })
    },
  )

  test.each(['26.2', '26.3'])(
    'repaired for %s, they still keep each other’s drops and the game’s newer ones',
    (version) => {
      const vanilla = vanillaOf(version)
      const names = ['mob-heads', 'skyvoid-additions', 'racoonia-core', 'spellcrafter-dp']
      const plan = merge(
        version,
        names.map((name) => repairedPack(publishedPack(name), { game: vanilla.game, vanilla })),
      )
      const husk = dropsOf(written(plan, 'data/minecraft/loot_table/entities/husk.json')).flat()
      expect(husk).toEqual(expect.arrayContaining(['rabbit_foot', 'player_head', 'red_sand']))
      expect(dropsOf(written(plan, 'data/minecraft/loot_table/blocks/yellow_shulker_box.json'))).toHaveLength(
        2,
      )
      const made = editsOf(plan).filter(({ status }) => status !== 'skipped')
      expect(made.filter(({ text, status }) => status === 'lost' || !text.startsWith('Adds'))).toEqual([])
    },
  )

  test('a drop that the game added is removed only by a pack that knew of it', () => {
    const { files, game } = vanillaOf('1.21.11')
    const vanilla = jsonAt(files, ZOMBIE)
    const other = edited(vanilla, (copy) => copy.pools.push(pool('sponge')))
    const keepsDisc = (old: Loose, format: number) =>
      combine({ old, other }, { vanilla, game, packs: { old: { madeFor: [format, 0] } } }).text.includes(
        'lava_chicken',
      )
    const stale = jsonAt(vanillaOf('1.21.4').files, ZOMBIE)
    const withLaterDrop = edited(vanilla, (copy) => copy.pools.pop())
    expect([keepsDisc(stale, 61), keepsDisc(stale, 94), keepsDisc(withLaterDrop, 61)]).toEqual([
      true,
      false,
      false,
    ])
  })

  test.each([
    ['datapack-utilities', '1.20.4', 137],
    ['mechanization', '26.1.2', 15],
    ['racoonia-core', '1.21.1', 2],
    ['simplenergy-1.21.11-dp', '1.21.11', 3],
    ['simplenergy-26.1-dp', '26.1.2', 3],
    ['simplenergy-26.2-dp', '26.2', 3],
    ['stardust-fragment-dp', '26.1.2', 3],
    ['skyvoid-additions', '1.21.11', 28],
  ])('every rule of %s lands in the tables of %s', (name, version, ruleCount) => {
    const pack = publishedPack(name)
    const { files, game } = vanillaOf(version)
    const packs = { own: { madeFor: readMeta(pack.data!.files).formats?.min } }
    const merges = lootOf(pack).flatMap((written) => {
      const own = readText(pack.data!.files.get(written)!)
      if (!own.includes('__smithed__')) return []
      const path = dataPath('loot_table', written.replace(/^.*loot_tables?\/|\.json$/g, ''), game)
      const vanilla = jsonAt(files, path)
      const merged = combine({ own, vanilla }, { path, game, vanilla, packs })
      for (const { source } of JSON.parse(own).__smithed__.rules) {
        const value = source.path
          .match(/\w+/g)
          .reduce((holder: Loose, key: string) => holder[key], JSON.parse(own))
        expect(JSON.stringify(merged.result), path).toContain(JSON.stringify(value))
      }
      return [merged]
    })
    const applied = merges
      .flatMap(({ steps }) => steps.flatMap(({ edits }) => edits))
      .filter(({ status }) => status === 'applied')
    expect(applied).toHaveLength(ruleCount)
    const warnings = merges.flatMap(({ problems }) => problems).filter(({ severity }) => severity !== 'note')
    const typo = expect.stringMatching(/^Merge rule 2 of own for gameplay\/piglin_bartering aims at/)
    expect(warnings.map(({ message }) => message)).toEqual(name === 'skyvoid-additions' ? [typo] : [])
  })

  test.each(['1.21.11', '26.1.2', '26.2'])('together in %s lose no edit, in either order', (version) => {
    const names = [
      'mob-heads',
      'skyvoid-additions',
      'mechanization',
      'spellcrafter-dp',
      'stardust-fragment-dp',
      'simplenergy-26.2-dp',
      'racoonia-core',
    ]
    for (const order of [names, names.toReversed()]) {
      const plan = merge(version, order.map(publishedPack))
      const byStatus = Object.groupBy(editsOf(plan), ({ status }) => status)
      expect([byStatus.applied?.length, byStatus.repeated?.length, byStatus.lost]).toEqual([23, 8, undefined])
      const shulkerBox = written(plan, 'data/minecraft/loot_table/blocks/yellow_shulker_box.json')
      expect(dropsOf(shulkerBox)).toEqual([['yellow_shulker_box'], ['contents']])
      expect(shulkerBox.pools[0].conditions).toHaveLength(1)
    }
  })

  test('spellcrafter’s wands stay on the stick beside another pack’s, with no jar', () => {
    const path = 'assets/minecraft/items/stick.json'
    const spells = publishedPack('spellcrafter-rp')
    const original = jsonAt(spells.resource!.files, path).model
    const ruby = { when: 'ruby', model: { type: 'model', model: 'gems:item/ruby' } }
    const own = testPack('own', { [path]: { model: { ...original, cases: [ruby] } } })
    const plan = merge('1.21.10', [spells, own])
    expect(written(plan, path).model).toEqual({ ...original, cases: [...original.cases, ruby] })
    expect(plan.overlaps.get(path)?.lost).toEqual([])
  })
})
