import fs from 'node:fs'
import type { Backend } from '#backend/backend.ts'
import { shelfPath } from '#backend/export/site.ts'
import { isFolder } from '#backend/file-system.ts'
import { log } from '#backend/log.ts'
import { realPath } from './identity.ts'

/** A world's row, as far as it tells which world that is. */
interface Seen {
  readonly id: string
  readonly folder: string
  readonly name: string
  readonly mark: string | null
}

/**
 * Gives a world at a new path the list, choices, history and backups that it had at its old one. That takes proof, which
 * a copy never has: it is the very same folder, or the old path is now a link to it.
 */
export function followMove(backend: Backend, world: Seen): void {
  const { db, home } = backend
  const follow = db.transaction(() => {
    const old = formerSelf(backend, world)
    if (!old) return
    changeId(backend, old.id, world)
    // After a kill between the rename and the commit, the next look makes the same change to the rows.
    const from = shelfPath({ home, id: old.id })
    if (fs.existsSync(from)) fs.renameSync(from, shelfPath({ home, id: world.id }))
  })
  try {
    if (formerSelf(backend, world)) follow.immediate()
  } catch (error) {
    log(home, `${world.folder} was moved, and its history could not follow`, error)
  }
}

function formerSelf({ db }: Backend, world: Seen): Seen | undefined {
  if (db.prepare('SELECT 1 FROM worlds WHERE id = ?').get(world.id)) return undefined
  return db
    .prepare<[Seen], Seen>('SELECT id, folder, name, mark FROM worlds WHERE mark = :mark OR name = :name')
    .all(world)
    .find(({ folder, mark }) =>
      isFolder(folder) ? realPath(folder) === world.folder : mark !== null && mark === world.mark,
    )
}

function changeId({ db }: Backend, oldId: string, { id, folder }: Seen): void {
  const references = db.prepare<[], { name: string; column: string }>(
    `SELECT tables.name, keys."from" AS column
     FROM sqlite_schema AS tables, pragma_foreign_key_list(tables.name) AS keys
     WHERE tables.type = 'table' AND keys."table" = 'worlds'`,
  )
  db.pragma('defer_foreign_keys = ON')
  db.prepare('UPDATE worlds SET id = ?, folder = ? WHERE id = ?').run(id, folder, oldId)
  for (const { name, column } of references.all())
    db.prepare(`UPDATE "${name}" SET "${column}" = ? WHERE "${column}" = ?`).run(id, oldId)
}
