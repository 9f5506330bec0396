import fs from 'node:fs'
import path from 'node:path'
import { openBackend, type Backend } from '#backend/backend.ts'
import { isDamaged } from '#backend/database/health.ts'
import { databasePath } from '#backend/database/open.ts'
import { rebuildDatabase } from '#backend/database/rebuild.ts'
import type { Environment } from '#backend/environment.ts'
import { childrenOf, statOf } from '#backend/file-system.ts'
import { log } from '#backend/log.ts'
import { identify } from '#shared/pack/identity.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { allEntries } from './entries.ts'
import { placeInFamily } from './families.ts'
import { newRecord } from './record.ts'
import { findRecord, inTransaction, saveRow } from './records.ts'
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

const DAY_MS = 86_400_000
const REMOVED_PACKS_KEPT_MS = 7 * DAY_MS

/** Runs once at start. On a healthy library it lists three folders and compares one of them with the database. */
export async function recoverLibrary(environment: Environment): Promise<void> {
  const { home } = environment
  const wasMissing = !statOf(databasePath(home))?.size
  const rebuilt = isDamaged(home) ? rebuildDatabase(home) : undefined
  const backend = openBackend(environment)
  try {
    const restored = await restoreFromStore(backend, !!rebuilt)
    if (rebuilt || (wasMissing && restored > 0)) {
      const damagedTables =
        rebuilt?.damagedTables.filter((table) => !/^pack(?:s$|_)/.test(table)) ?? EVERYTHING_ELSE
      const { message } = noteRecovery(environment, {
        ...rebuilt,
        damagedTables,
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

const EVERYTHING_ELSE = ['workshop', 'world_packs', 'exports', 'choices']

/** Gives a row to every stored zip that has none, and says how many there were. */
async function restoreFromStore(backend: Backend, distrustRows: boolean): Promise<number> {
  if (distrustRows) backend.db.exec('DELETE FROM packs WHERE NOT json_valid(record)')
  const known = new Set(backend.db.prepare<[], string>('SELECT id FROM packs').pluck().all())
  const ids = childrenOf(storeFolder(backend))
    .flatMap((file) => /^([0-9a-f]{64})\.zip$/.exec(path.basename(file))?.[1] ?? [])
    .filter((id) => distrustRows || !known.has(id))
  if (ids.length === 0) return 0
  const records = ids.flatMap((id) => readSidecar(backend, id) ?? []).sort((a, b) => a.addedAt - b.addedAt)
  inTransaction(backend, () => records.forEach((record) => saveRow(backend, record)))
  for (const id of ids) if (!findRecord(backend, id)) await describeAfresh(backend, id)
  return ids.length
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
