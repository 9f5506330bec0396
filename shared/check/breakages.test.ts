import { describe, expect, test } from 'vitest'
import { lootTable, packFor, reasonsOf, reportOn } from '#testing/checks.ts'
import type { Contents } from '#testing/packs.ts'
import type { Verdict } from './check-packs.ts'

type Breakage = [what: string, madeFor: string, brokenIn: string, contents: Contents, verdict: Verdict]

const FUNCTION = 'data/a/function/f.mcfunction'
const LOOT = 'data/a/loot_table/t.json'
const [REPAIRABLE, BROKEN] = ['can-be-repaired', 'will-not-work'] as const

const shapeless = (result: object) =>
  JSON.stringify({ type: 'crafting_shapeless', ingredients: [{ item: 'stone' }], result })

// prettier-ignore
const BREAKAGES: Breakage[] = [
  ['item NBT in a command', '1.20.4', '1.20.5', { 'data/a/functions/f.mcfunction': 'give @s stick{Unbreakable:1b}' }, BROKEN],
  ['a recipe result without an id', '1.20.4', '1.20.5', { 'data/a/recipes/r.json': shapeless({ item: 'stick' }) }, REPAIRABLE],
  ['plural folders', '1.20.6', '1.21', { 'data/a/functions/f.mcfunction': 'say hi' }, REPAIRABLE],
  ['looting_enchant', '1.20.6', '1.21', { 'data/a/loot_tables/t.json': lootTable({ functions: [{ function: 'looting_enchant', count: 1 }] }) }, REPAIRABLE],
  ['an attribute prefix', '1.21.1', '1.21.2', { [FUNCTION]: 'attribute @s generic.max_health base set 40' }, REPAIRABLE],
  ['ingredients as objects', '1.21.1', '1.21.2', { 'data/a/recipe/r.json': shapeless({ id: 'stick' }) }, REPAIRABLE],
  ['model overrides', '1.21.3', '1.21.4', { 'assets/minecraft/models/item/stick.json': { parent: 'item/handheld', overrides: [{ predicate: { custom_model_data: 1 }, model: 'a:item/wand' }] } }, REPAIRABLE],
  ['clickEvent', '1.21.4', '1.21.5', { [FUNCTION]: 'tellraw @a {"text":"Go","clickEvent":{"action":"run_command","value":"/say hi"}}' }, REPAIRABLE],
  ['ArmorItems', '1.21.4', '1.21.5', { [FUNCTION]: 'summon zombie ~ ~ ~ {ArmorItems:[{},{},{},{id:"stone",count:1}]}' }, REPAIRABLE],
  ['a comment in a tag', '1.21.5', '1.21.6', { 'data/a/tags/item/t.json': '{\n// rocks\n"values": ["stone"]}' }, REPAIRABLE],
  ['chain', '1.21.8', '1.21.9', { [FUNCTION]: 'give @s minecraft:chain' }, REPAIRABLE],
  ['an old game rule name', '1.21.10', '1.21.11', { [FUNCTION]: 'execute as @a run gamerule keepInventory true' }, REPAIRABLE],
  ['time query daytime', '1.21.11', '26.1', { [FUNCTION]: 'execute store result score t a run time query daytime' }, REPAIRABLE],
  ['the type of an entity predicate', '26.1', '26.2', { 'data/a/predicate/p.json': { condition: 'entity_properties', entity: 'this', predicate: { type: 'minecraft:pig' } } }, REPAIRABLE],
  ['the old loot grammar', '26.2', '26.3', { [LOOT]: lootTable({}, { conditions: [{ condition: 'killed_by_player' }] }) }, REPAIRABLE],
]

describe.each(BREAKAGES)('a pack with %s', (_what, madeFor, brokenIn, contents, verdict) => {
  const pack = packFor(madeFor, contents)

  test(`works in ${madeFor}`, () => {
    expect(reasonsOf(reportOn(pack, madeFor))).toEqual([])
  })

  test(`is caught in ${brokenIn}, with its file: ${verdict}`, () => {
    const report = reportOn(pack, brokenIn)
    expect(report.verdict).toBe(verdict)
    expect(reasonsOf(report).map(({ path }) => path)).toContain(Object.keys(contents)[0])
  })
})
