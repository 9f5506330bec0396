import fs from 'node:fs'
import path from 'node:path'
import { realPath } from '#backend/worlds/identity.ts'
import { Refusal } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import { backUp, RESTORE_FOLDER, wholeTreeOf, type Backup } from './backups.ts'
import { abandon, begin, isRecorded, readHistory, record, withEntry } from './history.ts'
import { SESSION_LOCK } from './session-lock.ts'
import type { Site } from './site.ts'
import { interrupted } from './transaction.ts'
import { copyTree, isWithin, requireRoom } from './world-tree.ts'

// The world's folder stays where it is, with its lock, and what it holds is exchanged:
//   1. the backup is copied to `copying`;
//   2. the world's files move to `outgoing`;
//   3. `copying` is renamed `incoming`, which is the point of no return;
//   4. the files in `incoming` move into the world.
// level.dat leaves first and arrives last, so the game never lists a world that is half one and half the other.

const STAYING = [SESSION_LOCK, RESTORE_FOLDER]

const stage = (site: Site, ...parts: string[]): string => path.join(site.folder, RESTORE_FOLDER, ...parts)

// Both throw on a drive that fails. Taking an unreadable stage for an empty one would delete the world with it.
const exists = (file: string): boolean => fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined
const contentsOf = (folder: string): string[] =>
  exists(folder) ? fs.readdirSync(folder).map((name) => path.join(folder, name)) : []

/** Returns the backup of the world as it was just before, which is how a restore is taken back. */
export function restore(site: Site, backup: Backup, job: Job, withoutBackup = false): Backup | undefined {
  const { disk } = site
  const tree = wholeTreeOf(backup)
  if (!tree) {
    const message = `Files are missing from the backup at ${backup.folder}.`
    throw new Refusal('backup-damaged', message, 'Restore another backup.')
  }
  requireLibraryOutside(site)
  const safety = withoutBackup ? undefined : backUp(site, 'restore', job)
  requireRoom(disk, tree, site.folder, 'no-room-for-restore', 'Restoring this backup')
  const changes = ['Put the whole world back as it was in a backup']
  const entry = { type: 'restore' as const, changes, steps: [], keptCopies: [], backup: safety?.id }
  // A stage that this library has no record of may hold the only copy of the world's files.
  if (exists(stage(site))) setAside(site, stage(site))
  try {
    begin(site, { ...withEntry(readHistory(site), entry), current: backup.exported })
    copyTree(disk, tree, stage(site, 'copying'), job, 'Copying the backup')
    disk.makeFolder(stage(site, 'outgoing'))
    const leaving = contentsOf(site.folder).filter((file) => !STAYING.includes(path.basename(file)))
    moveInto(site, levelLast(leaving).reverse(), stage(site, 'outgoing'))
    disk.rename(stage(site, 'copying'), stage(site, 'incoming'))
    disk.syncFolder(stage(site))
    settleRestore(site)
  } catch (error) {
    if (!settleAfterFailure(site, error)) throw error
  }
  return safety
}

/** Everything in the folder is exchanged, and the library would go out with the rest. */
function requireLibraryOutside({ home, folder }: Site): void {
  if (!isWithin(home, folder) && !isWithin(realPath(home), folder)) return
  const message = `Packwright’s library at ${home} is inside this world’s folder, which a restore replaces.`
  throw new Refusal('library-in-world', message, 'Close Packwright and move the library out of the world.')
}

/** True when the restore went through after all. */
function settleAfterFailure(site: Site, cause: unknown): boolean {
  const forwards = exists(stage(site, 'incoming')) || isRecorded(site)
  try {
    settleRestore(site)
  } catch {
    const isWhole = forwards ? isRecorded(site) : contentsOf(stage(site, 'outgoing')).length === 0
    if (!isWhole) throw interrupted(cause)
  }
  return forwards
}

/**
 * Carries a restore through once it has passed the point of no return, and otherwise takes it back.
 * The journal is closed last, so that a start after a kill still clears the stage away.
 */
export function settleRestore(site: Site): void {
  if (!isRecorded(site)) {
    const forwards = exists(stage(site, 'incoming'))
    moveInto(site, levelLast(contentsOf(stage(site, forwards ? 'incoming' : 'outgoing'))), site.folder)
    if (forwards) record(site)
  }
  site.disk.remove(stage(site))
  abandon(site)
}

function setAside({ disk }: Site, file: string): void {
  disk.rename(file, `${file}.found-${Date.now()}`)
}

function levelLast(files: readonly string[]): string[] {
  const isLevel = (file: string): number => Number(/^level\.dat(_old)?$/.test(path.basename(file)))
  return files.toSorted((a, b) => isLevel(a) - isLevel(b))
}

function moveInto(site: Site, files: readonly string[], folder: string): void {
  for (const file of files) {
    const target = path.join(folder, path.basename(file))
    // A server that started during an interrupted restore has made a new world here.
    if (exists(target)) setAside(site, target)
    site.disk.rename(file, target)
  }
  site.disk.syncFolder(folder)
}
