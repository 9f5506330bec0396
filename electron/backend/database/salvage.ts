import type { Database } from 'better-sqlite3'
import { errorCode } from '#backend/failure.ts'

/** The item index is made again from the packs, and half of it would pass for the whole. */
const DERIVED_TABLE = /^item(?:s$|_)/
/** After this many unreadable row numbers in a row, the search takes longer and longer steps. */
const PATIENCE = 2000

type Row = unknown[]

/** Copies every row that can still be read into `fresh`. Gives the tables that lost some. */
export function salvageRows(
  damaged: Database | undefined,
  fresh: Database,
): { rows: number; damagedTables: string[] } {
  const tables = (fresh.pragma('main.table_list') as { name: string; type: string; wr: number }[]).filter(
    ({ name, type }) => type === 'table' && !name.startsWith('sqlite_') && !DERIVED_TABLE.test(name),
  )
  const result = { rows: 0, damagedTables: [] as string[] }
  // A row whose parent is lost is kept: a world's row comes back, under the same id, when its folder is next seen.
  fresh.pragma('foreign_keys = OFF')
  fresh.transaction(() => {
    for (const { name, wr: withoutRowid } of tables) {
      const columns = (fresh.pragma(`table_info("${name}")`) as { name: string }[]).map(
        (column) => `"${column.name}"`,
      )
      const { rows, isWhole } = damaged
        ? readTable(damaged, name, columns.join(), !withoutRowid)
        : { rows: [], isWhole: false }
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

function readTable(
  db: Database,
  table: string,
  columns: string,
  hasRowid: boolean,
): { rows: Row[]; isWhole: boolean } {
  const rows: Row[] = []
  const isWhole = attempt(() => {
    const all = db.prepare<[], Row>(`SELECT ${columns} FROM "${table}" NOT INDEXED`).raw().safeIntegers()
    for (const row of all.iterate()) rows.push(row)
    return true
  })
  if (isWhole) return { rows, isWhole }
  const around = hasRowid ? attempt(() => readAroundDamage(db, table, columns)) : undefined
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
