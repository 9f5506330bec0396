import zlib from 'node:zlib'
import type { PackFile } from '#shared/pack/files.ts'
import { ZipEntry } from './entry.ts'
import { METHOD } from './format.ts'

const GZIP_HEADER = Buffer.from([0x1f, 0x8b, METHOD.deflated, 0, 0, 0, 0, 0, 0, 0])
const GZIP_TRAILER_LENGTH = 8

/**
 * Does what `read` does for each file, several times faster for small ones, where setting up zlib costs more than
 * unpacking. A deflated entry with its checksum and size is a gzip member, and one call unpacks and checks any
 * number of members in a row.
 */
export function readMany(files: readonly PackFile[]): Uint8Array[] {
  const unpacked = unpackTogether(files.filter(isDeflated))
  let at = 0
  return files.map((file) =>
    unpacked && isDeflated(file) ? unpacked.subarray(at, (at += file.size)) : file.read(),
  )
}

function isDeflated(file: PackFile): file is ZipEntry {
  return file instanceof ZipEntry && file.header.method === METHOD.deflated
}

/** Undefined when one of them is damaged. Reading them one by one then says which. */
function unpackTogether(entries: readonly ZipEntry[]): Buffer | undefined {
  if (entries.length < 2) return undefined
  const size = entries.reduce((sum, entry) => sum + entry.size, 0)
  try {
    const members = Buffer.concat(
      entries.flatMap((entry) => [GZIP_HEADER, entry.compressed(), trailerOf(entry)]),
    )
    const unpacked = zlib.gunzipSync(members, { maxOutputLength: size + 1, chunkSize: size + 64 })
    return unpacked.length === size ? unpacked : undefined
  } catch {
    return undefined
  }
}

function trailerOf(entry: ZipEntry): Buffer {
  const trailer = Buffer.allocUnsafe(GZIP_TRAILER_LENGTH)
  trailer.writeUInt32LE(entry.crc32, 0)
  trailer.writeUInt32LE(entry.size, 4)
  return trailer
}
