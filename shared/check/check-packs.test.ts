import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import type { Json } from '#shared/json/value.ts'
import { check, codesOf, enchantment, lootTable, packFor, reasonsOf, reportOn } from '#testing/checks.ts'
import { testPack, type Contents } from '#testing/packs.ts'

const FUNCTION = 'data/a/function/f.mcfunction'
const LOOT = 'data/a/loot_table/t.json'

describe('where files lie', () => {
  test('singular folders are not seen by 1.20.4, unless the pack has both spellings', () => {
    expect(check('1.20.4', { [FUNCTION]: 'say hi' })).toMatchObject({
      verdict: 'will-not-work',
      remaining: [{ code: 'folders-too-new', path: FUNCTION }],
    })
    const both = { [FUNCTION]: 'say hi', 'data/a/functions/f.mcfunction': 'say hi' }
    expect([...codesOf(check('1.20.4', both)), ...codesOf(check('1.21.1', both))]).toEqual([])
  })

  test('a capital or a space in a name is an error, but not in notes or left-over copies', () => {
    expect(codesOf(check('1.21.1', { 'data/a/function/My Tick.mcfunction': 'say hi' }))).toEqual([
      'illegal-name',
    ])
    expect(codesOf(check('1.21.1', { 'data/MyPack/function/f.mcfunction': 'say hi' }))).toEqual([
      'illegal-name',
    ])
    const strays = { 'data/a/function/READ ME.txt': 'hi', 'data/a/function/f - Copy.mcfunction': 'say hi' }
    expect(codesOf(check('1.21.1', strays))).toEqual([])
  })

  test('an illegal id is an error in a command and in JSON', () => {
    const report = check('1.21.1', {
      [FUNCTION]: 'say Hi\nfunction a:MyTick',
      [LOOT]: lootTable({ name: 'Iron Sword' }),
    })
    expect(report.remaining).toMatchObject([
      {
        code: 'illegal-id',
        places: [
          { path: FUNCTION, line: 2 },
          { path: LOOT, line: 8 },
        ],
      },
    ])
  })

  test('a fault in an overlay is reported there, and only when the version reads that overlay', () => {
    const pack = testPack('Test', {
      'pack.mcmeta': {
        pack: { pack_format: 48, description: '' },
        overlays: { entries: [{ directory: 'new', formats: [61, 71] }] },
      },
      [LOOT]: lootTable({}),
      [`new/${LOOT}`]: '{\n"pools": oops oops',
    })
    expect(codesOf(reportOn(pack, '1.21.1'))).toEqual([])
    expect(reasonsOf(reportOn(pack, '1.21.4'))).toMatchObject([
      { code: 'json-invalid', path: `new/${LOOT}`, line: 2 },
    ])
  })
})

describe('JSON', () => {
  test.each([
    ['data/a/tags/item/t.json', '{"values": [] /* none */}', '1.21.5', true],
    ['data/a/tags/item/t.json', '{"values": [] /* none */}', '1.21.6', false],
    ['data/a/tags/item/t.json', '{"values": ["stone",]}', '1.21.5', false],
    [LOOT, '{} // none', '1.21.1', false],
    [LOOT, '{"a": "two\nlines"}', '1.21.5', true],
    [LOOT, '{"a": "two\nlines"}', '1.21.6', false],
    [LOOT, '{} }', '1.21.6', false],
    [LOOT, '\uFEFF{}\r\n', '26.2', true],
    [LOOT, '', '1.21.1', false],
    ['assets/a/models/m.json', '{} }', '1.21.6', true],
    ['assets/a/lang/en_us.json', "{# old\n'a': 'b'}", '26.2', true],
    ['assets/a/lang/en_us.json', '{"a": "b",}', '26.2', false],
  ])('%s holding %j is read by %s: %s', (path, text, version, isRead) => {
    expect(check(version, { [path]: text }).verdict === 'works').toBe(isRead)
  })

  test('a broken translation other than English is only a warning', () => {
    expect(check('26.2', { 'assets/a/lang/es_es.json': '{"a": "b" "c": "d"}' })).toMatchObject({
      verdict: 'works',
      remaining: [{ severity: 'warning' }],
    })
  })

  test('a missing field is named', () => {
    const [reason] = check('1.21.1', {
      'data/a/enchantment/e.json': enchantment({ slots: undefined }),
    }).remaining
    expect(reason).toMatchObject({ code: 'wrong-fields', places: [{ detail: '“slots” is missing' }] })
  })

  test('no JSON value of any shape makes the check throw', () => {
    const keys = fc.constantFrom(
      'pools',
      'entries',
      'type',
      'conditions',
      'condition',
      'functions',
      'values',
      'criteria',
      'effects',
      'constructor',
      'result',
      'id',
    )
    const { json } = fc.letrec((tie) => ({
      json: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(null, 1, '', '#', 'a:b', 'constructor'),
        fc.array(tie('json'), { maxLength: 2 }),
        fc.dictionary(keys, tie('json'), { maxKeys: 4 }),
      ),
    }))
    const types = [
      'loot_table',
      'predicate',
      'item_modifier',
      'advancement',
      'recipe',
      'enchantment',
      'dimension',
      'worldgen/biome',
      'tags/item',
    ]
    fc.assert(
      fc.property(json, fc.constantFrom('1.21.1', '26.3'), (value, version) => {
        const contents = Object.fromEntries(
          types.map((type) => [`data/a/${type}/x.json`, JSON.stringify(value)]),
        )
        for (const reason of reasonsOf(check(version, contents)))
          expect(reason.message).not.toContain('undefined')
      }),
    )
  })
})

