import { createHash } from 'node:crypto'
import fs from 'node:fs'
import zlib from 'node:zlib'
import { sortedByPath, type PackFile, type PackFiles } from '#shared/pack/files.ts'
import { ByteWriter } from './byte-writer.ts'
import { DiskFile } from './disk-file.ts'
import { ZipEntry } from './entry.ts'
import { FLAG, LENGTH, MAX_16, MAX_32, METHOD, SIGNATURE, ZIP64_EXTRA_ID } from './format.ts'

export interface WrittenZip {
  readonly size: number
  readonly sha256: string
}

/** 1 January 1980. A fixed date and sorted names make the same files give the same bytes. */
const DOS_DATE = 0x21
const DOS_TIME = 0
const DISKS = 1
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
  return Buffer.concat(Array.from(zipBlocks(files), (block) => Buffer.from(block)))
}

/** The archive in blocks of about a megabyte. Each is good only until the next is asked for. */
function* zipBlocks(files: PackFiles, onProgress?: (done: number) => void): Generator<Buffer> {
  const block = new ByteWriter()
  const index = new ByteWriter()
  let flushed = 0
  let done = 0
  for (const [name, file] of sortedByPath(files)) {
    const { method, compressedSize, chunks } = compress(file)
    const header = { name, nameLength: Buffer.byteLength(name), file, method, compressedSize }
    writeCentralHeader(index, header, flushed + block.length)
    writeLocalHeader(block, header)
    done++
    for (const chunk of chunks) {
      if (block.bytes(chunk).length < FLUSH_BYTES) continue
      flushed += block.length
      yield block.take()
      onProgress?.(done)
    }
  }
  writeEndRecords(index, done, index.length, flushed + block.length)
  yield block.take()
  yield index.take()
}

function compress(file: PackFile): { method: number; compressedSize: number; chunks: Iterable<Uint8Array> } {
  if (file instanceof ZipEntry) {
    const { method, compressedSize } = file.header
    const chunks = compressedSize < FLUSH_BYTES ? [file.compressed()] : file.compressedChunks()
    return { method, compressedSize, chunks }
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

interface Header {
  readonly name: string
  readonly nameLength: number
  readonly file: PackFile
  readonly method: number
  readonly compressedSize: number
}

/** From the version needed to the name's length, both headers are alike. */
function writeSharedFields(out: ByteWriter, { nameLength, file, method, compressedSize }: Header): void {
  if (nameLength > MAX_16) throw new RangeError(`A name of ${nameLength} bytes does not fit in a zip`)
  out.uint16(VERSION.plain).uint16(FLAG.utf8Name).uint16(method).uint16(DOS_TIME).uint16(DOS_DATE)
  out.uint32(file.crc32).uint32(compressedSize).uint32(file.size).uint16(nameLength)
}

function writeLocalHeader(out: ByteWriter, header: Header): void {
  writeSharedFields(out.uint32(SIGNATURE.localHeader), header)
  out.uint16(0) // No extra field.
  out.text(header.name, header.nameLength)
}

function writeCentralHeader(out: ByteWriter, header: Header, offset: number): void {
  const isFar = offset >= MAX_32
  writeSharedFields(out.uint32(SIGNATURE.centralHeader).uint16(VERSION.zip64), header)
  out.uint16(isFar ? 12 : 0) // The extra field's length.
  out.uint16(0).uint16(0).uint16(0).uint32(0) // No comment, the first disk, and no attributes of either kind.
  out.uint32(Math.min(offset, MAX_32)).text(header.name, header.nameLength)
  if (isFar) out.uint16(ZIP64_EXTRA_ID).uint16(8).uint64(offset)
}

/** The zeros are disk numbers and, at the very end, the length of a comment. */
function writeEndRecords(out: ByteWriter, entries: number, indexLength: number, indexOffset: number): void {
  if (entries >= MAX_16 || indexOffset >= MAX_32) {
    out.uint32(SIGNATURE.end64).uint64(LENGTH.end64 - 12)
    out.uint16(VERSION.zip64).uint16(VERSION.zip64).uint32(0).uint32(0)
    out.uint64(entries).uint64(entries).uint64(indexLength).uint64(indexOffset)
    const end64Offset = indexOffset + indexLength
    out.uint32(SIGNATURE.end64Locator).uint32(0).uint64(end64Offset).uint32(DISKS)
  }
  const listed = Math.min(entries, MAX_16)
  out.uint32(SIGNATURE.end).uint16(0).uint16(0).uint16(listed).uint16(listed)
  out.uint32(indexLength).uint32(Math.min(indexOffset, MAX_32)).uint16(0)
}
