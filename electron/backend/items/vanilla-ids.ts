import type { Backend } from '#backend/backend.ts'
import { candidateJars } from '#backend/vanilla/find-jars.ts'
import { findJar } from '#backend/vanilla/jar-search.ts'
import { withNamespace } from '#shared/game/ids.ts'
import { parseResourcePath } from '#shared/game/resource-path.ts'
import { asString, dig, oneOrMany } from '#shared/json/value.ts'
import { tryReadJson, type PackFiles } from '#shared/pack/files.ts'
import { LootTables } from '#shared/pack/items/loot.ts'
import { translator, vanillaName } from '#shared/pack/items/names.ts'
import { recipeFiles } from '#shared/pack/items/recipes.ts'
import type { Vanilla } from '#shared/pack/pack.ts'
import { newestJar } from './assets.ts'

export interface NamedId {
  readonly id: string
  readonly name: string
}

export interface VanillaIds {
  /** The version of the jar that was read. Undefined, with empty lists, when this computer has none. */
  readonly game?: string
  readonly items: NamedId[]
  readonly blocks: NamedId[]
}

const listed = new WeakMap<PackFiles, VanillaIds>()

/** For pickers: from the jar of `version` if there is one, or else from the newest. */
export function vanillaIds(backend: Backend, version?: string): VanillaIds {
  const jar = (version ? findJar(candidateJars(backend), { id: version }) : undefined) ?? newestJar(backend)
  if (!jar) return { items: [], blocks: [] }
  const ids = listed.get(jar.files) ?? listIds(jar)
  listed.set(jar.files, ids)
  return ids
}

/** A jar holds no list of ids. A client's has a file for each; a server's only mentions them in its data. */
function listIds({ files, game }: Vanilla): VanillaIds {
  const tables = new LootTables(files, game)
  const items = new Set([
    ...[...tables.paths.keys()].flatMap((table) => tables.lootOf(table).map(({ stack }) => stack.id)),
    ...recipeFiles(files).flatMap(({ result, slots }) => [
      result.stack.id,
      ...slots.flatMap((slot) => slot?.ids ?? []),
    ]),
  ])
  const blocks = new Set<string>()
  for (const [path, file] of files) {
    const {
      root,
      type = '',
      name = '',
    } = (path.endsWith('.json') ? parseResourcePath(path) : undefined) ?? {}
    if (root === 'assets' && type === 'items') items.add(name)
    if (type === 'blockstates') blocks.add(name)
    if (type === 'loot_table' && name.startsWith('blocks/')) blocks.add(name.slice('blocks/'.length))
    if (type !== 'tags/item' && type !== 'tags/block') continue
    for (const value of oneOrMany(dig(tryReadJson(file), 'values'))) {
      const id = asString(dig(value, 'id') ?? value)
      if (id) (type === 'tags/item' ? items : blocks).add(id)
    }
  }
  const translate = translator([files])
  const named = (ids: Set<string>): NamedId[] =>
    [...new Set([...ids].map(withNamespace))]
      .filter((id) => !id.startsWith('#') && id !== 'minecraft:air')
      .sort()
      .map((id) => ({ id, name: vanillaName(id, translate) }))
  return { game: game.id, items: named(items), blocks: named(blocks) }
}
