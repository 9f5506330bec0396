import { log } from '#backend/log.ts'
import { pruneBackups } from './backups.ts'
import { isRecorded, readPending, storedHistory } from './history.ts'
import { pruneShelf } from './kept-files.ts'
import { settleRestore } from './restore.ts'
import { lockWorld } from './session-lock.ts'
import type { Site } from './site.ts'
import { settle } from './transaction.ts'

/** The only way in to a world for writing: takes its lock, ends any interrupted change, runs `work`, and prunes. */
export async function holdWorld<T>(site: Site, work: () => T | Promise<T>): Promise<T> {
  const release = await lockWorld(site.folder)
  try {
    await endInterruptedChange(site)
    const result = await work()
    prune(site)
    return result
  } finally {
    release()
  }
}

async function endInterruptedChange(site: Site): Promise<void> {
  const pending = readPending(site)
  if (!pending) return
  const entry = pending.entries.at(-1)
  if (entry?.type === 'restore') settleRestore(site)
  else await settle(site, pending, isRecorded(site) ? undefined : entry)
}

function prune(site: Site): void {
  try {
    pruneShelf(site, storedHistory(site))
    pruneBackups(site)
  } catch (error) {
    // The change itself is complete, and must not be reported as failed.
    log(site.home, `Old backups of ${site.folder} could not be pruned`, error)
  }
}
