import type { Command } from 'commander'
import { undoExport } from '#backend/export/undo.ts'
import { startBackend } from '#backend/start-up.ts'
import { openWorldAt } from '#backend/worlds/world.ts'
import { changeLines, NO_BACKUP_OPTION, WORLD_OPTION } from '../change-lines.ts'
import { print, type OutputOptions } from '../output.ts'

export function define(command: Command): void {
  command
    .description('take back the last export to a world, keeping whatever was played since')
    .requiredOption(...WORLD_OPTION)
    .option(...NO_BACKUP_OPTION)
    .action(run)
}

async function run(options: OutputOptions & { world: string; backup: boolean }): Promise<void> {
  const backend = await startBackend()
  try {
    const { id, name, folder } = await openWorldAt(backend, options.world)
    const outcome = await undoExport(backend, id, { withoutBackup: !options.backup })
    print(options, { world: folder, ...outcome }, [
      `Undid the last change to ${name}.`,
      ...changeLines(outcome),
    ])
  } finally {
    backend.db.close()
  }
}
