import type { Backend } from '#backend/backend.ts'
import { inTransaction } from '#backend/database/transaction.ts'
import { APP_VERSION } from '#shared/app-version.ts'
import { directScanner, type Scanner } from '#shared/check/check-packs.ts'
import { SCAN_FORMAT, type Scan } from '#shared/check/scan/scan-half.ts'
import { targetKey, type CheckTarget } from '#shared/check/target.ts'
import { UPGRADE_REVISION } from '#shared/check/upgrade/upgrade-pack.ts'

const CHECKER = `${APP_VERSION}/${SCAN_FORMAT}/${UPGRADE_REVISION}`

/** Enough for a few hundred packs in several versions. The oldest go first. */
const SCANS_KEPT = 3000

/** Scans a half once for its content, the game version and this checker, and from then on answers from the library. */
export function storedScanner({ db }: Backend, target: CheckTarget): Scanner {
  const scanNow = directScanner(target)
  const find = db
    .prepare<[string, string, string], string>(
      'SELECT scan FROM pack_scans WHERE hash = ? AND conditions = ? AND checker = ?',
    )
    .pluck()
  return (half, kind, scope) => {
    const conditions = `${kind} ${scope} ${targetKey(target)}`
    const stored = find.get(half.hash, conditions, CHECKER)
    if (stored !== undefined) return JSON.parse(stored) as Scan
    const scan = scanNow(half, kind, scope)
    inTransaction({ db }, () => {
      const { lastInsertRowid } = db
        .prepare('INSERT OR REPLACE INTO pack_scans VALUES (?, ?, ?, ?)')
        .run(half.hash, conditions, CHECKER, JSON.stringify(scan))
      db.prepare('DELETE FROM pack_scans WHERE rowid <= ?').run(Number(lastInsertRowid) - SCANS_KEPT)
    })
    return scan
  }
}
