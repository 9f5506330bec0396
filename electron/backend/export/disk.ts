import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { errorCode } from '#backend/failure.ts'
import { closeOpenFiles } from '#backend/zip/source.ts'
import { writeZip } from '#backend/zip/write.ts'

/**
 * Every change that an export makes to a disk. It is a parameter so that tests can fail or kill each step.
 * A file is on the disk itself, not only in a cache, once the call that wrote it returns.
 */
export interface Disk {
  makeFolder(folder: string): void
  write(file: string, bytes: Uint8Array | string): void
  readonly writeZip: typeof writeZip
  /** `to` must not exist. `onBytes` hears of each piece, and may throw to stop. */
  copy(from: string, to: string, onBytes?: (bytes: number) => void): void
  rename(from: string, to: string): void
  /** A file, or a folder with all it holds. Nothing there is no fault. */
  remove(target: string): void
  removeIfEmpty(folder: string): void
  /** Makes the renames and removals in a folder survive a power cut. */
  syncFolder(folder: string): void
  freeBytes(folder: string): number
}

const PIECE_BYTES = 4 * 1024 * 1024
const OWNER_MAY_ALL = 0o700

function withOpen<T>(file: string, flags: string, use: (descriptor: number) => T): T {
  const descriptor = fs.openSync(file, flags)
  try {
    return use(descriptor)
  } catch (error) {
    // An error on a descriptor names no file, and the user needs to know which disk is full.
    if (errorCode(error)) (error as NodeJS.ErrnoException).path ??= file
    throw error
  } finally {
    fs.closeSync(descriptor)
  }
}

function* piecesOf(descriptor: number): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(Math.min(PIECE_BYTES, fs.fstatSync(descriptor).size + 1))
  for (let length; (length = fs.readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, length)
}

export function hashOfFile(file: string, algorithm: 'sha256' | 'sha1' = 'sha256'): string {
  const hash = createHash(algorithm)
  withOpen(file, 'r', (descriptor) => {
    for (const piece of piecesOf(descriptor)) hash.update(piece)
  })
  return hash.digest('hex')
}

/** Runs `action`, and passes over the errors whose code is `expected`. */
function unless(expected: readonly string[], action: () => void): void {
  try {
    action()
  } catch (error) {
    if (!expected.includes(errorCode(error) ?? '')) throw error
  }
}

/** A server's files may belong to another user or be shared with a group. Some drives and users can set neither. */
export function copyPermissions(from: string, to: string): void {
  const stats = fs.statSync(from, { throwIfNoEntry: false })
  if (!stats) return
  const cannot = ['EPERM', 'EACCES', 'ENOTSUP', 'ENOSYS', 'EINVAL']
  unless(cannot, () => fs.chmodSync(to, stats.mode))
  unless(cannot, () => fs.chownSync(to, stats.uid, stats.gid))
}

/** Nothing can be removed from a read-only folder. Links are not followed. */
function makeFoldersWritable(target: string): void {
  const stats = fs.lstatSync(target, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return
  if ((stats.mode & OWNER_MAY_ALL) !== OWNER_MAY_ALL) fs.chmodSync(target, stats.mode | OWNER_MAY_ALL)
  for (const name of fs.readdirSync(target)) makeFoldersWritable(path.join(target, name))
}

export const REAL_DISK: Disk = {
  makeFolder: (folder) => void fs.mkdirSync(folder, { recursive: true }),
  write: (file, bytes) =>
    withOpen(file, 'w', (descriptor) => {
      fs.writeFileSync(descriptor, bytes)
      fs.fsyncSync(descriptor)
    }),
  writeZip,
  copy: (from, to, onBytes) =>
    withOpen(from, 'r', (source) =>
      withOpen(to, 'wx', (target) => {
        for (const piece of piecesOf(source)) {
          fs.writeFileSync(target, piece)
          onBytes?.(piece.length)
        }
        fs.fsyncSync(target)
      }),
    ),
  rename(from, to) {
    closeOpenFiles()
    fs.renameSync(from, to)
  },
  remove(target) {
    closeOpenFiles()
    const remove = (): void => unless(['ENOTDIR'], () => fs.rmSync(target, { recursive: true, force: true }))
    try {
      remove()
    } catch {
      makeFoldersWritable(target)
      remove()
    }
  },
  removeIfEmpty: (folder) => unless(['ENOENT', 'ENOTEMPTY', 'EEXIST', 'ENOTDIR'], () => fs.rmdirSync(folder)),
  // Windows and some network drives cannot sync a folder.
  syncFolder: (folder) =>
    unless(['EPERM', 'EISDIR', 'EINVAL', 'ENOTSUP', 'ENOENT'], () => withOpen(folder, 'r', fs.fsyncSync)),
  freeBytes(folder) {
    const { bavail, bsize } = fs.statfsSync(folder)
    return bavail * bsize
  },
}

const HELD_ON_WINDOWS = ['EBUSY', 'EPERM', 'EACCES']
const PAUSES_MS = [20, 50, 100, 200, 400, 800, 1500]

/** On Windows a virus scanner, the search index or a sync client holds a new file for a moment. */
export function diskFor(platform: NodeJS.Platform, disk: Disk = REAL_DISK): Disk {
  if (platform !== 'win32') return disk
  return {
    ...disk,
    rename: (from, to) => patiently(() => disk.rename(from, to)),
    remove: (target) => patiently(() => disk.remove(target)),
  }
}

function patiently(action: () => void): void {
  for (const pause of PAUSES_MS) {
    try {
      return action()
    } catch (error) {
      if (!HELD_ON_WINDOWS.includes(errorCode(error) ?? '')) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  action()
}
