import path from 'node:path'
import type { Backend } from '#backend/backend.ts'
import { isFolder } from '#backend/file-system.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { findBackup } from './backups.ts'
import { siteOf, type ChangeOptions } from './change-world.ts'
import { holdWorld } from './hold-world.ts'
import { restore } from './restore.ts'

/**
 * Works on a world that no longer opens, or was deleted. The result names the backup of the world as it was just
 * before, and restoring that one takes the restore back.
 */
export async function restoreBackup(
  backend: Backend,
  worldId: string,
  backupId: string,
  { job = UNWATCHED, disk, withoutBackup }: ChangeOptions = {},
): Promise<{ backupId: string | undefined }> {
  const site = siteOf(backend, worldId, disk)
  const backup = findBackup(site, backupId)
  const isDeleted = !isFolder(site.folder) && isFolder(path.dirname(site.folder))
  if (isDeleted) site.disk.makeFolder(site.folder)
  return holdWorld(site, () => ({ backupId: restore(site, backup, job, isDeleted || withoutBackup)?.id }))
}
