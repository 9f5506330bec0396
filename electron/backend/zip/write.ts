import { createHash } from 'node:crypto'
import fs from 'node:fs'
import zlib from 'node:zlib'
import type { PackFile, PackFiles } from '#shared/pack/files.ts'
import { DiskFile } from './disk-file.ts'
import { ZipEntry } from './entry.ts'
import { FLAG, LENGTH, MAX_16, MAX_32, METHOD, SIGNATURE, ZIP64_EXTRA_ID } from './format.ts'

export interface WrittenZip {
  readonly size: number
  readonly sha256: string
}

/** 1 January 1980. A fixed date and sorted names make the same files give the same bytes. */
const DOS_DATE = 0x21
const VERSION = { plain: 20, zip64: 45 }
const FLUSH_BYTES = 1024 * 1024
/** A loose file larger than this is streamed in as it is, to bound memory. Such files are sounds, packed already. */
const LARGEST_COMPRESSED = 32 * 1024 * 1024

/** Writes and syncs `path`. `onProgress` hears how many files are done, and may throw to stop. */
export function writeZip(path: string, files: PackFiles, onProgress?: (done: number) => void): WrittenZip {
  const descriptor = fs.openSync(path, 'w')
  try {
    const hash = createHash('sha256')
    let size = 0
    for (const block of zipBlocks(files, onProgress)) {
      fs.writeFileSync(descriptor, block)
      hash.update(block)
      size += block.length
    }
    fs.fsyncSync(descriptor)
    return { size, sha256: hash.digest('hex') }
  } finally {
    fs.closeSync(descriptor)
  }
}

export function zipBytes(files: PackFiles): Buffer {
  return Buffer.concat([...zipBlocks(files)])
}

/** The archive in blocks of about a megabyte. */
function* zipBlocks(files: PackFiles, onProgress?: (done: number) => void): Generator<Buffer> {
  const index: Buffer[] = []
  let pending: Uint8Array[] = []
  let offset = 0
  let flushed = 0
  for (const [name, file] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const { method, compressedSize, chunks } = compress(file)
    const local = localHeader(name, file, method, compressedSize)
    index.push(centralHeader(local, offset))
    pending.push(local)
    offset += local.length
    for (const chunk of chunks) {
      pending.push(chunk)
      offset += chunk.length
      if (offset - flushed < FLUSH_BYTES) continue
      yield Buffer.concat(pending)
      pending = []
      flushed = offset
      onProgress?.(index.length)
    }
  }
  const indexBytes = Buffer.concat(index)
  yield Buffer.concat([...pending, indexBytes, ...endRecords(index.length, indexBytes.length, offset)])
}

function compress(file: PackFile): { method: number; compressedSize: number; chunks: Iterable<Uint8Array> } {
  if (file instanceof ZipEntry) {
    const { method, compressedSize } = file.header
    return { method, compressedSize, chunks: file.compressedChunks() }
  }
  if (file instanceof DiskFile && file.size > LARGEST_COMPRESSED) {
    return { method: METHOD.stored, compressedSize: file.size, chunks: file.stream() }
  }
  const bytes = file.read()
  const deflated = zlib.deflateRawSync(bytes)
  return deflated.length < bytes.length
    ? { method: METHOD.deflated, compressedSize: deflated.length, chunks: [deflated] }
    : { method: METHOD.stored, compressedSize: bytes.length, chunks: [bytes] }
}

function localHeader(name: string, file: PackFile, method: number, compressedSize: number): Buffer {
  const nameLength = Buffer.byteLength(name)
  const header = Buffer.allocUnsafe(LENGTH.localHeader + nameLength).fill(0)
  header.writeUInt32LE(SIGNATURE.localHeader, 0)
  header.writeUInt16LE(VERSION.plain, 4)
  header.writeUInt16LE(FLAG.utf8Name, 6)
  header.writeUInt16LE(method, 8)
  header.writeUInt16LE(DOS_DATE, 12)
  header.writeUInt32LE(file.crc32, 14)
  header.writeUInt32LE(compressedSize, 18)
  header.writeUInt32LE(file.size, 22)
  header.writeUInt16LE(nameLength, 26)
  header.write(name, LENGTH.localHeader)
  return header
}

function centralHeader(local: Buffer, offset: number): Buffer {
  const nameEnd = LENGTH.centralHeader + local.length - LENGTH.localHeader
  const extraLength = offset >= MAX_32 ? 12 : 0
  const header = Buffer.allocUnsafe(nameEnd + extraLength).fill(0)
  header.writeUInt32LE(SIGNATURE.centralHeader, 0)
  header.writeUInt16LE(VERSION.zip64, 4)
  local.copy(header, 6, 4, 28) // From the version needed to the name's length, both headers are alike.
  header.writeUInt16LE(extraLength, 30)
  header.writeUInt32LE(Math.min(offset, MAX_32), 42)
  local.copy(header, LENGTH.centralHeader, LENGTH.localHeader)
  if (extraLength > 0) {
    header.writeUInt16LE(ZIP64_EXTRA_ID, nameEnd)
    header.writeUInt16LE(8, nameEnd + 2)
    header.writeBigUInt64LE(BigInt(offset), nameEnd + 4)
  }
  return header
}

function endRecords(entries: number, indexLength: number, indexOffset: number): Buffer[] {
  const end = Buffer.alloc(LENGTH.end)
  end.writeUInt32LE(SIGNATURE.end, 0)
  end.writeUInt16LE(Math.min(entries, MAX_16), 8)
  end.writeUInt16LE(Math.min(entries, MAX_16), 10)
  end.writeUInt32LE(indexLength, 12)
  end.writeUInt32LE(Math.min(indexOffset, MAX_32), 16)
  if (entries < MAX_16 && indexOffset < MAX_32) return [end]

  const end64 = Buffer.alloc(LENGTH.end64)
  end64.writeUInt32LE(SIGNATURE.end64, 0)
  end64.writeBigUInt64LE(BigInt(LENGTH.end64 - 12), 4)
  end64.writeUInt16LE(VERSION.zip64, 12)
  end64.writeUInt16LE(VERSION.zip64, 14)
  end64.writeBigUInt64LE(BigInt(entries), 24)
  end64.writeBigUInt64LE(BigInt(entries), 32)
  end64.writeBigUInt64LE(BigInt(indexLength), 40)
  end64.writeBigUInt64LE(BigInt(indexOffset), 48)
  const locator = Buffer.alloc(LENGTH.end64Locator)
  locator.writeUInt32LE(SIGNATURE.end64Locator, 0)
  locator.writeBigUInt64LE(BigInt(indexOffset + indexLength), 8)
  locator.writeUInt32LE(1, 16)
  return [end64, locator, end]
}
