import type { Backend } from '#backend/backend.ts'
import { inTransaction } from '#backend/database/transaction.ts'
import { sha256Of } from '#backend/hashing.ts'
import type { Choice, Plan } from '#shared/merge/plan-types.ts'

export interface SavedChoice {
  readonly path: string
  readonly choice: Choice
  /** What `basisOf` gave when the user chose. */
  readonly basis: string
}

interface Row {
  path: string
  use: Choice['use']
  pack: string | null
  basis: string
}

export function savedChoices({ db }: Backend, worldId: string): SavedChoice[] {
  return db
    .prepare<[string], Row>('SELECT * FROM file_choices WHERE world_id = ? ORDER BY path')
    .all(worldId)
    .map(({ path, use, pack, basis }) => ({
      path,
      basis,
      choice: use === 'pack' ? { use, pack: pack ?? '' } : { use },
    }))
}

/** By path, as a plan takes them. */
export function storedChoices(backend: Backend, worldId: string): ReadonlyMap<string, Choice> {
  return new Map(savedChoices(backend, worldId).map(({ path, choice }) => [path, choice]))
}

/** Forgets the choices for `paths` and saves `added`, in one transaction. Returns what it forgot. */
export function replaceChoices(
  backend: Backend,
  worldId: string,
  paths: readonly string[],
  added: readonly SavedChoice[] = [],
): SavedChoice[] {
  const { db } = backend
  const remove = db.prepare('DELETE FROM file_choices WHERE world_id = ? AND path = ?')
  const insert = db.prepare('INSERT OR REPLACE INTO file_choices VALUES (?, ?, ?, ?, ?)')
  return inTransaction(backend, () => {
    const wanted = new Set(paths)
    const forgotten = savedChoices(backend, worldId).filter(({ path }) => wanted.has(path))
    for (const { path } of forgotten) remove.run(worldId, path)
    for (const { path, choice, basis } of added) {
      insert.run(worldId, path, choice.use, choice.use === 'pack' ? choice.pack : null, basis)
    }
    return forgotten
  })
}

/** Changes when a pack's copy of the file changes, comes or goes, and not when the packs are reordered. */
export function basisOf({ overlaps, outputs }: Plan, path: string): string {
  const lone = outputs.data.get(path) ?? outputs.resource.get(path)
  const copies =
    overlaps.get(path)?.copies.map(({ pack, file }) => ({ key: pack.key, file })) ??
    lone?.from.map((key) => ({ key, file: lone.file })) ??
    []
  const lines = copies.map(({ key, file }) => `${key} ${file.size} ${file.crc32}`)
  return sha256Of(lines.sort().join('\n')).slice(0, 32)
}
