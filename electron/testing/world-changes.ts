import type { Backend } from '#backend/backend.ts'
import type { Disk } from '#backend/export/disk.ts'

export type Change = { type: 'export' } | { type: 'undo' } | { type: 'restore'; backupId: string }

/** Loads only what the change needs, because the kill tests start a process for every step. */
export async function makeChange(backend: Backend, worldId: string, change: Change, disk?: Disk) {
  if (change.type === 'export') {
    return (await import('#backend/export/export-world.ts')).exportToWorld(backend, worldId, { disk })
  }
  if (change.type === 'undo')
    return (await import('#backend/export/undo.ts')).undoExport(backend, worldId, { disk })
  const { restoreBackup } = await import('#backend/export/restore-backup.ts')
  return restoreBackup(backend, worldId, change.backupId, { disk })
}
