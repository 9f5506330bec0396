import type { Backend } from '#backend/backend.ts'
import { inTransaction } from '#backend/database/transaction.ts'

export interface PackSource {
  readonly type: 'library' | 'workshop'
  readonly id: string
}

export interface ListedPack {
  /** Stays the same when the pack is updated; choices, rules and repairs refer to it. */
  readonly key: string
  readonly source: PackSource
  readonly enabled: boolean
}

interface Row {
  key: string
  source_type: PackSource['type']
  source_id: string
  enabled: number
}

/** Lowest priority first. */
export function listedPacks({ db }: Backend, worldId: string): ListedPack[] {
  return db
    .prepare<[string], Row>('SELECT * FROM world_packs WHERE world_id = ? ORDER BY position')
    .all(worldId)
    .map((row) => ({
      key: row.key,
      source: { type: row.source_type, id: row.source_id },
      enabled: !!row.enabled,
    }))
}

/** Rewrites a world's list in one transaction. */
export function editPackList(
  backend: Backend,
  worldId: string,
  edit: (list: ListedPack[]) => readonly ListedPack[],
): void {
  const { db } = backend
  inTransaction(backend, () => {
    const list = edit(listedPacks(backend, worldId))
    db.prepare('DELETE FROM world_packs WHERE world_id = ?').run(worldId)
    const insert = db.prepare('INSERT INTO world_packs VALUES (?, ?, ?, ?, ?, ?)')
    for (const [position, { key, source, enabled }] of list.entries()) {
      insert.run(worldId, key, position, source.type, source.id, Number(enabled))
    }
  })
}

/** `keys` is lowest first. Packs that it does not name, as after a change in another window, stay on top. */
export function reorderPacks(backend: Backend, worldId: string, keys: readonly string[]): void {
  const rank = ({ key }: ListedPack): number => (keys.includes(key) ? keys.indexOf(key) : keys.length)
  editPackList(backend, worldId, (list) => list.sort((a, b) => rank(a) - rank(b)))
}

/** Undoes a removal. */
export function putBack(backend: Backend, worldId: string, pack: ListedPack, position: number): void {
  editPackList(backend, worldId, (list) =>
    list.filter(({ key }) => key !== pack.key).toSpliced(position, 0, pack),
  )
}

export function worldsUsing({ db }: Backend, source: PackSource): { id: string; name: string }[] {
  return db
    .prepare<[string, string], { id: string; name: string }>(
      `SELECT DISTINCT worlds.id, worlds.name FROM world_packs JOIN worlds ON worlds.id = world_id
       WHERE source_type = ? AND source_id = ? ORDER BY worlds.name`,
    )
    .all(source.type, source.id)
}

export function removeFromAllWorlds({ db }: Backend, source: PackSource): void {
  db.prepare('DELETE FROM world_packs WHERE source_type = ? AND source_id = ?').run(source.type, source.id)
}
