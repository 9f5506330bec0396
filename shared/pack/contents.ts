import { parseResourcePath, type ResourcePath } from '#shared/game/resource-path.ts'
import { PACK_KINDS } from '#shared/game/versions.ts'
import { readMeta } from './mcmeta.ts'
import type { Pack } from './pack.ts'

/** In the order shown. The first row that fits a file's folder holds. */
const GROUPS: readonly (readonly [id: string, label: string, folders: RegExp])[] = [
  ['recipes', 'Recipes', /^data\/recipe$/],
  ['loot', 'Drops and loot', /^data\/loot_table$/],
  ['advancements', 'Advancements', /^data\/advancement$/],
  ['enchantments', 'Enchantments', /^data\/enchantment$/],
  ['trades', 'Villager trades', /^data\/villager_trade$/],
  ['dimensions', 'Dimensions', /^data\/dimension$/],
  ['biomes', 'Biomes', /^data\/worldgen\/biome$/],
  ['structures', 'Building pieces', /^data\/structure$/],
  ['terrain', 'Terrain settings', /^data\/(?:worldgen\/|dimension_type$)/],
  ['variants', 'Mob and painting variants', /^data\/\w+_variant$/],
  ['dialogs', 'Menus', /^data\/dialog$/],
  ['functions', 'Command scripts', /^data\/function$/],
  ['tags', 'Lists', /^data\/tags\//],
  ['textures', 'Textures', /^assets\/textures$/],
  ['models', 'Models', /^assets\/(?:models|items|blockstates|equipment)$/],
  ['sounds', 'Sounds', /^assets\/sounds$/],
  ['languages', 'Translations', /^assets\/lang$/],
  ['fonts', 'Fonts', /^assets\/font$/],
  ['shaders', 'Shaders', /^assets\/(?:shaders|post_effect)$/],
  ['other', 'Other files', /^/],
]

export interface ContentGroup {
  readonly id: string
  readonly label: string
  readonly count: number
  /** How many are in the `minecraft` namespace, where they change the game's own. */
  readonly ofTheGame: number
}

/** What a pack holds, by kind. A resource counts once, however many overlays and folder spellings carry it. */
export function contentsOf(pack: Pick<Pack, 'data' | 'resource'>): {
  groups: ContentGroup[]
  namespaces: string[]
} {
  const resources = resourcesOf(pack)
  const grouped = Map.groupBy(resources, ({ root, type }) =>
    GROUPS.find(([, , folders]) => folders.test(`${root}/${type}`)),
  )
  const groups = GROUPS.flatMap((row) => {
    const members = grouped.get(row) ?? []
    const ofTheGame = members.filter(({ namespace }) => namespace === 'minecraft').length
    return members.length > 0 ? [{ id: row[0], label: row[1], count: members.length, ofTheGame }] : []
  })
  return { groups, namespaces: [...new Set(resources.map(({ namespace }) => namespace))].sort() }
}

function resourcesOf(pack: Pick<Pack, 'data' | 'resource'>): ResourcePath[] {
  const resources = new Map<string, ResourcePath>()
  for (const files of new Set(PACK_KINDS.flatMap((kind) => pack[kind]?.files ?? []))) {
    const overlays = new Set(readMeta(files).overlays.map(({ directory }) => directory))
    for (const path of files.keys()) {
      const top = path.slice(0, path.indexOf('/'))
      const resource = parseResourcePath(overlays.has(top) ? path.slice(top.length + 1) : path)
      if (!resource || resource.extension === '.mcmeta') continue
      resources.set([resource.root, resource.namespace, resource.type, resource.name].join(' '), resource)
    }
  }
  return [...resources.values()]
}
