import { parseSnbt } from '#shared/game/snbt.ts'
import { release } from '#shared/game/versions.ts'
import { asObject } from '#shared/json/value.ts'
import { memoryFile, readText, type PackFile, type PackFiles } from '#shared/pack/files.ts'
import { texturePath } from '../assets.ts'
import { buildProject } from '../build/build-project.ts'
import * as create from '../create.ts'
import type { Addition } from '../helpers/addition.ts'
import { cropTextures } from '../helpers/crop-textures.ts'
import { musicDisc } from '../helpers/disc.ts'
import { MATERIAL_PARTS } from '../helpers/material-recipes.ts'
import { defaultMaterial, materialFamily } from '../helpers/material.ts'
import { tintedTexture } from '../helpers/templates.ts'
import { CONTAINER_ENTITIES } from '../model/container.ts'
import type { Item } from '../model/item.ts'
import type { Project } from '../model/project.ts'
import { gridOf, type Recipe, type RecipeKind } from '../model/recipe.ts'
import type { WeaponStats } from '../model/weapon.ts'
import type { ProjectProblem } from '../problems.ts'
import { newPatch } from '../rdt/registrations.ts'
import { newSpear, spearComponents } from '../weapons/spear.ts'
import { silentOgg } from './ogg.ts'

export const AWKWARD_TEXT = 'Bob\'s "best" \\ one\nsay hi $(name) 🎵 \\'

/** The example in Defaulted's documents. */
export const LOOKUP_STATS: WeaponStats = {
  ...create.newWeaponStats(),
  damage: 2,
  speed: {
    type: 'lookup',
    values: [
      { value: -1, condition: { type: 'clamped', min: 6, max: 7 } },
      { value: -2, condition: 5 },
      { value: -3, condition: { type: 'list', values: [10, 12, 14] } },
    ],
    fallback: { type: 'linear', base: -1, per_level_above_first: 0.1 },
  },
  persistPrevious: false,
}

export const gems = (fields: Partial<Project> = {}): Project => ({ ...create.newProject('Gems'), ...fields })
export const item = (id: string, fields: Partial<Item> = {}): Item => ({
  ...create.blankItem(id, id),
  ...fields,
})
export const block = (id: string, fields: Partial<Item['block']> = {}): Item =>
  item(id, { block: { ...create.plainBlock(), ...fields } })
export const crop = (id: string, fields: Partial<Item['crop']> = {}): Item =>
  item(id, { crop: { ...create.plainCrop(id, create.cropStages(id, 4)), ...fields } })
export const recipe = (id: string, kind: RecipeKind, result: string, fields: Partial<Recipe>): Recipe => ({
  ...create.blankRecipe(id, kind, result),
  ...fields,
})

export const places = (problems: readonly ProjectProblem[]) =>
  problems.map(({ severity, code, entry, field }) => `${severity} ${code} ${entry?.id ?? ''} ${field}`.trim())

/** A build, with its files at hand by path below the project's namespace or from the root. */
export function built(project: Project, version = '1.21.11', assets: PackFiles = new Map()) {
  const result = buildProject(project, assets, release(version))
  const all = new Map([...result.data, ...result.resource])
  const find = (path: string) =>
    ['', `data/${project.namespace}/`, `assets/${project.namespace}/`]
      .map((root) => all.get(root + path))
      .find(Boolean)
  const json = (path: string) => JSON.parse(readText(find(`${path}.json`)!))
  const entry = (id: string) => json(`loot_table/i/${id}`).pools[0].entries[0]
  return {
    ...result,
    has: (path: string) => find(path) !== undefined,
    json,
    entry,
    components: (id: string) => (entry(id).modifier ?? entry(id).functions[0]).components,
    commands: (name: string) =>
      readText(find(`function/${name}.mcfunction`)!)
        .split('\n')
        .filter((line) => line && !line.startsWith('#')),
    places: places(result.problems.filter(({ code }) => code !== 'texture-missing')),
  }
}

/** A project that uses every feature, with every texture and sound that it needs, and `text` wherever text goes. */
export function everyFeature(
  runtime: Project['runtime'] = 'packwright',
  namespace = 'gems',
  text = AWKWARD_TEXT,
) {
  const project = gems({ name: text, description: text, namespace, runtime })
  const assets = new Map<string, PackFile>()
  const add = ({ items = [], recipes = [], assets: files = new Map() }: Partial<Addition>) => {
    project.items.push(...items)
    project.recipes.push(...recipes)
    for (const [path, file] of files) assets.set(path, file)
  }
  add(materialFamily(project, { ...defaultMaterial('Ruby'), form: 'gem', parts: MATERIAL_PARTS }))
  const disc = musicDisc(project, 'Tune.ogg', memoryFile(silentOgg(61)))
  add({ ...disc, items: disc.items.map((one) => ({ ...one, song: { sound: 'tune', title: text } })) })

  const mint = crop('mint')
  mint.crop!.ripeDrops.push({
    item: 'minecraft:sugar',
    min: 1,
    max: 3,
    chance: 0.5,
    fortune: { formula: 'ore' },
  })
  add({ items: [mint], assets: cropTextures(mint, '#55ff99'), recipes: recipes(text) })
  add({ items: [...items(project, text), ...blocks()] })
  const pictures = 'pie drill lance lance_in_hand bow bow_pulling_0 bow_pulling_1 bow_pulling_2 odd glass pot'
  const faces =
    'oven_front oven_front_on oven_side oven_top log_end log_side tart_top tart_side tart_bottom tart_inner'
  for (const name of [...`${pictures} ${faces}`.split(' '), ...CONTAINER_ENTITIES])
    assets.set(texturePath(name), tintedTexture('block', '#8899aa'))

  project.externalItems.push({
    id: 'metals:tin',
    name: text,
    base: 'minecraft:gold_nugget',
    customData: { metals: { tin: true, note: text }, smithed: { id: 'metals:tin' } },
    components: { item_name: { text } },
  })
  project.containers.push(...CONTAINER_ENTITIES.map((entity) => container(project, entity, text)))
  project.weaponPatches.push({
    ...create.newWeaponPatch(project, 'Swords'),
    targets: ['#minecraft:swords', 'minecraft:mace'],
    stats: LOOKUP_STATS,
    components: spearComponents(),
  })
  if (runtime === 'rdt') {
    const args =
      '{id:"fern",stages:1,model:["minecraft:fern"],hitbox:[0.5d],loot_table:["minecraft:blocks/fern","minecraft:blocks/fern"]}'
    project.patches.push(newPatch(project, text, { kind: 'crop', args: asObject(parseSnbt(args))! }))
  }
  return { project, assets }
}

