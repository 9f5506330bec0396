import path from 'node:path'
import type { Disk } from './disk.ts'

/** Names a world's shelf: the folder in the library with its history, its kept files and its full backups. */
export interface Shelf {
  readonly home: string
  /** The world's. */
  readonly id: string
}

/** A world whose lock is held, with the means to change it. */
export interface Site extends Shelf {
  readonly folder: string
  readonly disk: Disk
}

export const backupsFolder = (home: string): string => path.join(home, 'backups')

export function shelfPath({ home, id }: Shelf, ...parts: string[]): string {
  return path.join(backupsFolder(home), id, ...parts)
}
