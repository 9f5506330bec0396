import { splitId } from './ids.ts'
import { isAtLeast, type GameVersion } from './versions.ts'

/** Folders that lost their final "s" in 1.21. Each version reads one spelling only. */
export const SINGULAR_FOLDERS: ReadonlyMap<string, string> = new Map(
  [
    'advancement',
    'function',
    'item_modifier',
    'loot_table',
    'predicate',
    'recipe',
    'structure',
    'tags/block',
    'tags/entity_type',
    'tags/fluid',
    'tags/function',
    'tags/game_event',
    'tags/item',
  ].map((singular) => [`${singular}s`, singular]),
)

export interface ResourcePath {
  readonly root: 'data' | 'assets'
  readonly namespace: string
  /** As written: `loot_tables`, `tags/item`, `worldgen/biome`, `textures`; empty for `sounds.json`. */
  readonly folder: string
  /** The folder in its spelling since 1.21. */
  readonly type: string
  /** Below the folder, without the extension: `entities/zombie`. */
  readonly name: string
  /** With its dot. */
  readonly extension: string
}

const RESOURCE_PATH = /^(data|assets)\/([^/]+)\/(?:((?:tags\/)?(?:worldgen\/)?[^/]+)\/)?(.+?)(\.[^./]*)?$/

/** Undefined for a path outside a namespace, such as `pack.png`. */
export function parseResourcePath(path: string): ResourcePath | undefined {
  const match = RESOURCE_PATH.exec(path)
  if (!match) return undefined
  const [, root, namespace = '', folder = '', name = '', extension = ''] = match
  const type = SINGULAR_FOLDERS.get(folder) ?? folder
  return { root: root === 'data' ? 'data' : 'assets', namespace, folder, type, name, extension }
}

/** The folder in which `game` reads a type of data. */
export function dataFolder(type: string, game: GameVersion): string {
  return SINGULAR_FOLDERS.has(`${type}s`) && !isAtLeast(game, '1.21') ? `${type}s` : type
}

const DATA_EXTENSIONS: Readonly<Record<string, string>> = { function: '.mcfunction', structure: '.nbt' }

/** Where `game` looks for an id: `dataPath('function', 'a:b', game)` is `data/a/function/b.mcfunction`. */
export function dataPath(type: string, id: string, game: GameVersion): string {
  const { namespace, name } = splitId(id)
  return `data/${namespace}/${dataFolder(type, game)}/${name}${DATA_EXTENSIONS[type] ?? '.json'}`
}

const ASSET_EXTENSIONS: Readonly<Record<string, string>> = { textures: '.png', sounds: '.ogg' }

export function assetPath(folder: string, id: string): string {
  const { namespace, name } = splitId(id)
  return `assets/${namespace}/${folder}/${name}${ASSET_EXTENSIONS[folder] ?? '.json'}`
}
