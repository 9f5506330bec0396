import fs from 'node:fs'
import path from 'node:path'
import { DAY_MS } from '#backend/age.ts'
import { errorCode } from '#backend/failure.ts'
import { statOf } from '#backend/file-system.ts'
import { logPath } from '#backend/log.ts'
import { databasePath, openDatabase } from './open.ts'

const ALWAYS_CHECKED_BYTES = 8 * 1024 * 1024

/** A busy, full or read-only disk is not damage. */
function isDamage(error: unknown): boolean {
  const isDamageCode = /^SQLITE_(?:CORRUPT|NOTADB|IOERR_SHORT_READ)/.test(errorCode(error) ?? '')
  return isDamageCode || (error instanceof Error && error.message === 'unsupported file format')
}

/** `unchecked` opens, but was not read through this time. */
export type Health = 'sound' | 'unchecked' | 'damaged'

/** Refuses a database from a newer release. */
export function healthOf(home: string): Health {
  try {
    const db = openDatabase(home)
    try {
      if (!isCheckDue(home)) return 'unchecked'
      if (db.pragma('integrity_check(1)', { simple: true }) !== 'ok') return 'damaged'
      fs.writeFileSync(lastCheckPath(home), '')
      return 'sound'
    } finally {
      db.close()
    }
  } catch (error) {
    if (isDamage(error)) return 'damaged'
    throw error
  }
}

const lastCheckPath = (home: string): string => path.join(home, 'last-check')

/** The check reads the whole file. A large one gets it once a day, and after any failure, which the log's date shows. */
function isCheckDue(home: string): boolean {
  const checkedAt = statOf(lastCheckPath(home))?.mtimeMs ?? 0
  return (
    (statOf(databasePath(home))?.size ?? 0) <= ALWAYS_CHECKED_BYTES ||
    Math.abs(Date.now() - checkedAt) > DAY_MS ||
    (statOf(logPath(home))?.mtimeMs ?? 0) >= checkedAt
  )
}
