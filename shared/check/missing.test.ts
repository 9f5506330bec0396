import { expect, test } from 'vitest'
import { release } from '#shared/game/versions.ts'
import { check, codesOf, lootTable, packFor, reasonsOf } from '#testing/checks.ts'
import { filesOf, type Contents } from '#testing/packs.ts'
import { packNeeds } from './pack-needs.ts'

const GAME = '1.21.11'
const FUNCTION = 'data/a/function/f.mcfunction'
const beside = (contents: Contents) => ({ others: [packFor(GAME, contents, 'Other')] })

test.each([
  ['function a:gone', 'missing-function'],
  ['execute if entity @p run schedule function a:gone 1t', 'missing-function'],
  ['execute if function a:gone run say hi', 'missing-function'],
  ['kill @e[name="a, b",type=!#a:gone]', 'missing-tag'],
  ['execute as @a[predicate = a:gone] run say hi', 'missing-predicate'],
  ['loot give @s loot {pools:[{entries:[{type:loot_table,value:"a:gone"}]}]}', 'missing-loot-table'],
  ['loot give @s loot a:gone', 'missing-loot-table'],
  ['execute if block ~ ~ ~ #a:gone run say hi', 'missing-tag'],
])('“%s” names something that the pack lacks', (command, code) => {
  const report = check(GAME, { [FUNCTION]: `say hi\n${command}` })
  expect(reasonsOf(report)).toMatchObject([
    { code, path: FUNCTION, line: 2, places: [{ detail: expect.stringContaining('a:gone') }] },
  ])
  expect(report.verdict).toBe('works')
})

test('a pack whose start-up function is missing will not work', () => {
  const report = check(GAME, {
    [FUNCTION]: '',
    'data/minecraft/tags/function/load.json': { values: ['a:f', 'a:laod'] },
  })
  expect(report).toMatchObject({
    verdict: 'will-not-work',
    remaining: [{ code: 'missing-function', line: 4 }],
  })
})

test('a function tag that nobody fills is only a note', () => {
  expect(check(GAME, { [FUNCTION]: 'function #a:on_event' }).remaining).toMatchObject([
    { code: 'missing-function-tag', severity: 'note' },
  ])
})

test("the game's own loot tables are looked up when its files are at hand", () => {
  const vanilla = {
    game: release(GAME),
    files: filesOf({ 'data/minecraft/loot_table/entities/pig.json': {} }),
  }
  const naming = (value: string) => ({
    'data/a/loot_table/t.json': lootTable({ type: 'loot_table', name: undefined, value }),
  })
  expect(codesOf(check(GAME, naming('entities/pig'), { vanilla }))).toEqual([])
  expect(codesOf(check(GAME, naming('entities/pgi'), { vanilla }))).toEqual(['missing-loot-table'])
  expect(codesOf(check(GAME, naming('entities/pgi')))).toEqual([])
})

test('a library is needed by its plain name until another pack supplies it', () => {
  const user = {
    [FUNCTION]: 'function energy:v1/api/init',
    'data/energy/tags/function/hook.json': { values: [] },
  }
  expect(check(GAME, user).needs).toMatchObject([{ kind: 'pack', name: 'Datapack Energy', line: 1 }])
  expect(codesOf(check(GAME, user, beside({ 'data/energy/function/v1/api/init.mcfunction': '' })))).toEqual(
    [],
  )
  expect(codesOf(check(GAME, user, beside({ 'data/energy/function/v2/api/init.mcfunction': '' })))).toEqual([
    'missing-function',
  ])
})

test('a library that is called through its function tags is needed too', () => {
  expect(check(GAME, { [FUNCTION]: 'function #bs.raycast:run' }).needs).toMatchObject([{ name: 'Bookshelf' }])
})

