import fs from 'node:fs'
import path from 'node:path'
import { Refusal } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import { formatSize } from '#shared/words.ts'
import type { Disk } from './disk.ts'

/** Everything in a folder, by path from its root. A folder comes before what it holds. */
export interface Tree {
  readonly root: string
  readonly folders: readonly string[]
  readonly files: readonly { readonly name: string; readonly size: number; readonly modified: Date }[]
  readonly bytes: number
}

/**
 * Links are followed, since a world may keep its terrain on another drive. A folder that cannot be read throws:
 * a backup with a silent hole is worse than none. `skipped` holds full paths.
 */
export function listTree(root: string, skipped: readonly string[] = []): Tree {
  const folders: string[] = []
  const files: Tree['files'][number][] = []
  const visit = (relative: string, ancestors: readonly string[]): void => {
    for (const child of fs.readdirSync(path.join(root, relative)).sort()) {
      const name = relative ? `${relative}/${child}` : child
      const full = path.join(root, name)
      if (skipped.includes(full)) continue
      const stats = requireReachable(full)
      if (stats.isFile()) files.push({ name, size: stats.size, modified: stats.mtime })
      if (!stats.isDirectory()) continue
      const real = fs.realpathSync(full)
      if (skipped.includes(real) || ancestors.some((inner) => isWithin(inner, real))) continue
      folders.push(name)
      visit(name, [...ancestors, real])
    }
  }
  visit('', [fs.realpathSync(root)])
  return { root, folders, files, bytes: files.reduce((sum, { size }) => sum + size, 0) }
}

function requireReachable(file: string): fs.Stats {
  const stats = fs.statSync(file, { throwIfNoEntry: false })
  if (stats) return stats
  if (fs.lstatSync(file, { throwIfNoEntry: false })) {
    const message = `${file} is a link to ${fs.readlinkSync(file)}, which is not there, so a backup would lack it.`
    throw new Refusal('link-broken', message, 'Plug in its drive, or remove the link.')
  }
  // Node cannot spell a name that is not UTF-8, as unpacking an old zip leaves on Linux.
  if (path.basename(file).includes('\uFFFD')) {
    const message = `${file} cannot be backed up, because its name is in an old code page.`
    throw new Refusal('name-unreadable', message, 'Rename it.')
  }
  throw new Refusal('file-changed', `${file} changed while Packwright was working.`, 'Try again.')
}

export const isWithin = (inner: string, outer: string): boolean =>
  path.join(inner, path.sep).startsWith(path.join(outer, path.sep))

/** Left free, so that the game can still save afterwards. */
const SPARE_BYTES = 64 * 1024 * 1024
const BLOCK_BYTES = 4096

export function requireRoom(disk: Disk, tree: Tree, folder: string, code: string, purpose: string): void {
  const needed = tree.bytes + tree.files.length * BLOCK_BYTES + SPARE_BYTES
  const free = disk.freeBytes(folder)
  if (free >= needed) return
  const message = `${purpose} needs ${formatSize(needed)}, and only ${formatSize(free)} is free at ${folder}.`
  throw new Refusal(code, message, 'Free some space, for example by deleting old backups in History.')
}

export function copyTree(disk: Disk, tree: Tree, target: string, job: Job, step: string): void {
  const folders = ['', ...tree.folders].map((name) => path.join(target, name))
  let done = 0
  const advance = (bytes: number): void => job.report({ step, done: (done += bytes), total: tree.bytes })
  advance(0)
  for (const folder of folders) disk.makeFolder(folder)
  for (const { name, modified } of tree.files) {
    disk.copy(path.join(tree.root, name), path.join(target, name), advance)
    fs.utimesSync(path.join(target, name), modified, modified)
  }
  for (const folder of folders) disk.syncFolder(folder)
}
