import fs from 'node:fs'
import path from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { MIGRATIONS } from './migrations/index.ts'

export function openDatabase(home: string): Database {
  fs.mkdirSync(home, { recursive: true })
  const db = new Sqlite(path.join(home, 'library.sqlite'), { timeout: 30_000 })
  db.pragma('journal_mode = WAL')
  db.pragma('foreign_keys = ON')
  db.transaction(() => {
    const applied = Number(db.pragma('user_version', { simple: true }))
    for (const migration of MIGRATIONS.slice(applied)) db.exec(migration)
    if (applied < MIGRATIONS.length) db.pragma(`user_version = ${MIGRATIONS.length}`)
  }).immediate()
  return db
}
