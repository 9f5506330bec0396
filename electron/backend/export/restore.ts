import fs from 'node:fs'
import path from 'node:path'
import { childrenOf } from '#backend/file-system.ts'
import { Refusal } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import { backUp, RESTORE_FOLDER, wholeTreeOf, type Backup } from './backups.ts'
import { abandon, begin, finish, readHistory, withEntry } from './history.ts'
import { SESSION_LOCK } from './session-lock.ts'
import type { Site } from './site.ts'
import { interrupted } from './transaction.ts'
import { copyTree, requireRoom } from './world-tree.ts'

// The world's folder stays where it is, with its lock, and what it holds is exchanged:
//   1. the backup is copied to `copying`;
//   2. the world's files move to `outgoing`;
//   3. `copying` is renamed `incoming`, which is the point of no return;
//   4. the files in `incoming` move into the world.
// level.dat leaves first and arrives last, so the game never lists a world that is half one and half the other.

const stage = (site: Site, ...parts: string[]): string => path.join(site.folder, RESTORE_FOLDER, ...parts)

/** Returns the backup of the world as it was just before, which is how a restore is taken back. */
export function restore(site: Site, backup: Backup, job: Job, withoutBackup = false): Backup | undefined {
  const { disk } = site
  const tree = wholeTreeOf(backup)
  if (!tree) {
    const message = `Files are missing from the backup at ${backup.folder}.`
    throw new Refusal('backup-damaged', message, 'Restore another backup.')
  }
  const safety = withoutBackup ? undefined : backUp(site, 'restore', job)
  requireRoom(disk, tree, site.folder, 'no-room-for-restore', 'Restoring this backup')
  const changes = ['Put the whole world back as it was in a backup']
  const entry = { type: 'restore' as const, changes, steps: [], keptCopies: [], backup: safety?.id }
  if (fs.existsSync(stage(site))) clearStage(site)
  try {
    begin(site, { ...withEntry(site, readHistory(site), entry), current: backup.exported })
    copyTree(disk, tree, stage(site, 'copying'), job, 'Copying the backup')
    disk.makeFolder(stage(site, 'outgoing'))
    const leaving = childrenOf(site.folder).filter((file) => !STAYING.includes(path.basename(file)))
    moveInto(site, levelLast(leaving).reverse(), stage(site, 'outgoing'))
    disk.rename(stage(site, 'copying'), stage(site, 'incoming'))
    disk.syncFolder(stage(site))
    settleRestore(site)
  } catch (error) {
    if (!settleAfterFailure(site, error)) throw error
  }
  return safety
}

const STAYING = [SESSION_LOCK, RESTORE_FOLDER]

/** True when the restore went through after all. */
function settleAfterFailure(site: Site, cause: unknown): boolean {
  const passedNoReturn = fs.existsSync(stage(site, 'incoming'))
  try {
    settleRestore(site)
  } catch {
    if (passedNoReturn || childrenOf(stage(site, 'outgoing')).length > 0) throw interrupted(cause)
  }
  return passedNoReturn
}

/** Carries a restore through once it has passed the point of no return, and otherwise takes it back. */
export function settleRestore(site: Site): void {
  const forwards = fs.existsSync(stage(site, 'incoming'))
  if (!forwards) return takeBack(site)
  moveInto(site, levelLast(childrenOf(stage(site, 'incoming'))), site.folder)
  site.disk.remove(stage(site, 'outgoing'))
  finish(site)
  tidyStage(site)
}

function takeBack(site: Site): void {
  moveInto(site, levelLast(childrenOf(stage(site, 'outgoing'))), site.folder)
  site.disk.remove(stage(site))
  abandon(site)
}

/** All that is left of a finished restore is two empty folders, so failing to remove them is no fault. */
export function tidyStage(site: Site): void {
  try {
    for (const folder of [stage(site, 'incoming'), stage(site)]) site.disk.removeIfEmpty(folder)
  } catch {
    // The next change to the world tries again.
  }
}

/** A stage that this library has no record of may hold the only copy of the world's files. */
function clearStage(site: Site): void {
  site.disk.rename(stage(site), `${stage(site)}.found-${Date.now()}`)
}

function levelLast(files: readonly string[]): string[] {
  const isLevel = (file: string): number => Number(/^level\.dat(_old)?$/.test(path.basename(file)))
  return files.toSorted((a, b) => isLevel(a) - isLevel(b))
}

function moveInto({ disk }: Site, files: readonly string[], folder: string): void {
  for (const file of files) {
    const target = path.join(folder, path.basename(file))
    // A server that started during an interrupted restore has made a new world here.
    if (fs.existsSync(target)) disk.rename(target, `${target}.found-${Date.now()}`)
    disk.rename(file, target)
  }
  disk.syncFolder(folder)
}
