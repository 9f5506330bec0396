import type { Backend } from '#backend/backend.ts'
import { formatSnbt } from '#shared/game/snbt-write.ts'
import { parseSnbt } from '#shared/game/snbt.ts'
import { findRelease, LATEST_RELEASE, type GameVersion } from '#shared/game/versions.ts'
import { ITEM_KINDS, type CustomItem, type ItemKind } from '#shared/pack/items/types.ts'
import { Refusal } from '#shared/problem.ts'

/** What a grid or a slot shows of an item. */
export interface ItemCard {
  readonly id: string
  readonly name: string
  readonly packId: string
  readonly packName: string
  readonly iconUrl: string
}

export interface StoredItem {
  readonly card: ItemCard
  readonly item: CustomItem
  readonly game: GameVersion
}

export const CARD_COLUMNS = `items.id, items.name, items.pack AS packId, item_packs.name AS packName,
  '/files/items/' || items.id || '/icon.png' AS iconUrl`
export const ITEMS_WITH_PACKS = 'items JOIN item_packs ON item_packs.id = items.pack'

export function kindBits(kinds: readonly ItemKind[]): number {
  return kinds.reduce((bits, kind) => bits | (1 << ITEM_KINDS.indexOf(kind)), 0)
}

/** As SNBT, because JSON would forget which numbers are bytes, and packs tell their items apart by that. */
export function packItem(item: CustomItem): string {
  const fields = Object.entries(item).filter(([, value]) => value !== undefined)
  const block = item.block && (item.block.base ? item.block : {})
  return formatSnbt({ ...Object.fromEntries(fields), block: block ?? null }, LATEST_RELEASE)
}

export function findItem({ db }: Backend, id: string): StoredItem | undefined {
  const row = db
    .prepare<[string], ItemCard & { snbt: string; game: string }>(
      `SELECT ${CARD_COLUMNS}, snbt, game FROM ${ITEMS_WITH_PACKS} JOIN item_details ON item = number WHERE items.id = ?`,
    )
    .get(id)
  const item = row && (parseSnbt(row.snbt) as CustomItem | undefined)
  if (!item) return undefined
  const { snbt, game, ...card } = row
  return { card, item, game: findRelease(game) ?? LATEST_RELEASE }
}

export function requireItem(backend: Backend, id: string): StoredItem {
  const stored = findItem(backend, id)
  if (stored) return stored
  throw new Refusal(
    'item-not-found',
    'This item is no longer in your library.',
    'Add its pack again to see it.',
  )
}

export function cardByKey({ db }: Backend, packId: string, key: string): ItemCard | undefined {
  return db
    .prepare<[string, string], ItemCard>(
      `SELECT ${CARD_COLUMNS} FROM ${ITEMS_WITH_PACKS} WHERE pack = ? AND key = ?`,
    )
    .get(packId, key)
}

/** An item that has all of `marks`, from the given pack if it has one, or else from any other. */
export function cardByMarks({ db }: Backend, packId: string, marks: readonly string[]): ItemCard | undefined {
  return db
    .prepare<[string, number, string], ItemCard>(
      `SELECT ${CARD_COLUMNS} FROM ${ITEMS_WITH_PACKS} WHERE number IN (
        SELECT item FROM item_marks WHERE mark IN (SELECT value FROM json_each(?)) GROUP BY item HAVING count(*) = ?
      ) ORDER BY pack = ? DESC, number LIMIT 1`,
    )
    .get(JSON.stringify(marks), marks.length, packId)
}
