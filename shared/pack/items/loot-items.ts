import { splitId } from '#shared/game/ids.ts'
import type { ItemSet } from './item-set.ts'
import type { LootTables } from './loot.ts'
import { isProp } from './props.ts'
import { component, hasOwnLook } from './stack.ts'
import type { Drop } from './types.ts'

const MOST_LOOKALIKES = 32

/**
 * The tables that hold loot, with their paths. Libraries also use loot tables to look things up, such as a block's
 * hardness, and return the answer as custom data. Their namespace is full of items that nobody could tell apart.
 */
function tablesOfLoot(tables: LootTables): [table: string, path: string][] {
  const lookalikes = new Map<string, number>()
  const isLookup = (table: string): boolean =>
    (lookalikes.get(splitId(table).namespace) ?? 0) > MOST_LOOKALIKES
  const hasLook = (table: string): boolean => tables.lootOf(table).some(({ stack }) => hasOwnLook(stack))
  for (const table of tables.paths.keys()) {
    const { namespace } = splitId(table)
    const own = tables
      .lootOf(table)
      .filter(
        ({ stack, origin }) => origin === table && component(stack, 'custom_data') && !hasOwnLook(stack),
      )
    lookalikes.set(namespace, (lookalikes.get(namespace) ?? 0) + own.length)
  }
  return [...tables.paths].filter(([table]) => !isLookup(table) || hasLook(table))
}

const DROP_FOLDERS: readonly (readonly [RegExp, Drop['kind']])[] = [
  [/(?:^|\/)(?:entities|entity|mobs?)\//, 'mob'],
  [/^blocks\//, 'block'],
  [/(?:^|\/)(?:chests?|structures?)\//, 'chest'],
]

function dropKind(table: string): Drop['kind'] {
  return DROP_FOLDERS.find(([folder]) => folder.test(splitId(table).name))?.[1] ?? 'other'
}

/** A table with one item is that item's definition, unless it is what a mob, a chest or the game itself rolls. */
function isDefinition(table: string, tables: LootTables): boolean {
  const rolled = splitId(table).namespace === 'minecraft' || ['mob', 'chest'].includes(dropKind(table))
  return !rolled && tables.lootOf(table).length === 1
}

export function addFromOwnTables(items: ItemSet, tables: LootTables): void {
  const own = tablesOfLoot(tables).flatMap(([table, path]) => {
    const [loot] = isDefinition(table, tables) ? tables.lootOf(table) : []
    return loot
      ? { table, path, loot, rank: Number(loot.count !== 1) * 2 + Number(loot.origin !== table) }
      : []
  })
  for (const { table, path, loot } of own.sort((a, b) => a.rank - b.rank)) {
    if (!isProp(loot.stack)) items.define(loot.stack, path, table)
  }
}

export function addFromDrops(items: ItemSet, tables: LootTables): void {
  for (const [table, path] of tablesOfLoot(tables)) {
    if (isDefinition(table, tables)) continue
    const dropped = tables
      .lootOf(table)
      .filter(({ stack }) => !isProp(stack))
      .flatMap(({ stack, origin }) => items.meet(stack, tables.paths.get(origin) ?? path) ?? [])
    for (const item of new Set(dropped)) item.drops.push({ kind: dropKind(table), source: table })
  }
}
