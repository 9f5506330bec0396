import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { memoryFile } from '#shared/pack/files.ts'
import { projectSchema } from '../model/project.ts'
import { renameEntry } from '../rename.ts'
import { block, built, crop, everyFeature, gems, item, places, recipe } from '../testing/projects.ts'
import { verifyProject } from '../verify/project.ts'
import { exportDatabase } from './export.ts'
import { importDatabase, importExternalItems } from './import.ts'

const STICK = { item: 'minecraft:stick' }
const RUBY = { components: { 'minecraft:custom_data': { gems: { ruby: true } } } }
const ORE = { id: 'minecraft:polished_deepslate', apply_facing: false }
const SHAPED = { type: 'crafting_shaped', result_count: 1, shape: ['XX'], ingredients: { X: STICK } }
const SMELTING = { type: 'smelting', result_count: 1, ingredient: STICK, experience: 0.5, cookingtime: 200 }

const entry = (fields: object = {}, id = 'ruby') => ({
  id: 'minecraft:stick',
  category: 'gems',
  item_name: "{'text': 'Ruby', 'italic': false}",
  custom_data: { gems: { [id]: true } },
  ...fields,
})
const loadText = (text: string | Uint8Array, namespace?: string) =>
  importDatabase(memoryFile(text), { fileName: 'db.json', namespace })
const load = (root: object, namespace?: string) => loadText(JSON.stringify(root), namespace)
const exported = (project: Parameters<typeof exportDatabase>[0]) => JSON.parse(exportDatabase(project).text)
const crafted = (...recipes: unknown[]) => ({ result_of_crafting: recipes })

