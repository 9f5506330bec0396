import path from 'node:path'
import { KEPT_AUTOMATIC_BACKUPS, listBackups, type Backup } from './backups.ts'
import { isUndone, KEPT_ENTRIES, readHistory, undoable, type Entry } from './history.ts'
import type { Site } from './site.ts'

export interface EntryView extends Pick<Entry, 'number' | 'at' | 'type' | 'changes'> {
  readonly undone: boolean
  readonly canUndo: boolean
  readonly backedUp: boolean
  readonly keptCopies: readonly { readonly name: string; readonly url: string }[]
}

export interface HistoryView {
  /** Newest first, as are the backups. */
  readonly entries: readonly EntryView[]
  readonly backups: readonly Pick<Backup, 'id' | 'at' | 'reason' | 'bytes' | 'folder'>[]
  readonly kept: { readonly entries: number; readonly automaticBackups: number }
}

/** Needs nothing from the world's folder, so that a broken world can still be restored. */
export function historyView(site: Site): HistoryView {
  const history = readHistory(site)
  const backups = listBackups(site)
  const entries = history.entries.map((entry) => ({
    number: entry.number,
    at: entry.at,
    type: entry.type,
    changes: entry.changes,
    undone: isUndone(entry, history.entries),
    canUndo: entry === undoable(history),
    backedUp: backups.some(({ id }) => id === entry.backup),
    keptCopies: entry.keptCopies.map((copy) => ({
      name: path.posix.basename(copy.path),
      url: `/files/exports/kept/${copy.hash}`,
    })),
  }))
  return {
    entries: entries.reverse(),
    backups: backups
      .map(({ id, at, reason, bytes, folder }) => ({ id, at, reason, bytes, folder }))
      .reverse(),
    kept: { entries: KEPT_ENTRIES, automaticBackups: KEPT_AUTOMATIC_BACKUPS },
  }
}
