import zlib from 'node:zlib'
import type { PackFile } from '#shared/pack/files.ts'
import { Refusal } from '#shared/problem.ts'
import { FLAG, LENGTH, METHOD, SIGNATURE } from './format.ts'
import type { ByteSource } from './source.ts'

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

const CHUNK = 4 * 1024 * 1024

export function damagedZip(source: ByteSource, cause: string): Refusal {
  return new Refusal('zip-damaged', `${source.label} is damaged: ${cause}.`, 'Download it again.')
}

export class ZipEntry implements PackFile {
  readonly header: EntryHeader
  readonly size: number
  readonly crc32: number
  private readonly source: ByteSource

  constructor(source: ByteSource, header: EntryHeader) {
    this.source = source
    this.header = header
    this.size = header.size
    this.crc32 = header.crc32
  }

  read(): Uint8Array {
    const packed = this.source.read(this.dataOffset(), this.header.compressedSize)
    const bytes = this.header.method === METHOD.stored ? packed : this.inflate(packed)
    if (bytes.length !== this.size || zlib.crc32(bytes) !== this.crc32)
      throw this.damaged('fails its checksum')
    return bytes
  }

  /** The data as it lies in the archive, in pieces of bounded size. */
  *compressedChunks(): Generator<Buffer> {
    const start = this.dataOffset()
    for (let done = 0; done < this.header.compressedSize; done += CHUNK) {
      yield this.source.read(start + done, Math.min(CHUNK, this.header.compressedSize - done))
    }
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
  }

  private damaged(cause: string): Refusal {
    return damagedZip(this.source, `${this.header.name} ${cause}`)
  }
}
