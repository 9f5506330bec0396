import fs from 'node:fs'
import { Refusal } from '#shared/problem.ts'

/** Random access to an archive, so that it never has to fit in memory. */
export interface ByteSource {
  /** What to call it in a message. */
  readonly label: string
  readonly size: number
  /** Shorter than `length` only at the end of the source. The caller must not change the bytes. */
  read(offset: number, length: number): Buffer
}

export function memorySource(label: string, bytes: Uint8Array): ByteSource {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  return { label, size: buffer.length, read: (offset, length) => buffer.subarray(offset, offset + length) }
}

const CHUNK = 4 * 1024 * 1024

export function* chunksOf(source: ByteSource, start = 0, length = source.size): Generator<Buffer> {
  for (let done = 0; done < length; done += CHUNK)
    yield source.read(start + done, Math.min(CHUNK, length - done))
}

const READ_AHEAD = 64 * 1024
const MAX_OPEN_FILES = 64
const openFiles = new Set<FileSource>()

/**
 * Files open on demand and close when the current task ends, so archives need no `close()`.
 * Call this before replacing a file that was just read: Windows will not rename over an open one.
 */
export function closeOpenFiles(): void {
  for (const source of openFiles) source.close()
}

export class FileSource implements ByteSource {
  readonly label: string
  readonly size: number
  private readonly path: string
  private readonly stamp: string
  private descriptor: number | undefined
  private window: Buffer = Buffer.alloc(0)
  private windowOffset = 0

  constructor(path: string, label = path) {
    const stats = fs.statSync(path)
    this.path = path
    this.label = label
    this.size = stats.size
    this.stamp = fileStamp(stats)
  }

  read(offset: number, length: number): Buffer {
    const start = offset - this.windowOffset
    if (start >= 0 && start + length <= this.window.length) return this.window.subarray(start, start + length)
    if (offset >= this.size) return Buffer.alloc(0)
    const buffer = Buffer.allocUnsafe(Math.min(Math.max(length, READ_AHEAD), this.size - offset))
    const bytes = buffer.subarray(0, fs.readSync(this.open(), buffer, 0, buffer.length, offset))
    if (length < READ_AHEAD) {
      this.window = bytes
      this.windowOffset = offset
    }
    return bytes.subarray(0, length)
  }

  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor)
    this.descriptor = undefined
    this.window = Buffer.alloc(0)
    openFiles.delete(this)
  }

  private open(): number {
    if (this.descriptor !== undefined) return this.descriptor
    if (openFiles.size === 0) setImmediate(closeOpenFiles).unref()
    if (openFiles.size >= MAX_OPEN_FILES) openFiles.values().next().value?.close()
    const descriptor = fs.openSync(this.path, 'r')
    if (fileStamp(fs.fstatSync(descriptor)) !== this.stamp) {
      fs.closeSync(descriptor)
      throw changedWhileRead(this.label)
    }
    openFiles.add(this)
    return (this.descriptor = descriptor)
  }
}

export function changedWhileRead(label: string): Refusal {
  return new Refusal('file-changed', `${label} changed while it was being read.`, 'Try again.')
}

/** Differs once a file has been rewritten or replaced. */
export function fileStamp(stats: fs.Stats): string {
  return `${stats.ino}:${stats.size}:${stats.mtimeMs}`
}
