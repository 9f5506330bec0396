import type { Backend } from '#backend/backend.ts'
import { sha256Of } from '#backend/hashing.ts'
import { ITEM_KINDS, type ItemKind } from '#shared/pack/items/types.ts'
import type { Problem } from '#shared/problem.ts'
import { CARD_COLUMNS, ITEMS_WITH_PACKS, kindBits, type ItemCard } from './store.ts'

export interface ItemFilter {
  readonly words?: string
  readonly packId?: string
  readonly kind?: ItemKind
}

export interface ItemPage {
  readonly items: ItemCard[]
  /** How many match in all. */
  readonly total: number
  /** How many of each kind match, whichever kind was asked for. */
  readonly kinds: Record<ItemKind, number>
}

/** The index is of runs of three letters, so that "dust" finds Stardust. Shorter words are looked for row by row. */
const SHORTEST_INDEXED = 3

export function searchItems(
  { db }: Backend,
  filter: ItemFilter & { offset: number; limit: number },
): ItemPage {
  const { where, values } = conditionsOf(filter)
  const groups = db
    .prepare<unknown[], { kinds: number; amount: number }>(
      `SELECT kinds, count(*) AS amount FROM items WHERE ${where} GROUP BY kinds`,
    )
    .all(values)
  const countOf = (bits: number): number =>
    groups.reduce((sum, { kinds, amount }) => sum + (kinds & bits ? amount : 0), 0)
  const wanted = kindBits(filter.kind ? [filter.kind] : ITEM_KINDS)
  const items = db
    .prepare<unknown[], ItemCard>(
      `SELECT ${CARD_COLUMNS} FROM ${ITEMS_WITH_PACKS} WHERE number IN (
        SELECT number FROM items WHERE ${where} AND kinds & ? ORDER BY name, number LIMIT ? OFFSET ?
      ) ORDER BY items.name, number`,
    )
    .all(values, wanted, filter.limit, filter.offset)
  const kinds = Object.fromEntries(ITEM_KINDS.map((kind) => [kind, countOf(kindBits([kind]))]))
  return { items, total: countOf(wanted), kinds: kinds as Record<ItemKind, number> }
}

function conditionsOf({ words = '', packId }: ItemFilter): { where: string; values: string[] } {
  const terms = words
    .split(/[\s\p{Cc}]+/u)
    .filter(Boolean)
    .map((term) => term.replace(/^[\w.-]+:(?=.)/, ''))
  const isIndexed = (term: string): boolean => [...term].length >= SHORTEST_INDEXED
  const phrases = terms.filter(isIndexed).map((term) => `"${term.replaceAll('"', '""')}"`)
  const conditions = terms
    .filter((term) => !isIndexed(term))
    .map((term): [string, string] => ["name LIKE ? ESCAPE '!'", `%${term.replace(/[!%_]/g, '!$&')}%`])
  if (phrases.length > 0) {
    conditions.push(['number IN (SELECT rowid FROM item_words WHERE item_words MATCH ?)', phrases.join(' ')])
  }
  if (packId) conditions.push(['pack = ?', packId])
  return {
    where: conditions.map(([sql]) => sql).join(' AND ') || 'true',
    values: conditions.map(([, value]) => value),
  }
}

export interface ItemsOverview {
  /** Changes whenever the index does. */
  readonly revision: string
  /** Those with any items, or with something to say. */
  readonly packs: { id: string; name: string; items: number; problems: Problem[] }[]
}

export function itemsOverview({ db }: Backend): ItemsOverview {
  const rows = db
    .prepare<[], { id: string; name: string; stamp: string; items: number; problems: string }>(
      `SELECT id, name, stamp, problems, (SELECT count(*) FROM items WHERE pack = item_packs.id) AS items
      FROM item_packs ORDER BY name COLLATE NOCASE`,
    )
    .all()
  return {
    revision: sha256Of(JSON.stringify(rows)).slice(0, 12),
    packs: rows
      .map(({ id, name, items, problems }) => ({
        id,
        name,
        items,
        problems: JSON.parse(problems) as Problem[],
      }))
      .filter(({ items, problems }) => items > 0 || problems.length > 0),
  }
}
