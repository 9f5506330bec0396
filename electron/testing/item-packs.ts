import path from 'node:path'
import { encode } from 'fast-png'
import { release } from '#shared/game/versions.ts'
import type { Json } from '#shared/json/value.ts'
import type { Contents } from './packs.ts'

/** A column of squares, one for each `0xrrggbb`. */
export function squaresPng(...colors: number[]): Uint8Array {
  const pixels = colors.flatMap((color) =>
    Array.from({ length: 4 }, () => [color >> 16, (color >> 8) & 255, color & 255, 255]),
  )
  return encode({ width: 2, height: 2 * colors.length, data: new Uint8Array(pixels.flat()) })
}

export function flatItem(namespace: string, name: string, color: number): Contents {
  const id = `${namespace}:item/${name}`
  const file = (folder: string, extension: string) =>
    path.posix.join('assets', namespace, folder, name + extension)
  return {
    [file('items', '.json')]: { model: { type: 'model', model: id } },
    [file('models/item', '.json')]: { parent: 'item/generated', textures: { layer0: id } },
    [file('textures/item', '.png')]: squaresPng(color),
  }
}

function itemTable(name: string): Json {
  const components = {
    item_name: { translate: `item.gems.${name}` },
    item_model: `gems:${name}`,
    custom_data: { gems: { [name]: 1 } },
  }
  return {
    pools: [
      { entries: [{ type: 'item', name: 'stick', functions: [{ function: 'set_components', components }] }] },
    ],
  }
}

export const GEMS_DATA: Contents = {
  'pack.mcmeta': { id: 'gems', pack: { description: 'Gems', min_format: 94, max_format: 94 } },
  'data/gems/loot_table/ruby.json': itemTable('ruby'),
  'data/gems/loot_table/wand.json': itemTable('wand'),
  'data/minecraft/loot_table/entities/zombie.json': {
    pools: [{ entries: [{ type: 'loot_table', value: 'gems:ruby' }] }],
  },
  'data/gems/function/load.mcfunction': [
    'function block:add {id:"lamp",block:"minecraft:stone",model:"gems:lamp",loot_table:"gems:ruby",config:{}}',
    'execute if data storage smithed.crafter:input {recipe:[{id:"minecraft:stick",count:2},{components:{"minecraft:custom_data":{gems:{ruby:1b}}},count:1}]} run loot replace block ~ ~ ~ container.16 loot gems:wand',
  ].join('\n'),
}

export const GEMS_RESOURCES: Contents = {
  'pack.mcmeta': { id: 'gems', pack: { description: 'Gems', min_format: 75, max_format: 75 } },
  'assets/gems/lang/en_us.json': { 'item.gems.ruby': 'Rubí "Rojo"', 'item.gems.wand': 'Starwand' },
  ...flatItem('gems', 'ruby', 0xff0000),
}

/** A client jar in miniature, with art of our own. */
export const TINY_JAR: Contents = {
  'version.json': { id: '1.21.11', world_version: release('1.21.11').dataVersion, pack_version: 94 },
  'data/minecraft/tags/block/logs.json': { values: ['oak_log', '#minecraft:birch_logs'] },
  'data/minecraft/recipe/torch.json': {
    type: 'crafting_shapeless',
    ingredients: ['coal', '#planks'],
    result: { id: 'torch' },
  },
  'assets/minecraft/lang/en_us.json': { 'item.minecraft.stick': 'Twig' },
  ...flatItem('minecraft', 'stick', 0x805020),
}
