import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { findItems, versionOfPack } from './find-items.ts'
import { displayName, translator } from './names.ts'
import { kindsOf, type ItemKind } from './types.ts'

interface NamedItem {
  readonly id: string
  readonly name: string
  readonly baseItem: string
}

/** A crop is also among the blocks, and a block that has an item is also among the items. */
export interface ItemSummary {
  readonly items: readonly NamedItem[]
  readonly blocks: readonly NamedItem[]
  readonly crops: readonly NamedItem[]
  readonly containers: readonly NamedItem[]
  /** Items of the libraries that the pack carries along. They are in none of the lists above. */
  readonly bundled: readonly NamedItem[]
  readonly recipes: number
}

export function summariseItems({ data, resource }: Pick<Pack, 'data' | 'resource'>): ItemSummary {
  const { items, recipes } = findItems(data?.files ?? new Map())
  const assets =
    resource && flatten(resource.files, 'resource', versionOfPack(resource.files, 'resource')).files
  const translate = translator(assets ? [assets] : [])
  const named = (kind: ItemKind): NamedItem[] =>
    items
      .filter((item) => kindsOf(item).includes(kind))
      .map((item) => ({ id: item.key, name: displayName(item, translate), baseItem: item.stack.id }))
  return {
    items: named('item'),
    blocks: named('block'),
    crops: named('crop'),
    containers: named('container'),
    bundled: named('bundled'),
    recipes: recipes.length,
  }
}
