import fs from 'node:fs'
import zlib from 'node:zlib'
import { LIMITS } from '#shared/limits.ts'
import { changedWhileRead, chunksOf, FileSource } from './source.ts'
import type { StoredFile } from './stored-file.ts'

/** A file of a pack that is a folder. Every read gives the same content as the first, or refuses. */
export class DiskFile implements StoredFile {
  readonly path: string
  readonly size: number
  kept: Uint8Array | undefined
  private checksum: number | undefined

  constructor(path: string, size: number) {
    this.path = path
    this.size = size
  }

  get crc32(): number {
    this.checksum ??=
      this.size <= LIMITS.documentBytes
        ? zlib.crc32(this.read())
        : this.stream().reduce((crc32, chunk) => zlib.crc32(chunk, crc32), 0)
    return this.checksum
  }

  read(): Uint8Array {
    if (this.kept) return this.kept
    const bytes = fs.readFileSync(this.path)
    this.verify(bytes.length, zlib.crc32(bytes))
    return bytes
  }

  *stream(): Generator<Buffer> {
    const source = new FileSource(this.path)
    let crc32 = 0
    for (const chunk of chunksOf(source)) {
      crc32 = zlib.crc32(chunk, crc32)
      yield chunk
    }
    this.verify(source.size, crc32)
  }

  private verify(size: number, crc32: number): void {
    this.checksum ??= crc32
    if (size !== this.size || crc32 !== this.checksum) throw changedWhileRead(this.path)
  }
}
