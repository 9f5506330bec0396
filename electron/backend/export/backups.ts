import fs from 'node:fs'
import path from 'node:path'
import { z } from 'zod'
import { childrenOf } from '#backend/file-system.ts'
import { sha256Of } from '#backend/hashing.ts'
import { Refusal } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import { exported, HISTORY_FORMAT, readHistory, readRecord } from './history.ts'
import { PACK_PATHS } from './layout.ts'
import { SESSION_LOCK } from './session-lock.ts'
import { shelfPath, type Shelf, type Site } from './site.ts'
import { copyTree, listTree, requireRoom, type Tree } from './world-tree.ts'

// A full backup is a plain copy of the world's folder, which a player can use without Packwright.

export const KEPT_AUTOMATIC_BACKUPS = 5

/** Where a restore assembles the world, inside the world's own folder. */
export const RESTORE_FOLDER = '.packwright-restore'
const UNFINISHED = '.unfinished'
const RECORD = 'backup.json'

const record = z.object({
  format: z.literal(HISTORY_FORMAT),
  at: z.number(),
  reason: z.enum(['asked', 'one-way', 'restore']),
  files: z.int(),
  bytes: z.number(),
  fingerprint: z.string(),
  exported: exported.optional(),
})

const STEPS = {
  asked: 'Backing up the whole world',
  'one-way': 'Backing up the whole world first, because playing can make this change permanent',
  restore: 'Backing up the world as it is now',
}

export interface Backup extends z.infer<typeof record> {
  readonly id: string
  /** The copy of the world. */
  readonly folder: string
}

/** Oldest first. */
export function listBackups(shelf: Shelf): Backup[] {
  return childrenOf(shelfPath(shelf, 'worlds')).flatMap((folder) => {
    const stored = folder.endsWith(UNFINISHED) ? undefined : readRecord(path.join(folder, RECORD), record)
    return stored ? [{ ...stored, id: path.basename(folder), folder: path.join(folder, 'world') }] : []
  })
}

export function findBackup(shelf: Shelf, id: string): Backup {
  const backup = listBackups(shelf).find((each) => each.id === id)
  if (backup) return backup
  throw new Refusal('unknown-backup', 'That backup is no longer there.', 'Pick another one from History.')
}

/** A backup cannot be trusted if its files have been deleted or cut short since. */
export function wholeTreeOf(backup: Backup): Tree | undefined {
  const tree = fs.existsSync(backup.folder) ? listTree(backup.folder) : undefined
  return tree && tree.files.length >= backup.files && tree.bytes >= backup.bytes ? tree : undefined
}

/** The same until the world is played, however often it is exported to. */
function fingerprintOf({ files }: Tree): string {
  const played = files.filter(({ name }) => !PACK_PATHS.includes(name))
  return sha256Of(JSON.stringify(played))
}

/** Before a one-way change, a backup that nobody has played past serves again. */
export function backUp(site: Site, reason: Backup['reason'], job: Job): Backup {
  const { disk } = site
  job.report({ step: 'Measuring the world' })
  // Windows lets nobody read session.lock while it is locked.
  const tree = listTree(site.folder, [
    ...[SESSION_LOCK, RESTORE_FOLDER].map((name) => path.join(site.folder, name)),
    site.home,
  ])
  const fingerprint = fingerprintOf(tree)
  const newest = listBackups(site).at(-1)
  if (reason === 'one-way' && newest?.fingerprint === fingerprint && wholeTreeOf(newest)) return newest

  const at = Math.max(Date.now(), (newest?.at ?? 0) + 1)
  const id = new Date(at).toISOString().replace(/[:.]/g, '-')
  const draft = shelfPath(site, 'worlds', id + UNFINISHED)
  disk.makeFolder(path.dirname(draft))
  removeUnfinishedBackups(site)
  requireRoom(disk, tree, path.dirname(draft), 'no-room-for-backup', 'A full backup of this world')
  try {
    copyTree(disk, tree, path.join(draft, 'world'), job, STEPS[reason])
    const facts = { at, reason, files: tree.files.length, bytes: tree.bytes, fingerprint }
    const stored = { format: HISTORY_FORMAT, ...facts, exported: readHistory(site).current }
    disk.write(path.join(draft, RECORD), JSON.stringify(stored))
    disk.rename(draft, shelfPath(site, 'worlds', id))
    disk.syncFolder(path.dirname(draft))
  } finally {
    removeUnfinishedBackups(site)
  }
  return findBackup(site, id)
}

function removeUnfinishedBackups(site: Site): void {
  for (const folder of childrenOf(shelfPath(site, 'worlds'))) {
    if (folder.endsWith(UNFINISHED)) site.disk.remove(folder)
  }
}

/** Renamed first, so that half a backup is never offered for restoring. */
export function deleteBackup(site: Omit<Site, 'folder'>, { id }: Backup): void {
  const doomed = shelfPath(site, 'worlds', id + UNFINISHED)
  site.disk.rename(shelfPath(site, 'worlds', id), doomed)
  site.disk.remove(doomed)
}

/**
 * Of those taken before a one-way change, keeps the first and the newest few. One taken before a restore is the only
 * copy of what was played until then, so like the user's own it stays.
 */
export function pruneBackups(site: Site): void {
  const automatic = listBackups(site).filter(({ reason }) => reason === 'one-way')
  for (const backup of automatic.slice(1, -KEPT_AUTOMATIC_BACKUPS)) deleteBackup(site, backup)
  removeUnfinishedBackups(site)
}