describe('pack.mcmeta', () => {
  const withMeta = (meta: Json, version = '1.21.11') =>
    reportOn(
      testPack('Test', { 'pack.mcmeta': meta, [FUNCTION]: 'say hi', [`o/${FUNCTION}`]: 'say ho' }),
      version,
    )
  const withOverlays = (entries: Json[], version?: string) =>
    reasonsOf(
      withMeta({ pack: { description: '', min_format: 94, max_format: 94 }, overlays: { entries } }, version),
    ).flatMap(({ places }) => places.map(({ detail }) => detail))

  test('one that cannot be read, or lacks a description, is an error', () => {
    expect(withMeta('{"pack": ').remaining).toMatchObject([
      { path: 'pack.mcmeta', severity: 'error', line: 1 },
    ])
    expect(reasonsOf(withMeta({ pack: { min_format: 94, max_format: 94 } }))).toMatchObject([
      { severity: 'error', path: 'pack.mcmeta' },
    ])
  })

  test('another declared version is no fault by itself', () => {
    const { verdict, remaining } = withMeta({ pack: { description: '', pack_format: 48 } })
    expect(verdict).toBe('works')
    expect(remaining).toMatchObject([
      { severity: 'note', message: expect.stringContaining('1.21 to 1.21.1') },
    ])
  })

  test('overlays are held to the rules of the version', () => {
    expect(withOverlays([{ directory: 'o', min_format: 94, max_format: 99 }])).toEqual([])
    expect(withOverlays([{ directory: 'o', min_format: 48, max_format: 99, formats: [48, 99] }])).toEqual([])
    expect(withOverlays([{ directory: 'o', min_format: 48, max_format: 99 }])).toHaveLength(1)
    expect(withOverlays([{ directory: 'o', formats: [48, 99] }])).toHaveLength(1)
    expect(withOverlays([{ directory: 'o', formats: [48, 99] }], '1.21.8')).toEqual([])
    expect(withOverlays([{ directory: 'my overlay', min_format: 94, max_format: 99 }])).toContain(
      '“my overlay” is not a legal folder name',
    )
  })

  test('an experiment must exist in the version and be on in the world', () => {
    const asking = (flag: string): Contents => ({
      'pack.mcmeta': { pack: { description: '', pack_format: 61 }, features: { enabled: [flag] } },
      [FUNCTION]: 'say hi',
    })
    const world = (...features: string[]) => ({ world: { features, mods: [] } })
    expect(codesOf(check('1.21.4', asking('flying_pigs'), world()))).toEqual(['feature-unknown'])
    expect(check('1.21.4', asking('trade_rebalance'), world()).verdict).toBe('will-not-work')
    expect(codesOf(check('1.21.4', asking('trade_rebalance'), world('minecraft:trade_rebalance')))).toEqual(
      [],
    )
  })
})

