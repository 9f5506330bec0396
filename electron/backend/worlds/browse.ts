import fs from 'node:fs'
import path from 'node:path'
import { childrenOf } from '#backend/file-system.ts'
import { Refusal } from '#shared/problem.ts'

export interface FolderEntry {
  readonly name: string
  readonly path: string
  readonly kind: 'folder' | 'file' | 'link'
  /** For a folder, of everything inside. */
  readonly size: number
  readonly modified: number
}

/** Lists one folder of a world, folders first. Links are shown and never followed. */
export function browseWorld(
  worldFolder: string,
  names: readonly string[],
): { path: string; entries: FolderEntry[] } {
  const folder = fs.realpathSync(path.join(worldFolder, ...names))
  if (folder !== worldFolder && !folder.startsWith(worldFolder + path.sep)) {
    throw new Refusal('outside-world', `${folder} is outside this world.`, 'Go back to the world’s folder.')
  }
  const entries = childrenOf(folder).flatMap((child) => entryOf(child) ?? [])
  entries.sort(
    (a, b) =>
      Number(b.kind === 'folder') - Number(a.kind === 'folder') ||
      a.name.localeCompare(b.name, 'en', { numeric: true }),
  )
  return { path: folder, entries }
}

/** Undefined when the running game has just removed it. */
function entryOf(file: string): FolderEntry | undefined {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false })
  if (!stats) return undefined
  const common = { name: path.basename(file), path: file, modified: stats.mtimeMs }
  if (!stats.isDirectory())
    return { ...common, kind: stats.isSymbolicLink() ? 'link' : 'file', size: stats.size }
  const size = childrenOf(file).reduce((sum, child) => sum + (entryOf(child)?.size ?? 0), 0)
  return { ...common, kind: 'folder', size }
}
