import type { Backend } from '#backend/backend.ts'
import { sha256Of } from '#backend/hashing.ts'
import { allEntries, cardFrom, halvesIn } from '#backend/library/entries.ts'
import { libraryProvider } from '#backend/library/provider.ts'
import { installedVersions } from '#backend/vanilla/find-jars.ts'
import type { PackCard } from '#backend/worlds/pack-provider.ts'
import { LATEST_RELEASE } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { findItems } from '#shared/pack/items/find-items.ts'
import { lastPart } from '#shared/pack/items/functions.ts'
import { displayName, translator } from '#shared/pack/items/names.ts'
import { marksOf } from '#shared/pack/items/stack.ts'
import { kindsOf, type PackItems } from '#shared/pack/items/types.ts'
import { Refusal } from '#shared/problem.ts'
import { gameAssets, packAssets } from './assets.ts'
import { kindBits, packItem } from './store.ts'

/** Raise it when a release finds or stores items differently. Every pack is then indexed again. */
const INDEX_VERSION = 1

/** Brings the index in line with the library. It reads only the packs that are new or have changed. */
export function indexItems(backend: Backend): void {
  const { db } = backend
  const packs = allEntries(backend)
    .map((entry) => ({ card: cardFrom(entry), halves: halvesIn(entry).map(({ id }) => id) }))
    .filter(({ card }) => card.kinds.includes('data'))
  const stamps = new Map(db.prepare<[], [string, string]>('SELECT id, stamp FROM item_packs').raw().all())
  const kept = new Set(packs.map(({ card }) => card.id))
  for (const id of stamps.keys()) {
    if (!kept.has(id)) db.prepare('DELETE FROM item_packs WHERE id = ?').run(id)
  }
  // Names can lean on the game's own words, so they are made again when the first jar turns up.
  const hasGame = installedVersions(backend).length > 0
  let game: PackFiles[] | undefined
  for (const { card, halves } of packs) {
    const stamp = JSON.stringify([INDEX_VERSION, hasGame, card.name, card.version, halves])
    if (stamps.get(card.id) !== stamp) indexPack(backend, card, stamp, (game ??= gameAssets(backend)))
  }
}

function indexPack(backend: Backend, card: PackCard, stamp: string, game: readonly PackFiles[]): void {
  const save = backend.db.transaction(savePack)
  try {
    const found = findItems(libraryProvider.open(backend, card.id, LATEST_RELEASE).data?.files ?? new Map())
    save.immediate(backend, card, stamp, found, [...packAssets(backend, card.id), ...game])
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    // One damaged pack must not hide the items of the others. With no stamp, it is tried again next time.
    const problem = {
      code: error.code,
      severity: 'warning',
      message: error.message,
      remedy: error.remedy,
    } as const
    save.immediate(
      backend,
      card,
      '',
      { game: LATEST_RELEASE, items: [], recipes: [], problems: [problem] },
      [],
    )
  }
}

function savePack(
  { db }: Backend,
  card: PackCard,
  stamp: string,
  found: PackItems,
  assets: readonly PackFiles[],
): void {
  if (!db.prepare('SELECT 1 FROM packs WHERE id = ?').get(card.id)) return // Removed while it was being read.
  const packName = [card.name, card.version].filter(Boolean).join(' ')
  db.prepare('DELETE FROM item_packs WHERE id = ?').run(card.id)
  db.prepare('INSERT INTO item_packs VALUES (?, ?, ?, ?, ?)').run(
    card.id,
    packName,
    stamp,
    found.game.id,
    JSON.stringify(found.problems),
  )

  const translate = translator(assets)
  const addItem = db.prepare('INSERT INTO items (id, pack, key, name, kinds) VALUES (?, ?, ?, ?, ?)')
  const addDetails = db.prepare('INSERT INTO item_details VALUES (?, ?)')
  const addWords = db.prepare('INSERT INTO item_words (rowid, words) VALUES (?, ?)')
  const addMark = db.prepare('INSERT OR IGNORE INTO item_marks VALUES (?, ?)')
  for (const item of found.items) {
    const id = sha256Of(`${card.id}\n${item.key}`).slice(0, 20)
    const name = displayName(item, translate)
    const number = addItem.run(id, card.id, item.key, name, kindBits(kindsOf(item))).lastInsertRowid
    addDetails.run(number, packItem(item))
    addWords.run(number, `${name}\n${lastPart(item.key)}`)
    for (const mark of marksOf(item.stack)) addMark.run(number, mark)
  }

  const addRecipe = db.prepare('INSERT INTO item_recipes (pack, result_key, json) VALUES (?, ?, ?)')
  const addRecipeMark = db.prepare('INSERT OR IGNORE INTO item_recipe_marks VALUES (?, ?)')
  for (const recipe of found.recipes) {
    const number = addRecipe.run(card.id, recipe.result.key ?? null, JSON.stringify(recipe)).lastInsertRowid
    for (const mark of recipe.slots.flatMap((slot) => slot?.marks ?? [])) addRecipeMark.run(number, mark)
  }
}
