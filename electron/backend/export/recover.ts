import path from 'node:path'
import type { Environment } from '#backend/environment.ts'
import { subfoldersOf } from '#backend/file-system.ts'
import { log } from '#backend/log.ts'
import { worldId } from '#backend/worlds/identity.ts'
import { diskFor, type Disk } from './disk.ts'
import { readPending } from './history.ts'
import { backupsFolder } from './site.ts'

/**
 * Ends every change that a crash cut short. One whose world is open or on an unplugged drive waits:
 * the world's page says so, and the next change to that world ends it first.
 */
export async function recoverExports(
  { home, machine }: Environment,
  disk: Disk = diskFor(machine.platform),
): Promise<void> {
  for (const id of subfoldersOf(backupsFolder(home)).map((folder) => path.basename(folder))) {
    try {
      const pending = readPending({ home, id })
      // The journal of a world that has moved names its old path, where another world may be by now.
      if (!pending || worldId(pending.folder) !== id) continue
      // Loaded only now, because almost every start has nothing to recover.
      const { holdWorld } = await import('./hold-world.ts')
      await holdWorld({ home, id, folder: pending.folder, disk }, () => undefined)
      log(home, `Ended an interrupted change to ${pending.folder}`)
    } catch (error) {
      log(home, `An interrupted change to world ${id} has to wait`, error)
    }
  }
}