describe('importDatabase', () => {
  test('a sound entry has no problems, and its single-quoted name becomes fields', () => {
    const { project, problems } = load({ ruby: entry(crafted(SHAPED, SMELTING)) })
    expect([...problems, ...verifyProject(project)]).toEqual([])
    expect(project.items[0]).toMatchObject({ name: { text: 'Ruby', italic: false }, customData: {} })
  })

  test.each([
    ['no id', { id: undefined }, 'error bad-base-item ruby base'],
    ['an id without a namespace', { id: 'stick' }, 'error bad-base-item ruby base'],
    ['deepslate', { id: 'minecraft:deepslate' }, 'error bad-base-item ruby base'],
    ['a furnace with no real block', { id: 'minecraft:furnace' }, 'error database-bad-block ruby block'],
    [
      'a real block with no id',
      { vanilla_block: { apply_facing: true } },
      'error bad-base-block ruby block.base',
    ],
    [
      'a real block with no facing',
      { vanilla_block: { id: 'minecraft:stone' } },
      'error database-bad-block ruby block.facing',
    ],
    [
      'a block with a container',
      { id: 'minecraft:furnace', vanilla_block: { ...ORE, id: 'stone' }, container: [] },
      'warning database-block-container ruby otherComponents.container',
    ],
    ['a category that is no text', { category: 3 }, 'error database-bad-value ruby category'],
    ['custom data that is no object', { custom_data: [] }, 'error bad-custom-data ruby customData'],
    ['custom data without its mark', { custom_data: {} }, 'warning database-no-identity ruby customData'],
    ['an ore with no drop', { vanilla_block: ORE }, 'error ore-without-drop ruby block.drops'],
    [
      'a drop on something that is no ore',
      { no_silk_touch_drop: 'ruby' },
      'error database-bad-block ruby block.drops',
    ],
    [
      'a drop that is a number',
      { vanilla_block: ORE, no_silk_touch_drop: 4 },
      'error database-bad-block ruby block.drops',
    ],
    ['no name', { item_name: undefined }, 'warning name-missing ruby name'],
    ['a name that is a number', { item_name: 4 }, 'error bad-text ruby name'],
    ['lore that is no list', { lore: 'x' }, 'error bad-text ruby lore'],
    ['bare lore', { lore: ['', 'Shiny'] }, 'warning database-bare-lore ruby lore.1'],
    ['recipes that are no list', { result_of_crafting: {} }, 'error database-bad-value ruby'],
  ])('%s is reported at its field', (_, fields, place) => {
    expect(places(load({ ruby: entry(fields) }, 'gems').problems)).toEqual([place])
  })

  test.each([
    ['is no object', 7, ''],
    ['has no type', { ...SHAPED, type: undefined }, 'kind'],
    ['makes none', { ...SHAPED, result_count: 0 }, 'count'],
    ['has no shape', { ...SHAPED, shape: [] }, 'grid'],
    ['is too wide', { ...SHAPED, shape: ['XXXX'] }, 'grid'],
    ['has uneven rows', { ...SHAPED, shape: ['XX', 'X'] }, 'grid'],
    ['has an unused symbol', { ...SHAPED, ingredients: { X: STICK, Y: STICK } }, 'grid'],
    ['has a symbol with no ingredient', { ...SHAPED, shape: ['XY'] }, 'grid'],
    ['has an ingredient with no item', { ...SHAPED, ingredients: { X: {} } }, 'grid'],
    ['has components that are no object', { ...SHAPED, ingredients: { X: { components: 1 } } }, 'grid'],
    ['is shapeless and empty', { type: 'crafting_shapeless', result_count: 1, ingredients: [] }, 'grid'],
    [
      'has ten ingredients',
      { type: 'crafting_shapeless', result_count: 1, ingredients: Array(10).fill(STICK) },
      'grid',
    ],
    ['cooks nothing', { ...SMELTING, ingredient: 'stick' }, 'input'],
    ['gives no experience', { ...SMELTING, experience: undefined }, 'experience'],
    ['cooks for half a tick', { ...SMELTING, cookingtime: 0.5 }, 'cookingTicks'],
    ['pulverizes nothing', { type: 'simplenergy_pulverizing', result_count: 1 }, 'input'],
  ])('a recipe that %s is reported, not built, and exported as it was', (_, bad, field) => {
    const root = JSON.parse(JSON.stringify({ ruby: entry(crafted(bad)) }))
    const { project, problems } = load(root)
    expect(new Set(places(problems))).toEqual(new Set([`error database-bad-recipe ruby ${field}`.trim()]))
    expect(built(project).has('recipe/ruby.json')).toBe(false)
    expect(exported(project)).toEqual(root)
  })

  test('all faults are collected, with the reserved id, a missing result and an entry that is no object', () => {
    const root = { heavy_workbench: entry({ used_for_crafting: [SHAPED] }, 'heavy_workbench'), note: 'hello' }
    const { project, problems } = load(root)
    expect(places(problems)).toEqual([
      'error reserved-id heavy_workbench id',
      'error database-bad-entry',
      'error database-bad-recipe heavy_workbench result',
    ])
    expect(exported(project)).toEqual(root)
  })

  test.each([
    ['', 'database-unreadable'],
    ['{"ruby": {"id": ', 'database-unreadable'],
    ['{"a": {"id": "x:y"}} {"b": {}}', 'database-unreadable'],
    ['[]', 'not-a-database'],
    ['{"pack": {"pack_format": 48}}', 'not-a-database'],
  ])('%j is refused by name', (text, code) => {
    expect(() => loadText(text)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining('db.json') }),
    )
  })

  test('UTF-16, CRLF and comments change nothing', () => {
    const text = JSON.stringify({ ruby: entry({ item_name: 'Rubín' }) }, null, 1)
    const saved = Buffer.from(`\ufeff// gems\n${text}`.replaceAll('\n', '\r\n'), 'utf16le')
    expect(loadText(saved)).toEqual(loadText(text))
  })

  test('a file in an old code page is read, with a warning that this is a guess', () => {
    const { project, problems } = loadText(
      Buffer.from(JSON.stringify({ ruby: entry({ item_name: 'Rubín' }) }), 'latin1'),
    )
    expect([project.items[0]!.name.text, places(problems)]).toEqual(['Rubín', ['warning encoding-guessed']])
  })

  test.each(['[Legendary] Sword', '[1]', '"Excalibur" of old', "'Tis mine", '{curly}'])(
    'the name %s is plain text',
    (name) => {
      expect(load({ ruby: entry({ item_name: name }) }).project.items[0]!.name).toEqual({ text: name })
    },
  )

  test('another namespace replaces the old one in marks, looks and ingredients', () => {
    const fields = {
      equippable: { slot: 'head', asset_id: 'gems:ruby' },
      ...crafted({ ...SMELTING, ingredient: RUBY }),
    }
    const { project } = load({ ruby: entry(fields) }, 'jewels')
    expect(project.recipes[0]!.input).toBe('ruby')
    expect(exportDatabase(project).text).not.toMatch(/"gems[":](?!,)/)
    expect(built(project).has('equipment/ruby.json')).toBe(true)
  })

  test("another pack's item can be made once its own database says what it is", () => {
    const tin = { components: { 'minecraft:custom_data': { metals: { tin: true } } } }
    const { project } = load({ ruby: entry({ used_for_crafting: [{ ...SHAPED, result: tin }] }) })
    expect(built(project).places).toEqual(['warning external-item-unknown tin result'])
    const external = { 'metals:tin': { id: 'minecraft:brick', custom_data: { metals: { tin: true } } } }
    const filled = importExternalItems(project, memoryFile(JSON.stringify(external)), 'external.json')
    expect(built(filled).json('recipe/tin').result).toEqual({ id: 'minecraft:brick', ...tin })
  })

  test('whatever an entry holds, the project is valid, builds without throwing and exports the same', () => {
    const keys = `id base_item components category vanilla_block no_silk_touch_drop growing_seed recipes lore
      item_name result_of_crafting override_model custom_data food enchantments equippable item_model tool`.split(
      /\s+/,
    )
    const fields = fc.dictionary(fc.constantFrom(...keys), fc.jsonValue({ maxDepth: 2 }), { maxKeys: 3 })
    fc.assert(
      fc.property(fields, (odd) => {
        const root = JSON.parse(JSON.stringify({ ruby: entry(odd), opal: entry({}, 'opal') }))
        const project = projectSchema.parse(load(root).project)
        expect(built(project).has('loot_table/i/opal.json')).toBe(true)
        expect(exported(project)).toEqual(root)
      }),
      { numRuns: 300 },
    )
  })
})

