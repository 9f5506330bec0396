/** The pages of an Ogg Vorbis file of this length, with no sound in them. */
export function silentOgg(seconds: number, channels = 1, codec = '\x01vorbis'): Uint8Array {
  const rate = 44_100
  const header = Buffer.alloc(30)
  header.write(codec, 'latin1')
  header.writeUInt8(channels, 11)
  header.writeUInt32LE(rate, 12)
  const page = (samples: number, body: Buffer) => {
    const head = Buffer.alloc(28)
    head.write('OggS')
    head.writeBigInt64LE(BigInt(samples), 6)
    head.set([1, body.length], 26)
    return Buffer.concat([head, body])
  }
  return Buffer.concat([
    page(0, header),
    page(-1, Buffer.from('OggS')),
    page(seconds * rate, Buffer.alloc(9)),
  ])
}
