// Reads only the headers of the user's pictures and sounds.

const startsWith = (bytes: Uint8Array, text: string, at = 0): boolean =>
  [...text].every((character, index) => bytes[at + index] === character.charCodeAt(0))

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

/** Undefined for anything but a PNG, such as a JPEG that was renamed. */
export function pngSize(bytes: Uint8Array): { width: number; height: number } | undefined {
  if (bytes.length < 24 || !startsWith(bytes, '\x89PNG\r\n\x1a\n') || !startsWith(bytes, 'IHDR', 12))
    return undefined
  return { width: viewOf(bytes).getUint32(16), height: viewOf(bytes).getUint32(20) }
}

export interface OggInfo {
  readonly seconds: number
  readonly channels: number
}

/** Offsets within an Ogg page, and within Vorbis's first packet. */
const PAGE = { samples: 6, segmentCount: 26, header: 27 }
const VORBIS = { channels: 11, sampleRate: 12, length: 16 }

/** Undefined for anything but Ogg Vorbis, the one format that the game plays. */
export function oggInfo(bytes: Uint8Array): OggInfo | undefined {
  const view = viewOf(bytes)
  const packet = PAGE.header + (bytes[PAGE.segmentCount] ?? 0)
  if (bytes.length < packet + VORBIS.length || !startsWith(bytes, '\x01vorbis', packet)) return undefined

  // Each page says how many samples there are up to its end, or -1 if no packet ends in it.
  let samples = 0n
  for (let at = 0; at + PAGE.header <= bytes.length && startsWith(bytes, 'OggS', at);) {
    const soFar = view.getBigInt64(at + PAGE.samples, true)
    if (soFar > samples) samples = soFar
    const segments = bytes.subarray(
      at + PAGE.header,
      at + PAGE.header + view.getUint8(at + PAGE.segmentCount),
    )
    at += PAGE.header + segments.length + segments.reduce((sum, size) => sum + size, 0)
  }
  const rate = view.getUint32(packet + VORBIS.sampleRate, true)
  if (samples === 0n || rate === 0) return undefined
  return { seconds: Number(samples) / rate, channels: view.getUint8(packet + VORBIS.channels) }
}
