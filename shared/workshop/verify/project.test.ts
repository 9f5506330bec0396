import { expect, test } from 'vitest'
import { newContainer, newDrop, newSlot, newWeaponPatch, newWeaponStats } from '../create.ts'
import type { Container } from '../model/container.ts'
import type { Project } from '../model/project.ts'
import { gridOf, type Recipe, type RecipeKind } from '../model/recipe.ts'
import type { WeaponPatch } from '../model/weapon.ts'
import { block, built, crop, gems, item, places, recipe } from '../testing/projects.ts'
import { verifyProject } from './project.ts'

const STICK = 'minecraft:stick'
const withItem = (fields: Parameters<typeof item>[1]) => ({ items: [item('a', fields)] })
const withBlock = (fields: Parameters<typeof block>[1]) => ({ items: [block('a', fields)] })
const withRecipe = (kind: RecipeKind, fields: Partial<Recipe>) => ({
  items: [item('a')],
  recipes: [recipe('r', kind, 'a', { grid: gridOf([[STICK]]), input: STICK, ...fields })],
})
const withContainer = (fields: Partial<Container>, base = 'minecraft:dropper') => ({
  ...withBlock({ base }),
  containers: [{ ...newContainer(gems(), 'c', 'a'), ...fields }],
})
const withPatch = (fields: Partial<WeaponPatch>) => ({
  weaponPatches: [{ ...newWeaponPatch(gems(), 'w'), targets: ['minecraft:mace'], ...fields }],
})

test.each<[Partial<Project>, string]>([
  [{ namespace: 'My Pack' }, 'error bad-namespace  namespace'],
  [{ items: [item('a'), item('a')] }, 'error duplicate-id a id'],
  [{ items: [item('../a', { texture: 'a' })] }, 'error bad-id ../a id'],
  [withItem({ base: 'Stick!' }), 'error bad-id a base'],
  [withItem({ texture: '../x' }), 'error bad-id a texture'],
  [withItem({ name: { text: ' ' } }), 'warning name-missing a name'],
  [withItem({ lore: [{ text: 'x', color: 'pink' }] }), 'error bad-text a lore.0.color'],
  [withItem({ name: { text: 'x', rich: { color: 'red' } } }), 'error bad-text a name'],
  [withItem({ category: '' }), 'note category-missing a category'],
  [withItem({ customData: { gems: 1 } }), 'error bad-custom-data a customData.gems'],
  [
    withItem({ components: { max_stack_size: 100 } }),
    'error number-out-of-range a components.max_stack_size',
  ],
  [
    withItem({ components: { food: { nutrition: 1.5, saturation: 1 } } }),
    'error number-out-of-range a components.food.nutrition',
  ],
  [
    withItem({ components: { attack_range: { max_reach: 65 } } }),
    'error number-out-of-range a components.attack_range.max_reach',
  ],
  [
    withItem({ components: { tool: { rules: [{ blocks: '' }] } } }),
    'error value-missing a components.tool.rules.0.blocks',
  ],
  [
    withItem({ base: 'minecraft:bow', components: { max_stack_size: 2 } }),
    'error stacks-and-wears a components.max_stack_size',
  ],
  [
    withItem({ otherComponents: { food: { nutrition: 'lots' } } }),
    'error bad-component a otherComponents.food',
  ],
  [withBlock({ base: 'stone\nsay hi' }), 'error bad-base-block a block.base'],
  [withBlock({ base: 'minecraft:barrel{Items:' }), 'error bad-base-block a block.base'],
  [withBlock({ base: 'minecraft:sand' }), 'error bad-base-block a block.base'],
  [withBlock({ base: 'minecraft:shulker_box' }), 'error bad-base-block a block.base'],
  [withBlock({ base: 'minecraft:copper_block' }), 'warning weak-base-block a block.base'],
  [withBlock({ facing: 'facing', turnBase: true }), 'warning base-has-no-facing a block.turnBase'],
  [withBlock({ dropsSelf: 'never', drops: [newDrop('gone')] }), 'error item-missing a block.drops.0.item'],
  [
    withBlock({ dropsSelf: 'never', drops: [{ ...newDrop('a'), min: 2 }] }),
    'error number-out-of-range a block.drops.0.max',
  ],
  [withBlock({ placeSound: { sound: 'a', pitch: 3 } }), 'error number-out-of-range a block.placeSound.pitch'],
  [{ items: [crop('a', { stages: [] })] }, 'error value-missing a crop.stages'],
  [
    { items: [crop('a', { stages: [{ texture: 'a', model: '', hitbox: 0.2 }] })] },
    'error number-out-of-range a crop.stages.0.hitbox',
  ],
  [withRecipe('shaped', { grid: gridOf([]) }), 'error value-missing r grid'],
  [withRecipe('shaped', { grid: gridOf([['', 'stick']]) }), 'error item-missing r grid.1'],
  [withRecipe('shaped', { result: '#minecraft:logs' }), 'error tag-not-allowed r result'],
  [withRecipe('shaped', { result: 'minecraft:ender_pearl', count: 17 }), 'error number-out-of-range r count'],
  [withRecipe('shaped', { crafterCommand: 'say a\nsay b' }), 'error bad-command r crafterCommand'],
  [withRecipe('campfire_cooking', { input: 'a' }), 'error campfire-custom-input r input'],
  [withRecipe('pulverizing', { input: '#minecraft:logs' }), 'error tag-not-allowed r input'],
  [withRecipe('pulverizing', { count: 3, maxCount: 2 }), 'error number-out-of-range r maxCount'],
  [withContainer({}, 'minecraft:stone'), 'error block-holds-no-items c block'],
  [withContainer({ slots: [newSlot(9)] }), 'error number-out-of-range c slots.0.slot'],
  [withContainer({ slots: [newSlot(1), newSlot(1)] }), 'error duplicate-slot c slots.1.slot'],
  [
    withContainer({ slots: [{ ...newSlot(0), filters: [{ kind: 'custom', snbt: '{' }] }] }),
    'error bad-filter c slots.0.filters.0.snbt',
  ],
  [withContainer({ options: ['hopper_protection_20'] }), 'error unknown-option c options.0'],
  [withPatch({ targets: [] }), 'error patch-without-target w targets'],
  [withPatch({ priority: 800 }), 'warning priority-too-low w priority'],
  [
    withPatch({ stats: { ...newWeaponStats(), speed: undefined, persistPrevious: false } }),
    'warning stat-lost w stats.persistPrevious',
  ],
])('a fault is reported at its field: case %#', (fields, place) => {
  expect(places(verifyProject(gems(fields)))).toEqual([place])
})

test('a recipe that mirrors another with a different result is its rival', () => {
  const recipes = [
    recipe('left', 'shaped', STICK, { grid: gridOf([[STICK, 'minecraft:flint']]) }),
    recipe('right', 'shaped', 'minecraft:arrow', { grid: gridOf([[], ['', 'minecraft:flint', STICK]]) }),
  ]
  expect(places(verifyProject(gems({ recipes })))).toEqual(['warning rival-recipes right'])
})

test('an entry with an error stays out of the build, and what needed it says so', () => {
  const { items, recipes } = withRecipe('shaped', {})
  const build = built(gems({ items: [{ ...items[0]!, base: '' }, item('b')], recipes }))
  expect(build.places).toEqual(['error value-missing a base', 'warning needs-faulty-entry r'])
  expect(['loot_table/i/a.json', 'recipe/r.json', 'loot_table/i/b.json'].map(build.has)).toEqual([
    false,
    false,
    true,
  ])
})
