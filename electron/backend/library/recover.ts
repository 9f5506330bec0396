import fs from 'node:fs'
import path from 'node:path'
import { DAY_MS } from '#backend/age.ts'
import { openBackend, type Backend } from '#backend/backend.ts'
import { healthOf } from '#backend/database/health.ts'
import { databasePath } from '#backend/database/open.ts'
import { rebuildDatabase } from '#backend/database/rebuild.ts'
import { inTransaction } from '#backend/database/transaction.ts'
import type { Environment } from '#backend/environment.ts'
import { childrenOf, isFile, readIfPresent, statOf } from '#backend/file-system.ts'
import { log } from '#backend/log.ts'
import { identify } from '#shared/pack/identity.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { allEntries } from './entries.ts'
import { placeInFamily } from './families.ts'
import { newRecord } from './record.ts'
import { findRecord, saveRecord } from './records.ts'
import { noteRecovery } from './recovery-note.ts'
import {
  incomingFolder,
  readSidecar,
  removedFolder,
  storedContent,
  storedPath,
  storeFolder,
  storeIcon,
} from './store.ts'

const REMOVED_PACKS_KEPT_MS = 7 * DAY_MS

/** Runs once at start. On a large, healthy library it mostly just compares the store's listing with the database. */
export async function recoverLibrary(environment: Environment): Promise<void> {
  const { home } = environment
  const wasMissing = !statOf(databasePath(home))?.size
  const health = healthOf(home)
  const rebuilt = health === 'damaged' ? rebuildDatabase(home) : undefined
  const backend = openBackend(environment)
  try {
    const restored = await restoreFromStore(backend, health !== 'unchecked')
    if (rebuilt || (wasMissing && restored > 0)) {
      const { message } = noteRecovery(environment, {
        ...rebuilt,
        packCount: allEntries(backend).length,
      })
      log(home, message, rebuilt)
      console.warn(message)
    }
  } finally {
    backend.db.close()
  }
  removeOlderThan(incomingFolder(environment), DAY_MS)
  removeOlderThan(removedFolder(environment), REMOVED_PACKS_KEPT_MS)
}

/**
 * Gives a row to every stored zip that has none, and says how many there were. With `compareAll`, every row is also
 * held against its sidecar, since SQLite's own check cannot see damage inside a text.
 */
async function restoreFromStore(backend: Backend, compareAll: boolean): Promise<number> {
  const { db } = backend
  const rows = new Map(db.prepare<[], [string, string]>('SELECT id, record FROM packs').raw().all())
  const differs = (id: string): boolean =>
    rows.get(id) !== readIfPresent(storedPath(backend, id, 'json'))?.toString()
  const ids = childrenOf(storeFolder(backend))
    .flatMap((file) => /^([0-9a-f]{64})\.zip$/.exec(path.basename(file))?.[1] ?? [])
    .filter((id) => !rows.has(id) || (compareAll && differs(id)))
  if (ids.length === 0) return 0
  inTransaction(backend, () => {
    db.exec(
      `DELETE FROM packs WHERE CASE WHEN json_valid(record) THEN record ->> 'id' IS NOT id ELSE true END`,
    )
    const records = ids.flatMap((id) =>
      isFile(storedPath(backend, id, 'zip'))
        ? (readSidecar(backend, id) ?? findRecord(backend, id) ?? [])
        : [],
    )
    for (const record of records.sort((a, b) => a.addedAt - b.addedAt)) saveRecord(backend, record)
  })
  for (const id of ids) if (!findRecord(backend, id)) await describeAfresh(backend, id)
  return ids.filter((id) => !rows.has(id)).length
}

/** For a zip whose sidecar is lost too. Only what the user chose, and the download's name, are gone. */
async function describeAfresh(backend: Backend, id: string): Promise<void> {
  const file = storedPath(backend, id, 'zip')
  const content = await storedContent(file, id, UNWATCHED)
  if (content?.hash !== id) return
  const stored = { size: fs.statSync(file).size, hasIcon: storeIcon(backend, content) }
  const record = newRecord({ ...content, ...identify(content.files, []), mends: [] }, stored)
  inTransaction(backend, () => findRecord(backend, id) ?? placeInFamily(backend, record))
}

function removeOlderThan(folder: string, ageMs: number): void {
  for (const child of childrenOf(folder)) {
    if (Date.now() - (statOf(child)?.mtimeMs ?? Infinity) > ageMs)
      fs.rmSync(child, { recursive: true, force: true })
  }
}
