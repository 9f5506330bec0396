import type { Outcome } from '#backend/export/change-world.ts'
import { formatSize } from '#shared/words.ts'
import { problemLines } from './output.ts'

export const WORLD_OPTION = ['--world <folder>', 'a world’s folder, or a server’s'] as const
export const NO_BACKUP_OPTION = ['--no-backup', 'take no full backup before a one-way change'] as const

const NEXT = {
  reload: 'Open the world and it takes effect. Where a copy is already running, /reload is enough.',
  reopen:
    'Open the world and it takes effect. Where a copy is already running, reopen it: /reload is not enough.',
}

/** What `export` and `undo` both print. */
export function changeLines(outcome: Outcome, summary: readonly string[] = []): string[] {
  const { changes, written, removed, oneWay, backup } = outcome
  return [
    ...changes.map((change) => `  ${change}`),
    ...written.map(({ path, size }) => `Wrote ${path} (${formatSize(size)})`),
    ...removed.map(({ path }) => `Removed ${path}`),
    ...(outcome.editedLevelDat ? ['Changed the list of packs in level.dat, and nothing else in it.'] : []),
    ...summary,
    ...problemLines([...outcome.problems, ...oneWay]),
    ...(backup ? [`That can be one-way, so a full backup of the world was taken first: ${backup}`] : []),
    ...(oneWay.length > 0 && !backup ? ['That can be one-way, and no full backup was taken.'] : []),
    ...(outcome.changed ? [NEXT[outcome.next]] : []),
  ]
}
