import type { Database } from 'better-sqlite3'
import { errorCode } from '#backend/failure.ts'

/** The item index is made again from the packs, and half of it would pass for the whole. */
const DERIVED_TABLE = /^item(?:s$|_)/
/** After this many unreadable row numbers in a row, the search takes longer and longer steps. */
const PATIENCE = 2000

type Row = unknown[]

interface Table {
  readonly name: string
  /** Quoted, as are `keys`. */
  readonly columns: readonly string[]
  /** The primary key of a table that has no row numbers. */
  readonly keys?: readonly string[]
}

/** Copies every row that can still be read into `fresh`. Gives the tables that lost some. */
export function salvageRows(
  damaged: Database | undefined,
  fresh: Database,
): { rows: number; damagedTables: string[] } {
  const result = { rows: 0, damagedTables: [] as string[] }
  // A row whose parent is lost is kept: a world's row comes back, under the same id, when its folder is next seen.
  fresh.pragma('foreign_keys = OFF')
  fresh.transaction(() => {
    for (const table of tablesOf(fresh)) {
      const { name, columns } = table
      const { rows, isWhole } = damaged ? readTable(damaged, table) : { rows: [], isWhole: false }
      const insert = fresh.prepare(
        `INSERT OR IGNORE INTO "${name}" (${columns.join()}) VALUES (${columns.map(() => '?').join()})`,
      )
      const copied = rows.filter((row) => attempt(() => insert.run(row).changes)).length
      result.rows += copied
      if (!isWhole || copied < rows.length) result.damagedTables.push(name)
    }
  })()
  return result
}

function tablesOf(db: Database): Table[] {
  const listed = db.pragma('main.table_list') as { name: string; type: string; wr: number }[]
  return listed
    .filter(({ name, type }) => type === 'table' && !name.startsWith('sqlite_') && !DERIVED_TABLE.test(name))
    .map(({ name, wr: withoutRowid }) => {
      const columns = db.pragma(`table_info("${name}")`) as { name: string; pk: number }[]
      const keys = columns.filter(({ pk }) => pk > 0).sort((a, b) => a.pk - b.pk)
      const quoted = (column: { name: string }): string => `"${column.name}"`
      return { name, columns: columns.map(quoted), keys: withoutRowid ? keys.map(quoted) : undefined }
    })
}

/** Undefined when SQLite gives up. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    const code = errorCode(error) ?? ''
    if (code.startsWith('SQLITE_') && code !== 'SQLITE_FULL') return undefined
    throw error
  }
}

function readTable(db: Database, { name, columns, keys }: Table): { rows: Row[]; isWhole: boolean } {
  const rows: Row[] = []
  const scan = (order: string): true | undefined =>
    attempt(() => {
      const all = db.prepare<[], Row>(`SELECT ${columns.join()} FROM "${name}" NOT INDEXED ${order}`)
      for (const row of all.raw().safeIntegers().iterate()) rows.push(row)
      return true
    })
  if (scan('')) return { rows, isWhole: true }
  // Without row numbers to search by, the rest can only be reached from the other end.
  if (keys) scan(`ORDER BY ${keys.map((key) => `${key} DESC`).join()}`)
  const around = keys ? undefined : attempt(() => readAroundDamage(db, name, columns.join()))
  return { rows: around ?? rows, isWhole: false }
}

/** A scan stops at the first bad page, but a search by row number can land beyond it. */
function readAroundDamage(db: Database, table: string, columns: string): Row[] {
  const first = db
    .prepare<[number], Row>(
      `SELECT rowid, ${columns} FROM "${table}" NOT INDEXED WHERE rowid >= ? ORDER BY rowid LIMIT 1`,
    )
    .raw()
    .safeIntegers()
  const rows: Row[] = []
  for (let next = 0, misses = 0; next < Number.MAX_SAFE_INTEGER;) {
    const found = attempt(() => first.get(next) ?? null)
    if (found === null) break
    if (found && Number(found[0]) >= next) {
      rows.push(found.slice(1))
      next = Number(found[0]) + 1
      misses = 0
    } else {
      next += Math.ceil(1.01 ** Math.max(0, ++misses - PATIENCE))
    }
  }
  return rows
}
