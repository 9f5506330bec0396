import zlib from 'node:zlib'
import type { Backend } from '#backend/backend.ts'
import { isFile } from '#backend/file-system.ts'
import { finishContentHash, startContentHash } from '#backend/import/content-hash.ts'
import { listedPacks } from '#backend/worlds/pack-list.ts'
import { ZipEntry } from '#backend/zip/entry.ts'
import { readInBatches } from '#backend/zip/read-in-batches.ts'
import { openZip } from '#backend/zip/read.ts'
import { chunksOf, FileSource } from '#backend/zip/source.ts'
import { sortedByPath } from '#shared/pack/files.ts'
import { Refusal } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import { findEntry, halvesIn } from './entries.ts'
import { lostCopy, storedPath } from './store.ts'

/** By id, the checksum of a stored zip that was found sound. Comparing it is many times quicker than unpacking. */
const soundChecksums = new Map<string, number>()

/**
 * Refuses if the library's copy of a pack that a world uses is no longer what was stored. Call it before writing
 * the world's packs: the zip writer copies files without unpacking them, so it would pass damage on unseen.
 */
export async function requireSoundCopies(backend: Backend, worldId: string, job: Job): Promise<void> {
  const report = (): void => job.report({ step: 'Making sure that the packs are undamaged' })
  for (const { source, enabled } of listedPacks(backend, worldId)) {
    const entry = enabled && source.type === 'library' ? findEntry(backend, source.id) : undefined
    for (const { id, name } of entry ? halvesIn(entry) : []) {
      if (!(await isSound(storedPath(backend, id, 'zip'), id, report))) throw lostCopy(name)
    }
  }
}

async function isSound(file: string, id: string, report: () => void): Promise<boolean> {
  if (!isFile(file)) return false
  let checksum = 0
  for (const chunk of chunksOf(new FileSource(file))) {
    report()
    checksum = zlib.crc32(chunk, checksum)
  }
  if (soundChecksums.get(id) === checksum) return true
  if ((await hashOfContent(file, report)) !== id) return false
  soundChecksums.set(id, checksum)
  return true
}

/** Undefined when the zip cannot be unpacked. */
async function hashOfContent(zip: string, report: () => void): Promise<string | undefined> {
  try {
    const entries = sortedByPath(openZip(zip).files)
    const content = startContentHash()
    for await (const batch of readInBatches(entries)) {
      report()
      for (const { file, bytes } of batch) {
        if (bytes) content.update(bytes)
        else if (file instanceof ZipEntry) for await (const chunk of file.stream()) content.update(chunk)
      }
    }
    return finishContentHash(content, new Map(entries))
  } catch (error) {
    if (error instanceof Refusal && error.code !== 'cancelled') return undefined
    throw error
  }
}
