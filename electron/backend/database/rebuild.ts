import fs from 'node:fs'
import path from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { MIGRATIONS } from './migrations/index.ts'
import { databasePath, migrate, newerLibrary } from './open.ts'
import { attempt, salvageRows } from './salvage.ts'

const HEADER = { magic: 'SQLite format 3\0', length: 100, pageCountAt: 28, formatAt: 60 }
/** No release will have this many migrations, so a larger number is damage. */
const LARGEST_FORMAT = 10_000
const PAGE_BYTES = 4096

export interface Rebuilt {
  readonly setAside: string
  readonly damagedTables: readonly string[]
}

/**
 * Keeps a copy of a damaged database and replaces it, in one rename, with a new one that has every row that could be
 * read. Nothing else may have the database open.
 */
export function rebuildDatabase(home: string): Rebuilt {
  const file = databasePath(home)
  const format = formatInHeader(file) || MIGRATIONS.length
  if (format > MIGRATIONS.length) throw newerLibrary(file)

  fs.mkdirSync(path.join(home, 'damaged'), { recursive: true })
  const folder = fs.mkdtempSync(path.join(home, 'damaged', `${new Date().toISOString().slice(0, 10)}-`))
  const setAside = path.join(folder, path.basename(file))
  copyDatabase(file, setAside)

  const work = path.join(folder, 'work')
  fs.mkdirSync(work)
  try {
    // The first page holds the header and the way to the tables. If it is ruined, a new database's may fit.
    const [best] = [false, true]
      .map((withNewFirstPage) =>
        salvageInto(path.join(work, String(withNewFirstPage)), setAside, format, withNewFirstPage),
      )
      .sort((a, b) => b.rows - a.rows || a.damagedTables.length - b.damagedTables.length) as [
      Salvaged,
      Salvaged,
    ]
    for (const suffix of ['-wal', '-shm']) fs.rmSync(file + suffix, { force: true })
    fs.renameSync(best.file, file)
    return { setAside, damagedTables: best.damagedTables }
  } finally {
    fs.rmSync(work, { recursive: true, force: true })
  }
}

interface Salvaged {
  readonly file: string
  readonly rows: number
  readonly damagedTables: readonly string[]
}

/** The new database has the old one's format, so that later migrations treat the rows as they would have. */
function salvageInto(file: string, damagedFile: string, format: number, withNewFirstPage: boolean): Salvaged {
  const empty = new Sqlite(file)
  migrate(empty, format)
  empty.close()

  const copy = `${file}.source`
  copyDatabase(damagedFile, copy)
  if (withNewFirstPage) {
    const firstPage = fs.readFileSync(file).subarray(0, PAGE_BYTES)
    firstPage.writeUInt32BE(0, HEADER.pageCountAt) // Zero makes SQLite go by the file's size.
    fs.writeFileSync(copy, firstPage, { flag: 'r+' })
  }
  const [damaged, fresh] = [attempt(() => openLeniently(copy)), new Sqlite(file)]
  try {
    return { file, ...salvageRows(damaged, fresh) }
  } finally {
    damaged?.close()
    fresh.close()
  }
}

/** With `writable_schema`, SQLite puts up with a file that is cut short and with a schema it can only partly read. */
function openLeniently(file: string): Database {
  const db = new Sqlite(file).unsafeMode()
  attempt(() => db.pragma('writable_schema = ON'))
  return db
}

function copyDatabase(from: string, to: string): void {
  fs.copyFileSync(from, to)
  if (fs.existsSync(`${from}-wal`)) fs.copyFileSync(`${from}-wal`, `${to}-wal`)
}

/** Zero when the header is ruined. */
function formatInHeader(file: string): number {
  const bytes = fs.readFileSync(file)
  if (bytes.length < HEADER.length || bytes.toString('latin1', 0, HEADER.magic.length) !== HEADER.magic)
    return 0
  const format = bytes.readUInt32BE(HEADER.formatAt)
  return format > LARGEST_FORMAT ? 0 : format
}
