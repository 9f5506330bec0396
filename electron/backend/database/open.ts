import fs from 'node:fs'
import path from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { errorCode } from '#backend/failure.ts'
import { Refusal } from '#shared/problem.ts'
import { MIGRATIONS } from './migrations/index.ts'

export const databasePath = (home: string): string => path.join(home, 'library.sqlite')

/** Opens the library's database and brings it up to this release's format. */
export function openDatabase(home: string): Database {
  fs.mkdirSync(home, { recursive: true })
  const file = databasePath(home)
  refuseNewer(file)
  const db = new Sqlite(file, { timeout: 30_000 })
  try {
    switchToWal(db)
    db.pragma('foreign_keys = ON')
    migrate(db)
    return db
  } catch (error) {
    db.close()
    throw error
  }
}

const SWITCH_ATTEMPTS = 10

/** Unlike any other write, this one gives up at once when a second Packwright is making the same new library. */
function switchToWal(db: Database): void {
  for (let attempt = 1; ; attempt++) {
    try {
      return void db.pragma('journal_mode = WAL')
    } catch (error) {
      if (errorCode(error) !== 'SQLITE_BUSY' || attempt === SWITCH_ATTEMPTS) throw error
      db.exec('BEGIN IMMEDIATE; COMMIT') // Waits for the other's write to end.
    }
  }
}

const formatOf = (db: Database): number => Number(db.pragma('user_version', { simple: true }))

/** Runs the migrations that are missing, all or none. */
export function migrate(db: Database, format = MIGRATIONS.length): void {
  // Looking first saves every start from waiting for the write lock.
  if (formatOf(db) >= format) return
  db.transaction(() => {
    const applied = formatOf(db)
    for (const migration of MIGRATIONS.slice(applied, format)) db.exec(migration)
    db.pragma(`user_version = ${Math.max(applied, format)}`)
  }).immediate()
}

/** Through a connection that cannot write, so that the file stays exactly as the newer release left it. */
function refuseNewer(file: string): void {
  if (!fs.existsSync(file)) return
  const db = new Sqlite(file, { readonly: true, timeout: 30_000 })
  try {
    if (formatOf(db) > MIGRATIONS.length) throw newerLibrary(file)
  } finally {
    db.close()
  }
}

export function newerLibrary(file: string): Refusal {
  return new Refusal(
    'library-newer',
    `The library at ${file} was made by a newer version of Packwright. Nothing in it was changed.`,
    'Update Packwright, or set PACKWRIGHT_HOME to another folder to start a separate library.',
  )
}
