import { pipeline, Readable } from 'node:stream'
import zlib from 'node:zlib'
import { Refusal } from '#shared/problem.ts'
import { FLAG, LENGTH, METHOD, SIGNATURE } from './format.ts'
import { chunksOf, type ByteSource } from './source.ts'
import type { StoredFile } from './stored-file.ts'

export interface EntryHeader {
  readonly name: string
  readonly flags: number
  readonly method: number
  readonly crc32: number
  readonly compressedSize: number
  readonly size: number
  readonly offset: number
  readonly unixMode: number
}

/** Deflate cannot do better, so an entry that claims more is lying. */
const BEST_RATIO = 1032

export function damagedZip(source: ByteSource, cause: string): Refusal {
  return new Refusal('zip-damaged', `${source.label} is damaged: ${cause}.`, 'Download it again.')
}

export class ZipEntry implements StoredFile {
  readonly header: EntryHeader
  readonly size: number
  readonly crc32: number
  private readonly source: ByteSource
  private dataStart: number | undefined
  kept: Uint8Array | undefined

  constructor(source: ByteSource, header: EntryHeader) {
    this.source = source
    this.header = header
    this.size = header.size
    this.crc32 = header.crc32
  }

  read(): Uint8Array {
    if (this.kept) return this.kept
    const packed = this.compressed()
    const bytes = this.header.method === METHOD.stored ? packed : this.inflate(packed)
    this.verify(bytes.length, zlib.crc32(bytes))
    return bytes
  }

  async *stream(): AsyncGenerator<Uint8Array> {
    let size = 0
    let crc32 = 0
    for await (const chunk of this.unpackedChunks()) {
      size += chunk.length
      if (size > this.size) break
      crc32 = zlib.crc32(chunk, crc32)
      yield chunk
    }
    this.verify(size, crc32)
  }

  /** The data as it lies in the archive. */
  compressed(): Buffer {
    return this.source.read(this.dataOffset(), this.header.compressedSize)
  }

  /** The same, in pieces of bounded size. */
  compressedChunks(): Iterable<Buffer, void> {
    return chunksOf(this.source, this.dataOffset(), this.header.compressedSize)
  }

  private async *unpackedChunks(): AsyncGenerator<Buffer, void> {
    const packed = this.compressedChunks()
    if (this.header.method === METHOD.stored) return yield* packed
    const inflater = zlib.createInflateRaw({ chunkSize: 1024 * 1024 })
    try {
      // A failure on either side surfaces where the inflater is read, so the callback has nothing to do.
      pipeline(Readable.from(packed, { objectMode: false }), inflater, () => undefined)
      yield* inflater as AsyncIterable<Buffer, void>
    } catch (error) {
      throw error instanceof Refusal ? error : this.damaged('cannot be unpacked')
    }
  }

  private verify(size: number, crc32: number): void {
    if (size !== this.size || crc32 !== this.crc32) throw this.damaged('fails its checksum')
  }

  private inflate(packed: Buffer): Buffer {
    try {
      // The bound stops an entry that lies about its size; the exact chunk saves an allocation a file.
      return zlib.inflateRawSync(packed, { maxOutputLength: this.size + 1, chunkSize: this.size + 64 })
    } catch {
      throw this.damaged('cannot be unpacked')
    }
  }

  private dataOffset(): number {
    return (this.dataStart ??= this.findData())
  }

  private findData(): number {
    this.requireReadable()
    const local = this.source.read(this.header.offset, LENGTH.localHeader)
    if (local.length < LENGTH.localHeader || local.readUInt32LE(0) !== SIGNATURE.localHeader) {
      throw this.damaged('is not where the index says')
    }
    const start = this.header.offset + LENGTH.localHeader + local.readUInt16LE(26) + local.readUInt16LE(28)
    if (start + this.header.compressedSize > this.source.size) throw this.damaged('is cut off')
    return start
  }

  private requireReadable(): void {
    const { flags, method } = this.header
    if (flags & FLAG.encrypted) {
      const remedy = 'Unpack it with the password, then add the folder.'
      throw new Refusal('zip-password', `${this.source.label} is protected by a password.`, remedy)
    }
    if (method !== METHOD.stored && method !== METHOD.deflated) {
      const message = `${this.source.label} is compressed in a way that Minecraft cannot read.`
      throw new Refusal('zip-method', message, 'Unpack it, then add the folder.')
    }
    const { compressedSize } = this.header
    if (this.size > compressedSize * BEST_RATIO || compressedSize > this.size * 2 + 1024) {
      throw this.damaged('has a size that cannot be right')
    }
  }

  private damaged(cause: string): Refusal {
    return damagedZip(this.source, `${this.header.name} ${cause}`)
  }
}
