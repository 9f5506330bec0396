import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import type { Environment } from '#backend/environment.ts'
import { cachedByFile } from '#backend/file-cache.ts'
import { isFile, readIfPresent } from '#backend/file-system.ts'
import { normalise } from '#backend/import/normalise.ts'
import { Scratch } from '#backend/import/scratch.ts'
import { openZip } from '#backend/zip/read.ts'
import { closeOpenFiles } from '#backend/zip/source.ts'
import { writeZip } from '#backend/zip/write.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import type { PackHalf } from '#shared/pack/pack.ts'
import { Refusal, unlessRefused } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import { packRecord, type PackRecord } from './record.ts'

type Home = Pick<Environment, 'home'>

/** The files that make up one stored pack: its content, its icon and its sidecar. */
export const STORED_PARTS = ['zip', 'png', 'json'] as const

export const storeFolder = ({ home }: Home): string => path.join(home, 'packs')
export const removedFolder = ({ home }: Home): string => path.join(home, 'removed-packs')
/** Uploads and half-written files. It is on the store's drive, so that a rename moves them in. */
export const incomingFolder = ({ home }: Home): string => path.join(home, 'incoming')

export function storedPath(library: Home, id: string, part: (typeof STORED_PARTS)[number]): string {
  return path.join(storeFolder(library), `${id}.${part}`)
}

/** `write` fills a temporary file, which then takes the place of `file` in one step. */
function replaceFile<T>(library: Home, file: string, write: (temporary: string) => T): T {
  const temporary = path.join(incomingFolder(library), randomUUID())
  fs.mkdirSync(path.dirname(temporary), { recursive: true })
  fs.mkdirSync(path.dirname(file), { recursive: true })
  try {
    const result = write(temporary)
    closeOpenFiles()
    fs.renameSync(temporary, file)
    return result
  } finally {
    fs.rmSync(temporary, { force: true })
  }
}

/**
 * Gives the size of the zip. A sound copy is left alone, because other threads may be reading it; a damaged one is
 * replaced, so adding a download again mends the store.
 */
export async function storeZip(
  library: Home,
  { hash, files }: PackHalf,
  label: string,
  job: Job,
): Promise<number> {
  const file = storedPath(library, hash, 'zip')
  if ((await storedContent(file, label, job))?.hash === hash) return fs.statSync(file).size
  const report = (done: number): void => job.report({ step: `Storing ${label}`, done, total: files.size })
  return replaceFile(library, file, (temporary) => writeZip(temporary, files, report).size)
}

/** Reads a stored zip through. Undefined when it is missing or damaged. */
export async function storedContent(file: string, label: string, job: Job): Promise<PackHalf | undefined> {
  try {
    return isFile(file)
      ? await normalise(openZip(file).files, { label, scratch: new Scratch(), job })
      : undefined
  } catch (error) {
    if (error instanceof Refusal && error.code !== 'cancelled') return undefined
    throw error
  }
}

const LARGEST_ICON = 8 * 1024 * 1024

/** Kept beside the zip, so that a long list of packs opens none of them. False when there is no icon. */
export function storeIcon(library: Home, { hash, files }: PackHalf): boolean {
  const icon = files.get('pack.png')
  if (!icon || icon.size > LARGEST_ICON) return false
  replaceFile(library, storedPath(library, hash, 'png'), (file) => fs.writeFileSync(file, icon.read()))
  return true
}

export function writeSidecar(library: Home, record: PackRecord): void {
  const [file, text] = [storedPath(library, record.id, 'json'), JSON.stringify(record)]
  if (readIfPresent(file)?.toString() === text) return
  replaceFile(library, file, (temporary) => fs.writeFileSync(temporary, text, { flush: true }))
}

/** Undefined when it is missing or damaged. */
export function readSidecar(library: Home, id: string): PackRecord | undefined {
  try {
    const record = packRecord.parse(JSON.parse(String(readIfPresent(storedPath(library, id, 'json')))))
    return record.id === id ? record : undefined
  } catch {
    return undefined
  }
}

const ARCHIVES_KEPT_OPEN = 300
const openStored = cachedByFile(ARCHIVES_KEPT_OPEN, (file) => openZip(file).files)

export function storedFiles(library: Home, { id, name }: Pick<PackRecord, 'id' | 'name'>): PackFiles {
  const file = storedPath(library, id, 'zip')
  const files = isFile(file) && unlessRefused(() => openStored(file))
  if (files) return files
  throw lostCopy(name)
}

export function lostCopy(name: string): Refusal {
  return new Refusal(
    'stored-pack-lost',
    `The library’s copy of ${name} is missing or damaged.`,
    'Add the same download again. Its place in your worlds is kept.',
  )
}
