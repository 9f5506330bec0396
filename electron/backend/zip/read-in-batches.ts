import { promisify } from 'node:util'
import zlib from 'node:zlib'
import type { PackFile } from '#shared/pack/files.ts'
import { ByteWriter } from './byte-writer.ts'
import { ZipEntry } from './entry.ts'
import { METHOD } from './format.ts'

export type NamedFile = readonly [path: string, file: PackFile]

export interface ReadFile {
  readonly path: string
  readonly file: PackFile
  /** Missing for a file too large for a batch, which is left for the caller to read or stream. */
  readonly bytes?: Uint8Array
}

const BATCH_BYTES = 1024 * 1024
/** Batches differ in how long they take, so with only one ahead the caller often waits. */
const BATCHES_AHEAD = 4
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, METHOD.deflated, 0, 0, 0, 0, 0, 0, 0])
const gunzip = promisify(zlib.gunzip)

/**
 * Reads files in order, several times faster than one by one, where setting up zlib costs more than unpacking.
 * A deflated entry with its checksum and size is a gzip member, and one call unpacks and checks any number of
 * members in a row. That runs on another core while the caller works on the batches before.
 */
export async function* readInBatches(files: readonly NamedFile[]): AsyncGenerator<ReadFile[]> {
  const batches = [...inBatches(files)]
  const ahead = batches.slice(0, BATCHES_AHEAD).map((batch) => unpackTogether(batch))
  for (const [index, batch] of batches.entries()) {
    const unpacked = await ahead.shift()
    ahead.push(unpackTogether(batches[index + BATCHES_AHEAD]))
    let at = 0
    yield batch.map(([path, file]) => {
      if (file.size > BATCH_BYTES) return { path, file }
      return {
        path,
        file,
        bytes: unpacked && isSmallDeflated(file) ? unpacked.subarray(at, (at += file.size)) : file.read(),
      }
    })
  }
}

function* inBatches(files: readonly NamedFile[]): Generator<NamedFile[]> {
  let batch: NamedFile[] = []
  let size = 0
  for (const named of files) {
    size += named[1].size
    if (size > BATCH_BYTES && batch.length > 0) {
      yield batch
      batch = []
      size = named[1].size
    }
    batch.push(named)
  }
  if (batch.length > 0) yield batch
}

function isSmallDeflated(file: PackFile): file is ZipEntry {
  return file instanceof ZipEntry && file.header.method === METHOD.deflated && file.size <= BATCH_BYTES
}

/** Undefined when one of them is damaged. Reading them one by one then says which. */
async function unpackTogether(batch: readonly NamedFile[] = []): Promise<Buffer | undefined> {
  const entries = batch.map(([, file]) => file).filter(isSmallDeflated)
  if (entries.length === 0) return undefined
  const size = entries.reduce((sum, entry) => sum + entry.size, 0)
  try {
    const members = new ByteWriter()
    for (const entry of entries) {
      members.bytes(GZIP_HEADER).bytes(entry.compressed()).uint32(entry.crc32).uint32(entry.size)
    }
    const unpacked = await gunzip(members.take(), { maxOutputLength: size + 1, chunkSize: size + 64 })
    return unpacked.length === size ? unpacked : undefined
  } catch {
    return undefined
  }
}
