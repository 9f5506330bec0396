import { expect, test } from 'vitest'
import { gridOf, type Recipe } from '../../model/recipe.ts'
import { built, gems, item, recipe } from '../../testing/projects.ts'

const RUBY = 'components:{"minecraft:custom_data":{gems:{ruby:true}}}'
const AIR = 'id:"minecraft:air"'
const ITEMS = [item('ruby'), item('lens'), item('blade', { base: 'minecraft:iron_sword' })]
const build = (recipes: Recipe[], version?: string) => built(gems({ items: ITEMS, recipes }), version)

test("a recipe of the game's items is a plain one, trimmed, that makes the very item and unlocks itself", () => {
  const result = build([
    recipe('lens', 'shaped', 'lens', {
      grid: gridOf([[], ['', 'minecraft:glass', '#minecraft:logs']]),
      count: 2,
    }),
  ])
  expect(result.json('recipe/lens')).toEqual({
    type: 'minecraft:crafting_shaped',
    category: 'misc',
    pattern: ['AB'],
    key: { A: 'minecraft:glass', B: '#minecraft:logs' },
    result: { id: 'minecraft:recovery_compass', count: 2, components: result.components('lens') },
  })
  expect(result.json('advancement/recipes/lens').rewards).toEqual({ recipes: ['gems:lens'] })
  expect(result.libraries).toEqual([])
})

test('a shaped recipe with a custom item goes to Smithed Crafter, shifted to the top left', () => {
  const result = build([
    recipe('lens', 'shaped', 'lens', {
      grid: gridOf([['', 'minecraft:glass', 'ruby'], [], ['', '#minecraft:logs']]),
    }),
  ])
  expect(result.commands('calls/smithed_crafter/shaped_recipes')).toEqual([
    'execute if score @s smithed.data matches 0 store result score @s smithed.data if data storage smithed.crafter:input ' +
      `recipe{0:[{Slot:0b,id:"minecraft:glass"},{Slot:1b,${RUBY}},{Slot:2b,${AIR}}],1:[],` +
      `2:[{Slot:0b,item_tag:["#minecraft:logs"]},{Slot:1b,${AIR}},{Slot:2b,${AIR}}]} ` +
      'run loot replace block ~ ~ ~ container.16 loot gems:i/lens',
  ])
  expect(result.json('data/smithed.crafter/tags/function/event/recipes').values).toEqual([
    'gems:calls/smithed_crafter/shaped_recipes',
  ])
  expect(result.has('recipe/lens.json')).toBe(false)
})

test('a shapeless recipe counts its distinct items, and a command takes the place of its result', () => {
  const grid = gridOf([['ruby', 'minecraft:flint', 'ruby']])
  const result = build([recipe('lens', 'shapeless', 'lens', { grid, crafterCommand: '/function a:b' })])
  expect(result.commands('calls/smithed_crafter/shapeless_recipes')[0]).toContain(
    `if score count smithed.data matches 2 if data storage smithed.crafter:input {recipe:[{${RUBY},count:2},{id:"minecraft:flint",count:1}]} run function gems:calls/smithed_crafter/command/lens`,
  )
  expect(result.commands('calls/smithed_crafter/command/lens')).toEqual(['function a:b', 'return 1'])
})

test('cooking a custom item lends its base a recipe and stops other items of that base', () => {
  const result = build([recipe('melt', 'blasting', 'lens', { input: 'ruby' })])
  expect(result.commands('calls/furnace_nbt_recipes/blasting_recipes')[0]).toContain(
    `input{${RUBY}} if function gems:calls/furnace_nbt_recipes/ready/melt run loot replace block ~ ~ ~ container.3 loot gems:i/lens`,
  )
  expect(result.json('recipe/furnace_nbt_recipes/melt')).toMatchObject({
    ingredient: 'minecraft:recovery_compass',
    cookingtime: 16_000,
    experience: 0.8,
  })
  expect(result.commands('calls/furnace_nbt_recipes/disable_cooking')[0]).toMatch(
    /matches 1 .*input\{id:"minecraft:recovery_compass"\}/,
  )
})

