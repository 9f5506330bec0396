import fs from 'node:fs'
import path from 'node:path'
import { log } from '#backend/log.ts'
import { pruneBackups, RESTORE_FOLDER } from './backups.ts'
import { readHistory, readPending } from './history.ts'
import { pruneShelf } from './kept-files.ts'
import { settleRestore, tidyStage } from './restore.ts'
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
  const entry = pending?.entries.at(-1)
  const isNew = entry?.number !== readHistory(site).entries.at(-1)?.number
  if (pending && isNew && entry?.type === 'restore') settleRestore(site)
  else if (pending) await settle(site, pending, isNew ? entry : undefined)
  if (fs.existsSync(path.join(site.folder, RESTORE_FOLDER))) tidyStage(site)
}

function prune(site: Site): void {
  try {
    pruneShelf(site, readHistory(site))
    pruneBackups(site)
  } catch (error) {
    // The change itself is complete, and must not be reported as failed.
    log(site.home, `Old backups of ${site.folder} could not be pruned`, error)
  }
}