test('optional entries, guarded calls, hooks for other packs and macros are no fault', () => {
  const report = check(GAME, {
    [FUNCTION]:
      'execute if score #energy.major load.status matches 1 run function energy:v1/api/init\n$function a:$(name)',
    'data/minecraft/tags/function/load.json': { values: ['a:f', { id: 'energy:load', required: false }] },
    'data/simpledrawer/tags/function/event.json': { values: ['a:on_drawer'] },
    'data/a/function/on_drawer.mcfunction': 'function simpledrawer:api/take',
  })
  expect(reasonsOf(report)).toEqual([])
})

test('a loot table of another pack is a warning until 26.3, where the world does not open without it', () => {
  const contents = {
    'data/a/loot_table/t.json': lootTable({
      type: 'loot_table',
      name: undefined,
      value: 'mechanization:tin',
    }),
  }
  expect(check('26.2', contents)).toMatchObject({ verdict: 'works', needs: [{ severity: 'warning' }] })
  expect(check('26.3', contents)).toMatchObject({
    verdict: 'will-not-work',
    mostlyWorks: false,
    needs: [{ name: 'Mechanization', severity: 'error' }],
  })
})

test("a mod's items and folders show that it is needed, unless the world has it", () => {
  const recipe = { 'data/a/recipe/r.json': { type: 'create:mixing', ingredients: [{ fluid: 'water' }] } }
  expect(reasonsOf(check(GAME, recipe))).toMatchObject([{ code: 'needs-mod', name: 'Create' }])
  expect(codesOf(check(GAME, recipe, { world: { features: [], mods: ['create'] } }))).toEqual([])
  expect(check(GAME, { 'data/a/defaulted/default_component_patches/p.json': {} }).needs).toMatchObject([
    { name: 'Defaulted' },
  ])
})

test('extras for OptiFine are needed only by a resource pack that has nothing else', () => {
  const extras = { 'assets/minecraft/optifine/cit/a.properties': '' }
  expect(check(GAME, extras).needs).toMatchObject([{ name: 'OptiFine' }])
  expect(check(GAME, { ...extras, 'assets/minecraft/textures/item/stick.png': '' }).needs).toEqual([])
})

test('a resource pack is needed for item models and for texts that have no fallback', () => {
  const wand = { [FUNCTION]: 'give @s stick[item_model="a:wand"]' }
  expect(codesOf(check(GAME, wand))).toEqual(['needs-resource-pack'])
  expect(codesOf(check(GAME, wand, beside({ 'assets/a/items/wand.json': {} })))).toEqual([])
  const text = { [FUNCTION]: 'tellraw @s {"translate":"chat.a.hello"}' }
  expect(codesOf(check(GAME, text))).toEqual(['needs-resource-pack'])
  expect(
    codesOf(check(GAME, text, beside({ 'assets/a/lang/en_us.json': { 'chat.a.hello': 'Hi' } }))),
  ).toEqual([])
  expect(
    codesOf(check(GAME, { [FUNCTION]: 'tellraw @s {"translate":"chat.a.hello","fallback":"Hi"}' })),
  ).toEqual([])
})

test('custom model data asks for a resource pack: firmly by name, and as a note by number', () => {
  const named = { [FUNCTION]: 'give @s stick[custom_model_data={strings:["a.wand"]}]' }
  const looks = beside({ 'assets/minecraft/items/stick.json': { model: { cases: [{ when: 'a.wand' }] } } })
  expect(codesOf(check(GAME, named))).toEqual(['needs-resource-pack'])
  expect(check(GAME, named, looks).needs).toEqual([])
  const numbered = Object.fromEntries(
    [1, 2, 3, 4, 5].map((n) => [
      `data/a/function/f${n}.mcfunction`,
      `give @s stick[custom_model_data={floats:[${n}]}]`,
    ]),
  )
  expect(check(GAME, numbered).needs).toMatchObject([{ kind: 'resource-pack', severity: 'note' }])
  expect(check(GAME, numbered, looks).needs).toEqual([])
})

test("a pack's needs are found even in folders that its version does not read", () => {
  expect(packNeeds(packFor(GAME, { 'data/a/functions/f.mcfunction': 'function itemio:x' }))).toMatchObject([
    { kind: 'pack', name: 'ItemIO' },
  ])
})