describe('content newer than the world', () => {
  test.each<[string, string, string, Contents]>([
    ['stopwatch', '1.21.10', '1.21.11', { [FUNCTION]: 'say a\nexecute as @a run stopwatch create a:b' }],
    ['stopwatch', '1.21.10', '1.21.11', { [FUNCTION]: 'execute unless stopwatch a:b ..10 run say late' }],
    ['timelines', '1.21.10', '1.21.11', { 'data/a/timeline/t.json': { period_ticks: 100 } }],
    [
      'slots',
      '1.21.10',
      '1.21.11',
      { [LOOT]: lootTable({ type: 'minecraft:slots', slot_source: { type: 'empty' } }) },
    ],
    [
      'kinetic_weapon',
      '1.21.10',
      '1.21.11',
      { [FUNCTION]: 'give @s stick[rarity=epic, minecraft:kinetic_weapon={}]' },
    ],
    [
      'piercing_weapon',
      '1.21.10',
      '1.21.11',
      {
        [LOOT]: lootTable({
          functions: [{ function: 'set_components', components: { piercing_weapon: {} } }],
        }),
      },
    ],
    ['Iron spear', '1.21.10', '1.21.11', { [LOOT]: lootTable({ name: 'minecraft:iron_spear' }) }],
    ['game rule', '1.21.10', '1.21.11', { [FUNCTION]: 'gamerule keep_inventory true' }],
    ['Happy ghast', '1.21.5', '1.21.6', { [FUNCTION]: 'summon happy_ghast' }],
    ['loot', '26.2', '26.3', { [LOOT]: lootTable({}, { condition: { type: 'killed_by_player' } }) }],
  ])('%s is too new for %s and fine in %s', (named, before, since, contents) => {
    const report = check(before, contents)
    expect(report.verdict).toBe('will-not-work')
    expect(report.remaining).toMatchObject([
      { code: 'newer-content', message: expect.stringMatching(`from ${since} on: .*${named}`) },
    ])
    expect(codesOf(check(since, contents))).toEqual([])
  })

  test('item looks are too new for 1.21.3, unless the pack is made for versions on both sides', () => {
    const looks = (formats: number[]) =>
      testPack('Looks', {
        'pack.mcmeta': { pack: { description: '', pack_format: 46, supported_formats: formats } },
        'assets/a/items/wand.json': {},
      })
    expect(reportOn(looks([46, 55]), '1.21.3').verdict).toBe('will-not-work')
    expect(reportOn(looks([34, 55]), '1.21.3').verdict).toBe('works')
  })

  test("a tag of things that are too new does not make a pack's own namespace a missing mod", () => {
    const contents = {
      'data/a/dialog/d.json': { type: 'notice', title: 'Hi' },
      'data/minecraft/tags/dialog/t.json': { values: ['a:d'] },
    }
    expect(codesOf(check('1.21.4', contents))).toEqual(['newer-content'])
  })

  test('chat, comments, custom data and tags that only look new are left alone', () => {
    const contents = {
      [FUNCTION]:
        '# stopwatch create a\nsay run stopwatch create\ngive @s stick[custom_data={kinetic_weapon:1}]\nscoreboard players set stopwatch t 1',
      'data/a/tags/item/t.json': { values: [{ id: 'iron_spear', required: false }] },
      'data/a/tags/entity_type/t.json': { values: ['#minecraft:boat'] },
    }
    expect(codesOf(check('1.21.10', contents))).toEqual([])
  })
})

test('an unknown command is named with its line, but not in a macro line', () => {
  expect(
    reasonsOf(check('1.21.1', { [FUNCTION]: 'say a\n\nscarpet run\n$$(command)\n/say b' })),
  ).toMatchObject([
    { code: 'command-slash', line: 5 },
    { code: 'command-unknown', line: 3 },
  ])
})

test('four hundred faults of one cause are one reason', () => {
  const contents = Object.fromEntries(
    Array.from({ length: 400 }, (_, n) => [`data/a/function/f${n}.mcfunction`, 'stopwatch create a:b']),
  )
  const { remaining, mostlyWorks } = check('1.21.10', contents)
  expect(remaining).toMatchObject([{ fileCount: 400, placeCount: 400, places: { length: 50 } }])
  expect(mostlyWorks).toBe(false)
})

test('one bad file among many leaves a pack mostly working', () => {
  const good = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [`data/a/function/f${n}.mcfunction`, 'say hi']),
  )
  expect(check('1.21.10', { ...good, [LOOT]: '{' })).toMatchObject({
    verdict: 'will-not-work',
    mostlyWorks: true,
  })
})

test('a stale line is a warning in a large pack made for this version, and an error in an older one', () => {
  const good = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [`data/a/function/f${n}.mcfunction`, 'say hi']),
  )
  const contents = {
    ...good,
    [FUNCTION]: 'tellraw @a {"text":"Go","clickEvent":{"action":"run_command","value":"/say hi"}}',
  }
  expect(check('1.21.5', contents)).toMatchObject({ verdict: 'works', repairable: [{ severity: 'warning' }] })
  expect(reportOn(packFor('1.21.4', contents), '1.21.5').verdict).toBe('can-be-repaired')
})

test('a fault that hides in an old folder keeps a pack from being called repairable', () => {
  const report = reportOn(
    packFor('1.20.6', { 'data/a/functions/f.mcfunction': 'stopwatch create a:b' }),
    '1.21.1',
  )
  expect(report).toMatchObject({ verdict: 'will-not-work', repairable: { length: 1 } })
})

test('what went wrong in building a pack is shown with it', () => {
  const problems = [{ code: 'entry-left-out', severity: 'error' as const, message: 'The wand was left out.' }]
  const report = reportOn({ ...packFor('1.21.11', { [FUNCTION]: 'say hi' }), problems }, '1.21.11')
  expect(report).toMatchObject({ verdict: 'will-not-work', mostlyWorks: true, remaining: problems })
})