describe('exportDatabase', () => {
  test('an edit changes its own key and leaves exact numbers and unknown keys alone', () => {
    const text =
      '{"ruby":{"id":"minecraft:stick","minecraft:max_damage":5,"wiki_components":[1.0],"custom_data":{"gems":{"ruby":true},"seed":9007199254740993}}}'
    const { project, problems } = loadText(text)
    expect(places(problems)).toContain('warning database-long-number ruby')
    project.items[0]!.components.max_damage = 9
    project.items[0]!.customData.shiny = true
    expect(exportDatabase(project).text.replace(/\s/g, '')).toBe(
      text.replace(':5', ':9').replace('993', '993,"shiny":true'),
    )
  })

  test('a changed ingredient brings its symbols with it', () => {
    const { project } = load({ ruby: entry(crafted(SHAPED)) })
    project.recipes[0]!.grid.fill('minecraft:flint', 0, 2)
    expect(exported(project).ruby.result_of_crafting[0]).toMatchObject({
      shape: ['AA'],
      ingredients: { A: { item: 'minecraft:flint' } },
    })
  })

  test('a renamed item takes its mark and its recipes along', () => {
    const { project } = load({ ruby: entry(crafted({ ...SMELTING, ingredient: RUBY })) })
    const { garnet } = exported(renameEntry(project, { section: 'items', id: 'ruby' }, 'garnet'))
    expect(garnet.custom_data.gems).toEqual({ garnet: true })
    expect(garnet.result_of_crafting[0].ingredient.components['minecraft:custom_data']).toEqual({
      gems: { garnet: true },
    })
  })

  test('items added to a flat file are flat, and pass its checks', () => {
    const { project } = load({ ruby: entry() })
    project.items.push(block('lamp'), crop('mint'))

    project.recipes.push(recipe('stick', 'smelting', 'minecraft:stick', { input: 'lamp' }))
    const root = exported(project)
    expect(root.lamp).toMatchObject({
      id: 'minecraft:furnace',
      category: 'items',
      used_for_crafting: [{ result: STICK }],
    })
    expect(load(root).problems).toEqual([])
  })

  test('an entry that breaks a rule of the format is exported with a warning', () => {
    const { problems } = exportDatabase(
      gems({ items: [block('lamp', { base: 'minecraft:polished_deepslate' })] }),
    )
    expect(places(problems)).toEqual(['warning export-refused-elsewhere lamp block.drops'])
  })

  test('what the format has no place for is named', () => {
    const named = places(exportDatabase(everyFeature().project).problems)
    for (const place of [
      'log block.facing',
      'log block.interactable',
      'tart block.drops',
      'mint crop.boneMeal',
      'marker',
      'swords',
    ])
      expect(named).toContain(`warning export-leaves-out ${place}`)
    expect(exportDatabase(gems({ items: [item('ruby')] })).problems).toEqual([])
  })
})
