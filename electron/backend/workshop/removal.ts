import { DAY_MS } from '#backend/age.ts'
import type { Backend } from '#backend/backend.ts'
import { inTransaction } from '#backend/database/transaction.ts'
import {
  listedPacks,
  putBack,
  removeFromAllWorlds,
  worldsUsing,
  type ListedPack,
} from '#backend/worlds/pack-list.ts'
import { projectName, requireRow, touchProject } from './store.ts'

const KEPT_MS = 30 * DAY_MS

interface Place {
  readonly worldId: string
  readonly position: number
  readonly pack: ListedPack
}

/** Takes the project off every world's list. Gives the names of those worlds. */
export function deleteProject(backend: Backend, id: string): string[] {
  const source = { type: 'workshop', id } as const
  return inTransaction(backend, () => {
    requireRow(backend, id)
    const worlds = worldsUsing(backend, source)
    const places = worlds.flatMap(({ id: worldId }) =>
      listedPacks(backend, worldId).flatMap((pack, position): Place[] =>
        pack.source.id === id ? [{ worldId, position, pack }] : [],
      ),
    )
    removeFromAllWorlds(backend, source)
    touchProject(backend, id)
    backend.db
      .prepare('UPDATE workshop_projects SET deleted_from = ? WHERE id = ?')
      .run(JSON.stringify(places), id)
    return worlds.map(({ name }) => name)
  })
}

/** Brings a deleted project back, to its old place in each world. */
export function restoreProject(backend: Backend, id: string): void {
  const { db } = backend
  inTransaction(backend, () => {
    const places = db
      .prepare<[string], string | null>('SELECT deleted_from FROM workshop_projects WHERE id = ?')
      .pluck()
      .get(id)
    db.prepare('UPDATE workshop_projects SET deleted_from = NULL WHERE id = ?').run(id)
    requireRow(backend, id)
    for (const { worldId, position, pack } of JSON.parse(places ?? '[]') as Place[]) {
      if (db.prepare('SELECT 1 FROM worlds WHERE id = ?').get(worldId))
        putBack(backend, worldId, pack, position)
    }
  })
}

export function deletedProjects(backend: Backend): { id: string; name: string }[] {
  return backend.db
    .prepare<[], string>(
      'SELECT id FROM workshop_projects WHERE deleted_from IS NOT NULL ORDER BY changed_at DESC',
    )
    .pluck()
    .all()
    .map((id) => ({ id, name: projectName(backend, id) }))
}

/** Clears out the projects and files that have been deleted for 30 days. */
export function forgetOldWork(backend: Backend, now = Date.now()): void {
  const longDeleted = 'FROM workshop_projects WHERE deleted_from IS NOT NULL AND changed_at < ?'
  const statements = [
    `DELETE FROM workshop_parts WHERE project IN (SELECT id ${longDeleted})`,
    `DELETE ${longDeleted}`,
    'DELETE FROM workshop_writers WHERE used_at < ?',
    `DELETE FROM workshop_files WHERE used_at < ?
     AND json_quote(hash) NOT IN (SELECT json FROM workshop_parts WHERE key LIKE 'asset/%')`,
  ]
  inTransaction(backend, () => statements.forEach((sql) => backend.db.prepare(sql).run(now - KEPT_MS)))
}
