import fs from 'node:fs'
import path from 'node:path'

// For looking around in other programs' folders, where missing and unreadable both mean "nothing here".

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

export const isFile = (file: string): boolean => statOf(file)?.isFile() ?? false
export const isFolder = (folder: string): boolean => statOf(folder)?.isDirectory() ?? false

/** Full paths, sorted. */
export function childrenOf(folder: string): string[] {
  try {
    return fs
      .readdirSync(folder)
      .sort()
      .map((name) => path.join(folder, name))
  } catch {
    return []
  }
}

export const subfoldersOf = (folder: string): string[] => childrenOf(folder).filter(isFolder)

/** Undefined also for a file larger than `maxBytes`. */
export function readIfPresent(file: string, maxBytes = 16 * 1024 * 1024): Buffer | undefined {
  const stats = statOf(file)
  try {
    return stats?.isFile() && stats.size <= maxBytes ? fs.readFileSync(file) : undefined
  } catch {
    return undefined
  }
}
