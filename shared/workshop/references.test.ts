import { expect, test } from 'vitest'
import { parseSnbt } from '#shared/game/snbt.ts'
import { asObject } from '#shared/json/value.ts'
import { readText } from '#shared/pack/files.ts'
import { assetPathFor } from './assets.ts'
import * as create from './create.ts'
import { copyOfItem } from './item-from-components.ts'
import { projectSchema } from './model/project.ts'
import { usagesOf } from './references.ts'
import { renameEntry, renameNamespace } from './rename.ts'
import { danglingReferences } from './testing/dangling.ts'
import { block, built, everyFeature, gems, item, recipe } from './testing/projects.ts'
import { verifyProject } from './verify/project.ts'

const RUBY = { section: 'items', id: 'ruby' } as const

test('renaming every item in turn leaves a project that builds as before', () => {
  const { project, assets } = everyFeature()
  const renamed = project.items.reduce(
    (now, { id }) => renameEntry(now, { section: 'items', id }, `new_${id}`),
    project,
  )
  const [before, after] = [built(project, '1.21.11', assets), built(renamed, '1.21.11', assets)]
  expect(after.problems.map(({ code }) => code)).toEqual(before.problems.map(({ code }) => code))
  expect([after.data.size, after.resource.size]).toEqual([before.data.size, before.resource.size])
  expect(danglingReferences(after, 'gems')).toEqual([])
})

test('a rename reaches typed commands and chosen models, but not prose or longer ids', () => {
  const commands = {
    place: 'loot give @p loot gems:i/ruby',
    break: 'loot give @p loot gems:i/ruby_ore',
    tick: '',
  }
  const copy = item('copy', {
    model: 'gems:ruby',
    lore: [{ text: 'gems:i/ruby' }],
    components: { equippable: { slot: 'head', asset_id: 'gems:ruby' } },
  })
  const { items } = renameEntry(
    gems({ items: [item('ruby'), block('lamp', { commands }), copy] }),
    RUBY,
    'garnet',
  )
  expect(items[0]).toMatchObject({ id: 'garnet', texture: 'ruby' })
  expect(items[1]!.block!.commands).toEqual({ ...commands, place: 'loot give @p loot gems:i/garnet' })
  expect(items[2]).toEqual({ ...copy, model: 'gems:garnet' })
})

test.each(['opal', 'Red Gem', '', '..', 'a:b'])('an item cannot be renamed to %j', (id) => {
  expect(() => renameEntry(gems({ items: [item('ruby'), item('opal')] }), RUBY, id)).toThrow(
    /cannot be renamed/,
  )
})

test("usages name each field, but not an entry's use of itself or a recipe's idle part", () => {
  const ore = block('ore', create.oreBlock('ruby'))
  const recipes = [recipe('cut', 'smelting', 'ruby', { input: 'ore', grid: ['ruby'] })]
  const project = gems({ items: [block('ruby', create.oreBlock('ruby')), ore], recipes })
  expect(usagesOf(project, RUBY)).toEqual([
    { entry: { section: 'items', id: 'ore' }, field: 'block.drops.0.item' },
    { entry: { section: 'recipes', id: 'cut' }, field: 'result' },
  ])
})

test('a new namespace leaves nothing of the old one in the build', () => {
  const { project, assets } = everyFeature()
  const build = built(renameNamespace(project, 'jewels'), '1.21.11', assets)
  expect(build.components('ruby_boots')['minecraft:equippable'].asset_id).toBe('jewels:ruby')
  expect([...build.data.values()].filter((file) => readText(file).includes('gems:'))).toEqual([])
  expect(() => renameNamespace(project, 'minecraft')).toThrow(/cannot be the namespace/)
})

test('new entries are valid as they come, under ids that are free', () => {
  const project = create.newProject('Block')
  for (const make of [create.newItem, create.newBlock, create.newCrop, create.newWeapon])
    project.items.push(make(project, "Épée d'or 🎵"))
  project.items.push(create.newOre(project, '日本', 'epee_dor'))
  project.containers.push(create.newContainer(project, 'Box'))
  expect([project.namespace, ...project.items.map(({ id }) => id)]).toEqual([
    'block_2',
    'epee_dor',
    'epee_dor_2',
    'epee_dor_3',
    'epee_dor_4',
    'unnamed',
  ])
  expect(verifyProject(projectSchema.parse(project))).toEqual([])
})

test("a copy of a pack's item keeps its looks and behaviour, under an identity of its own", () => {
  const snbt = `{"minecraft:item_name":{translate:"item.x.pie",color:"gold"},"minecraft:item_model":"x:pie",
    food:{nutrition:2,saturation:1f,can_always_eat:1b},fireworks:{flight_duration:1b},custom_data:"{x:{pie:1b,hot:1b}}"}`
  const copy = copyOfItem(gems(), {
    key: 'x:pie',
    name: 'Hot Pie',
    base: 'minecraft:apple',
    components: asObject(parseSnbt(snbt))!,
  })
  expect(copy).toMatchObject({ id: 'hot_pie', model: 'x:pie', name: { text: 'Hot Pie', color: '#ffaa00' } })
  expect(copy.customData).toEqual({ x: { hot: true } })
  expect(copy.components).toEqual({ food: { nutrition: 2, saturation: 1, can_always_eat: true } })
  expect(copy.otherComponents).toEqual({ fireworks: { flight_duration: 1 } })
})

test.each([
  ['Lamp_North_off.PNG', 'textures/lamp_front.png'],
  ['lamp_up_on.png.mcmeta', 'textures/lamp_top_on.png.mcmeta'],
  ['speed_upgrade.png', 'textures/speed_upgrade.png'],
  ['My Song - Part (2).ogg', 'sounds/my_song___part_2.ogg'],
  ['notes.txt', undefined],
])('the file %s is kept as %s', (file, path) => {
  expect(assetPathFor(file)).toBe(path)
})
