/**
 * Little-endian fields appended to one growing buffer. An archive has several records for each of its files, and a
 * `Buffer` apiece would cost more than copying the files does.
 */
export class ByteWriter {
  length = 0
  private buffer: Buffer
  private view: DataView

  constructor(capacity = 64 * 1024) {
    this.buffer = Buffer.allocUnsafeSlow(capacity)
    this.view = new DataView(this.buffer.buffer)
  }

  uint16(value: number): this {
    const at = this.advance(2)
    this.view.setUint16(at, value, true)
    return this
  }

  uint32(value: number): this {
    // A DataView would wrap the value around without a word.
    if (value > 0xffffffff) throw new RangeError(`${value} does not fit in 32 bits`)
    const at = this.advance(4)
    this.view.setUint32(at, value, true)
    return this
  }

  uint64(value: number): this {
    const at = this.advance(8)
    this.view.setBigUint64(at, BigInt(value), true)
    return this
  }

  bytes(bytes: Uint8Array): this {
    const at = this.advance(bytes.length)
    this.buffer.set(bytes, at)
    return this
  }

  /** `length` is that of the text in UTF-8. */
  text(text: string, length: number): this {
    const at = this.advance(length)
    this.buffer.write(text, at)
    return this
  }

  /** Starts afresh. What it gives is overwritten by the next write. */
  take(): Buffer {
    const written = this.buffer.subarray(0, this.length)
    this.length = 0
    return written
  }

  /** Makes room, which may replace the buffer, and says where the room begins. */
  private advance(length: number): number {
    const at = this.length
    this.length += length
    if (this.length > this.buffer.length) {
      const larger = Buffer.allocUnsafeSlow(2 * this.length)
      this.buffer.copy(larger, 0, 0, at)
      this.buffer = larger
      this.view = new DataView(larger.buffer)
    }
    return at
  }
}
