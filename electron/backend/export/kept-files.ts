import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { isOlderThanADay } from '#backend/age.ts'
import { cachedByFile } from '#backend/file-cache.ts'
import { childrenOf, isFile } from '#backend/file-system.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { Refusal } from '#shared/problem.ts'
import { hashOfFile, type Disk } from './disk.ts'
import type { History } from './history.ts'
import { backupsFolder, shelfPath, type Shelf, type Site } from './site.ts'

// Whatever goes into a world or comes out of it is in the library first, under its SHA-256. What Packwright
// wrote stays on the world's shelf for as long as the history names it. What anyone else wrote stays for good.

const shelved = (shelf: Shelf, hash: string): string => shelfPath(shelf, 'files', hash)

const keptFolder = (home: string): string => path.join(backupsFolder(home), 'kept')

export const keptForGood = (home: string, hash: string): string => path.join(keptFolder(home), `${hash}.zip`)

const DRAFT = '.draft'

const rememberedHash = cachedByFile(64, hashOfFile)

/** Undefined where there is no file. */
export function contentOf(file: string): string | undefined {
  return isFile(file) ? rememberedHash(file) : undefined
}

export function keptFile(shelf: Shelf, hash: string): string {
  const file = [shelved(shelf, hash), keptForGood(shelf.home, hash)].find(isFile)
  if (file) return file
  const message = `The copy that Packwright kept at ${shelved(shelf, hash)} is gone.`
  throw new Refusal('kept-copy-missing', message, 'Export again, or restore a full backup from History.')
}

/** Has `write` make a draft in `folder` and return its hash, then gives the draft the name for that hash. */
export function storeIn(
  disk: Disk,
  folder: string,
  nameOf: (hash: string) => string,
  write: (draft: string) => string,
): string {
  const draft = path.join(folder, randomUUID() + DRAFT)
  disk.makeFolder(folder)
  try {
    const hash = write(draft)
    disk.rename(draft, nameOf(hash))
    disk.syncFolder(folder)
    return hash
  } finally {
    if (fs.existsSync(draft)) disk.remove(draft)
  }
}

function shelve(site: Site, write: (draft: string) => string): string {
  return storeIn(site.disk, shelfPath(site, 'files'), (hash) => shelved(site, hash), write)
}

export function shelveZip(site: Site, files: PackFiles, onProgress: (done: number) => void): string {
  return shelve(site, (draft) => site.disk.writeZip(draft, files, onProgress).sha256)
}

export function shelveBytes(site: Site, bytes: Uint8Array): string {
  return shelve(site, (draft) => {
    site.disk.write(draft, bytes)
    return hashOfFile(draft)
  })
}

const copyOf = (disk: Disk, file: string) => (draft: string) => {
  disk.copy(file, draft)
  return hashOfFile(draft)
}

/** A copy is checked, not taken on trust, because the original is about to be replaced. */
export function shelveCopy(site: Site, file: string, hash: string): void {
  const whole = [shelved(site, hash), keptForGood(site.home, hash)].some((copy) => contentOf(copy) === hash)
  if (!whole) shelve(site, copyOf(site.disk, file))
}

export function keepForGood(home: string, disk: Disk, file: string): string {
  const hash = rememberedHash(file)
  const copy = keptForGood(home, hash)
  if (contentOf(copy) === hash) return hash
  return storeIn(disk, keptFolder(home), (copied) => keptForGood(home, copied), copyOf(disk, file))
}

export function pruneShelf(site: Site, { entries, current }: History): void {
  const named = new Set([
    ...entries.flatMap(({ steps }) => steps.flatMap(({ before, after }) => [before, after])),
    ...Object.values(current?.files ?? {}),
  ])
  for (const file of childrenOf(shelfPath(site, 'files'))) {
    if (!named.has(path.basename(file))) site.disk.remove(file)
  }
  // All worlds share this folder and no lock covers it, so a young draft may be another Packwright's.
  for (const file of childrenOf(keptFolder(site.home))) {
    if (file.endsWith(DRAFT) && isOlderThanADay(file)) site.disk.remove(file)
  }
}
