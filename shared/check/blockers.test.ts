import { expect, test } from 'vitest'
import { release } from '#shared/game/versions.ts'
import { planMerge } from '#shared/merge/plan.ts'
import type { PlanInput } from '#shared/merge/plan-types.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { enchantment, lootTable, packFor } from '#testing/checks.ts'
import type { Contents } from '#testing/packs.ts'
import { findBlockers } from './blockers.ts'
import { directScanner } from './check-packs.ts'
import { repairedPack } from './repair.ts'

const ENCHANTMENT = 'data/a/enchantment/keen.json'
const pack = (name: string, contents: Contents) => packFor('26.2', contents, name)

function blockers(
  version: string,
  packs: Pack[],
  { isModded = false, ...more }: Partial<PlanInput> & { isModded?: boolean } = {},
) {
  const input = { packs, game: release(version), ...more }
  return findBlockers({ input, plan: planMerge(input), scanner: directScanner(input), isModded })
}

const broken = pack('Broken', { [ENCHANTMENT]: '{\n"weight" 1}' })
const sound = pack('Sound', { [ENCHANTMENT]: enchantment() })

test('a broken enchantment blocks, with its pack, file and line', () => {
  expect(blockers('26.2', [broken])).toMatchObject([
    { pack: 'Broken', path: ENCHANTMENT, line: 2, severity: 'error' },
  ])
})

test('a broken loot table blocks from 26.3 only, and a broken function never', () => {
  const packs = [pack('Loot', { 'data/a/loot_table/t.json': '{' })]
  expect(blockers('26.2', packs)).toEqual([])
  expect(blockers('26.3', packs)).toHaveLength(1)
  expect(blockers('26.3', [pack('Typo', { 'data/a/function/f.mcfunction': '/say' })])).toEqual([])
})

test('a file that the version does not read does not block', () => {
  expect(blockers('1.20.4', [broken])).toEqual([])
  expect(blockers('26.3', [pack('Plural', { 'data/a/loot_tables/t.json': '{' })])).toEqual([])
})

test('a broken file blocks only if it is the one that the game gets', () => {
  expect(blockers('26.2', [broken, sound])).toEqual([])
  expect(blockers('26.2', [sound, broken])).toHaveLength(1)
  expect(
    blockers('26.2', [broken, sound], { choices: new Map([[ENCHANTMENT, { use: 'pack', pack: 'Broken' }]]) }),
  ).toHaveLength(1)
  expect(blockers('26.2', [broken], { neighbours: { below: [], above: [sound] } })).toEqual([])
})

test('old content blocks until it is repaired', () => {
  const old = pack('Old', {
    'data/a/predicate/p.json': { condition: 'killed_by_player' },
    'data/a/loot_table/t.json': lootTable({}),
  })
  expect(blockers('26.3', [old])).toMatchObject([{ path: 'data/a/predicate/p.json', fileCount: 1 }])
  expect(blockers('26.3', [repairedPack(old, { game: release('26.3') })])).toEqual([])
})

const placement = { 'data/b/worldgen/placed_feature/p.json': { feature: 'terralith:rock', placement: [] } }
const feature = { 'data/terralith/worldgen/configured_feature/rock.json': { type: 'no_op', config: {} } }

test('terrain that names something missing blocks, unless a pack, a neighbour or perhaps a mod has it', () => {
  const [addOn, base] = [pack('Add-on', placement), pack('Base', feature)]
  expect(blockers('26.2', [addOn])).toMatchObject([
    { pack: 'Add-on', places: [{ detail: 'terralith:rock does not exist' }] },
  ])
  expect(blockers('26.2', [base, addOn])).toEqual([])
  expect(blockers('26.2', [addOn], { neighbours: { below: [base], above: [] } })).toEqual([])
  expect(blockers('26.2', [addOn], { isModded: true })).toEqual([])
})

test("a filter that hides what a pack's terrain is built on blocks", () => {
  const filter = pack('Filter', {
    'pack.mcmeta': {
      pack: { description: '', pack_format: 48 },
      filter: { block: [{ namespace: 'terralith' }] },
    },
    'data/c/function/f.mcfunction': '',
  })
  expect(blockers('26.2', [pack('Whole', { ...placement, ...feature }), filter])).toMatchObject([
    { pack: 'Whole' },
  ])
})

test('a missing tag blocks from 1.21.2, before which it counted as empty', () => {
  const packs = [pack('Tagless', { [ENCHANTMENT]: enchantment({ exclusive_set: '#a:none' }) })]
  expect(blockers('1.21.1', packs)).toEqual([])
  expect(blockers('1.21.2', packs)).toHaveLength(1)
})
