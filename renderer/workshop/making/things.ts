import type { PackFiles } from '#shared/pack/files.ts'
import { texturePath } from '#shared/workshop/assets.ts'
import {
  newBlock,
  newContainer,
  newCrop,
  newItem,
  newOre,
  newWeapon,
  plainBlock,
} from '#shared/workshop/create.ts'
import { cropTextures } from '#shared/workshop/helpers/crop-textures.ts'
import { ARMOR, armorFields, gearLike, toolFields, TOOLS } from '#shared/workshop/helpers/gear.ts'
import { tintedTexture, type TemplateName } from '#shared/workshop/helpers/templates.ts'
import type { Item } from '#shared/workshop/model/item.ts'
import type { Project } from '#shared/workshop/model/project.ts'
import { newSpear } from '#shared/workshop/weapons/spear.ts'
import { adding } from '../pictures/generated.ts'
import { inProject, withEntry } from '../session/open-project.ts'
import type { Made } from './maker.ts'

export interface Wish {
  readonly name: string
  readonly color: string
  readonly template: TemplateName
}

/** Something that is made from a name, a shape and a colour. */
export interface Thing {
  readonly example: string
  readonly templates: readonly [TemplateName, ...TemplateName[]]
  /** Says what else comes with it. */
  readonly note?: (name: string) => string
  readonly make: (project: Project, wish: Wish) => Promise<Made>
}

type Painted = readonly [texture: string, template: TemplateName]

/** The first item is opened. */
async function made(
  items: Item[],
  color: string,
  painted: Painted[],
  more: PackFiles = new Map(),
): Promise<Made> {
  const assets = new Map([
    ...painted.map(([name, template]) => [texturePath(name), tintedTexture(template, color)] as const),
    ...more,
  ])
  return {
    change: await adding({ items, recipes: [], assets }),
    entry: { section: 'items', id: items[0]?.id ?? '' },
  }
}

const single =
  (create: (project: Project, name: string, template: TemplateName) => Item): Thing['make'] =>
  (project, { name, color, template }) => {
    const item = create(project, name, template)
    return made([item], color, [[item.texture, template]])
  }

const gemOf = (ore: string): string => /^(?:deepslate )?(.+) ore$/i.exec(ore)?.[1] ?? `${ore} Gem`

export const ITEM: Thing = {
  example: 'Ruby',
  templates: ['gem', 'coin', 'key', 'wand', 'bottle', 'ingot', 'nugget', 'raw', 'dust', 'seeds'],
  make: single(newItem),
}

const DRINK = {
  animation: 'drink',
  sound: 'minecraft:entity.generic.drink',
  has_consume_particles: false,
} as const

export const FOOD: Thing = {
  example: 'Tomato',
  templates: ['fruit', 'bottle', 'nugget', 'raw', 'seeds'],
  make: single((project, name, template) => ({
    ...newItem(project, name),
    category: 'food',
    components: {
      food: { nutrition: 4, saturation: 2.4 },
      ...(template === 'bottle' && { consumable: DRINK }),
    },
  })),
}

export const BLOCK: Thing = {
  example: 'Block of Ruby',
  templates: ['block', 'raw_block'],
  make: single(newBlock),
}

export const ORE: Thing = {
  example: 'Ruby Ore',
  templates: ['ore', 'deepslate_ore'],
  note: (name) => `It drops “${gemOf(name)}”, which is made with it unless you have that already.`,
  make(project, { name, color, template }) {
    const known = project.items.find((item) => item.name.text.toLowerCase() === gemOf(name).toLowerCase())
    const gem = known ?? newItem(project, gemOf(name))
    const ore = newOre(known ? project : withEntry(project, 'items', gem), name, gem.id)
    const painted: Painted[] = known ? [] : [[gem.texture, 'gem']]
    return made(known ? [ore] : [ore, gem], color, [[ore.texture, template], ...painted])
  },
}

export const CROP: Thing = {
  example: 'Tomato Seeds',
  templates: ['crop_3'],
  note: () => 'This is the seed. You choose what it gives when ripe on its Crop tab.',
  make(project, { name, color }) {
    const seed = newCrop(project, name)
    return made([seed], color, [], cropTextures(seed, color))
  },
}

export const SWORD: Thing = { example: 'Ruby Sword', templates: ['sword'], make: single(newWeapon) }

export const SPEAR: Thing = {
  example: 'Ruby Spear',
  templates: ['spear'],
  note: () => 'Spears need Minecraft 1.21.11 or later.',
  make: single(newSpear),
}

export const TOOL: Thing = {
  example: 'Ruby Pickaxe',
  templates: ['pickaxe', 'axe', 'shovel', 'hoe'],
  make: single((project, name, template) => ({
    ...newWeapon(project, name),
    ...toolFields(TOOLS.find((tool) => tool === template) ?? 'pickaxe', gearLike('iron'), project.namespace),
  })),
}

export const ARMOUR: Thing = {
  example: 'Ruby Helmet',
  templates: ARMOR,
  make(project, { name, color, template }) {
    const { namespace } = project
    const plain = newItem(project, name)
    const piece = ARMOR.find((each) => each === template) ?? 'helmet'
    const item = {
      ...plain,
      category: 'equipment',
      ...armorFields(piece, gearLike('iron'), namespace, `${namespace}:${plain.texture}`),
    }
    const layer = piece === 'leggings' ? 'layer_2' : 'layer_1'
    return made([item], color, [
      [item.texture, template],
      [`${item.texture}_${layer}`, layer],
    ])
  },
}

export const CONTAINER: Thing = {
  example: 'Sorting Crate',
  templates: ['block', 'raw_block'],
  note: () =>
    'A block that holds 27 stacks, with rules for each slot. The world needs the pack ItemIO for it.',
  async make(project, { name, color, template }) {
    const item = { ...newBlock(project, name), block: plainBlock('minecraft:barrel') }
    const container = newContainer(project, name, item.id)
    const { change } = await made([item], color, [[item.texture, template]])
    const addContainer = inProject((all) => withEntry(all, 'containers', container))
    return {
      change: (work) => addContainer(change(work)),
      entry: { section: 'containers', id: container.id },
    }
  },
}