test.each(['iron_sword', 'quartz_block', 'ancient_debris'])(
  "melting a custom item leaves the game's own recipe for %s working",
  (base) => {
    const items = [item('ruby', { base: `minecraft:${base}` }), item('lens')]
    const result = built(gems({ items, recipes: [recipe('melt', 'smelting', 'lens', { input: 'ruby' })] }))
    expect([...result.data.keys()].filter((path) => path.includes('/recipe/'))).toEqual([])
    expect(result.commands('calls/furnace_nbt_recipes/disable_cooking')).toEqual([
      expect.stringContaining(`input{${RUBY}} run`),
    ])
  },
)

test.each([
  ['lens', 1, 'minecraft:recovery_compass[custom_data~{gems:{lens:true}},count~{max:63}]'],
  ['blade', 1, 'minecraft:iron_sword[custom_data~{gems:{blade:true}},count~{max:0}]'],
  ['minecraft:egg', 3, 'minecraft:egg[!custom_data,count~{max:13}]'],
])(
  'a furnace makes %s only when its output slot is empty or has room for more of it',
  (made, count, fits) => {
    const result = build([recipe('melt', 'smelting', made, { input: 'ruby', count })])
    expect(result.commands('calls/furnace_nbt_recipes/ready/melt')[0]).toBe(
      `execute if items block ~ ~ ~ container.2 * unless items block ~ ~ ~ container.2 ${fits} run return fail`,
    )
  },
)

test('each kind of furnace pays the experience of its own recipe', () => {
  const recipes = (['smelting', 'blasting'] as const).map((kind) =>
    recipe(kind, kind, 'lens', { input: 'ruby' }),
  )
  expect(build(recipes).commands('calls/furnace_nbt_recipes/recipes_used')).toEqual([
    expect.stringMatching(/#type \S+ matches 0 .*\/smelting"/),
    expect.stringMatching(/#type \S+ matches 1 .*\/blasting"/),
  ])
})

test('a furnace that is older than the library is shown to it when a player opens it', () => {
  const result = build([recipe('melt', 'smelting', 'lens', { input: 'ruby' })])
  expect(result.json('advancement/calls/furnace_nbt_recipes/opened').criteria.used).toEqual({
    trigger: 'minecraft:default_block_use',
  })
  expect(result.commands('calls/furnace_nbt_recipes/opened').at(-1)).toMatch(
    /^execute if score #furnace_nbt_recipes.major /,
  )
  expect(result.commands('calls/furnace_nbt_recipes/look')[0]).toMatch(
    /unless entity .* run summon marker ~ ~ ~ \{Tags:\["furnace_nbt_recipes.furnace"\]\}$/,
  )
})

test("a recipe that competes with one of the game's for the furnace is named", () => {
  const melt = (input: string) => build([recipe('melt', 'smelting', 'lens', { input })]).places
  expect(melt('minecraft:raw_iron')).toEqual(['warning rival-recipes melt input'])
  expect(melt('minecraft:flint')).toEqual([])
})

test('the pulverizer can give a random amount', () => {
  const result = build([
    recipe('grit', 'pulverizing', 'minecraft:sand', { input: 'ruby', count: 2, maxCount: 4 }),
  ])
  expect(result.commands('calls/pulverizer_recipes')[0]).toContain(
    `pulverizer.input{${RUBY}} run loot replace entity @s contents loot gems:recipes/grit`,
  )
  expect(result.json('loot_table/recipes/grit').pools[0].entries[0].functions[0].count).toMatchObject({
    min: 2,
    max: 4,
  })
})

test.each([
  ['1.21.11', 100, undefined, ['warning version-lacks-feature bake count']],
  ['26.1', 100, 3, []],
  ['26.3', 200, 3, ['warning ids-unchecked']],
])('a smoker in %s takes the time and the count in its own way', (version, cookingtime, count, problems) => {
  const result = build(
    [recipe('bake', 'smoking', 'minecraft:bread', { input: 'minecraft:wheat', count: 3 })],
    version,
  )
  const file = result.json('recipe/bake')
  expect([file.cookingtime, file.result.count, result.places]).toEqual([cookingtime, count, problems])
})