function items(project: Project, text: string): Item[] {
  const effects = [{ id: 'minecraft:speed', duration: 200, amplifier: 1 }]
  return [
    item('pie', {
      name: { text, color: 'gold', bold: true },
      lore: [{ text }, { text, rich: [{ text, color: 'red' }, { text }] }],
      category: text,
      customData: { note: text },
      components: {
        max_stack_size: 16,
        rarity: 'epic',
        food: { nutrition: 6, saturation: 7.2, can_always_eat: true },
        consumable: {
          animation: 'drink',
          sound: 'minecraft:entity.generic.drink',
          on_consume_effects: [{ type: 'minecraft:apply_effects', effects }],
        },
      },
    }),
    item('drill', {
      modelOverride: { parent: 'minecraft:item/handheld' },
      components: {
        max_damage: 500,
        unbreakable: {},
        enchantable: { value: 10 },
        enchantments: { 'minecraft:fortune': 2 },
        repairable: { items: 'minecraft:iron_ingot' },
        tool: { rules: [{ blocks: '#minecraft:mineable/pickaxe', speed: 12, correct_for_drops: true }] },
        weapon: { item_damage_per_attack: 2 },
      },
      otherComponents: {
        tooltip_display: { hidden_components: ['minecraft:unbreakable', 'minecraft:enchantments'] },
      },
    }),
    newSpear(project, 'Lance'),
    item('bow', { base: 'minecraft:bow', weapon: { tier: 'gold', stats: LOOKUP_STATS } }),
    item('odd', {
      name: { text: '100%d %s' },
      otherComponents: { dyed_color: { rgb: 255, show_in_tooltip: false } },
    }),
    item('borrowed', { model: 'minecraft:diamond' }),
  ]
}

function blocks(): Item[] {
  const commands = { place: '/say placed', break: 'say broken', tick: 'particle minecraft:smoke' }
  const interactable = { attack: 'say hit', interact: 'say used', breakOnAttack: true, response: true }
  const drops = [{ item: 'metals:tin', min: 0, max: 2, chance: 0.25 }]
  return [
    block('oven', {
      base: 'minecraft:furnace[lit=false]',
      facing: 'facing_horizontal',
      turnBase: true,
      commands,
    }),
    block('log', { base: 'stone', facing: 'column', interactable }),
    block('tart', { base: 'minecraft:white_wool', dropsSelf: 'never', drops }),
    block('glass', { base: 'minecraft:glass', dropsSelf: 'silk_touch', drops }),
    block('pot', { base: 'minecraft:cauldron' }),
    ...CONTAINER_ENTITIES.map((id) =>
      block(id, { base: 'minecraft:barrel', facing: 'facing', turnBase: true }),
    ),
  ]
}

function recipes(text: string): Recipe[] {
  const ring = gridOf([[], ['', '#minecraft:planks', 'minecraft:sugar'], ['', 'minecraft:egg']])
  return [
    recipe('pie', 'shaped', 'pie', { grid: ring, count: 2, group: text }),
    recipe('mint', 'shapeless', 'mint', { grid: gridOf([['minecraft:fern', 'minecraft:fern']]) }),
    recipe('drill', 'shapeless', 'drill', {
      grid: gridOf([['ruby', 'metals:tin']]),
      crafterCommand: '/item replace block ~ ~ ~ container.16 with minecraft:stick',
    }),
    recipe('smoked_pie', 'smoking', 'pie', { input: 'mint', category: 'food' }),
    recipe('grilled_pie', 'campfire_cooking', 'pie', { input: 'minecraft:apple', category: 'food' }),
    recipe('baked_pie', 'smelting', 'pie', { input: 'minecraft:apple' }),
    recipe('tin', 'blasting', 'metals:tin', { input: 'minecraft:flint' }),
    recipe('grit', 'pulverizing', 'minecraft:sand', { input: 'metals:tin', count: 2, maxCount: 4 }),
  ]
}

function container(project: Project, entity: (typeof CONTAINER_ENTITIES)[number], text: string) {
  const filters = [
    { kind: 'items' as const, items: ['ruby', 'minecraft:coal', 'metals:tin'] },
    { kind: 'tags' as const, tags: ['#minecraft:logs'] },
    { kind: 'energy' as const },
    { kind: 'custom' as const, snbt: '{ctc:[{id:"ruby",from:"me:gems"}]}' },
  ]
  const slots = [
    { ...create.newSlot(0, 'input'), sides: ['top' as const], filters, maxStackSize: 16 },
    create.newSlot(8, 'output'),
    create.newSlot(1, 'gui'),
    { ...create.newSlot(2, 'gui'), guiItem: 'ruby', guiLabel: text },
  ]
  return { ...create.newContainer(project, entity, entity), entity, slots, options: ['hopper_protection_5'] }
}
