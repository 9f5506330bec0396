import { inflateSync } from 'node:zlib'
import { decode, type DecodedPng } from 'fast-png'
import { asArray, asNumber, dig } from '#shared/json/value.ts'
import { tryReadJson } from '#shared/pack/files.ts'
import type { Assets } from '#shared/pack/items/models.ts'

export type Rgba = readonly [red: number, green: number, blue: number, alpha: number]

export interface Texture {
  /** `u` and `v` run from 0 to 1. */
  at(u: number, v: number): Rgba
}

// Icons are drawn on the main thread, so a picture that would hold it up is passed over.
const MOST_PIXELS = 1024 * 1024
const MOST_BYTES = MOST_PIXELS * 9
const NEEDED_CHUNKS = new Set(['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'])

/** The first frame, if it is animated. Undefined for a picture that is missing, damaged or huge. */
export function readTexture(path: string, assets: Assets): Texture | undefined {
  const file = assets(path)
  const png = file && file.size <= MOST_BYTES ? decodeSafely(Buffer.from(file.read())) : undefined
  if (!png) return undefined
  const animation = dig(tryReadJson(assets(`${path}.mcmeta`)), 'animation')
  const side = Math.min(png.width, png.height)
  const width = animation ? asNumber(dig(animation, 'width')) || side : png.width
  const height = animation ? asNumber(dig(animation, 'height')) || side : png.height
  const first = asArray(dig(animation, 'frames'))?.[0]
  const frame = asNumber(dig(first, 'index') ?? first) ?? 0
  const columns = Math.max(1, Math.floor(png.width / width))
  const within = (fraction: number, size: number): number =>
    Math.max(0, Math.min(size - 1, Math.floor(fraction * size)))
  return {
    at: (u, v) =>
      pixelOf(
        png,
        (frame % columns) * width + within(u, width),
        Math.floor(frame / columns) * height + within(v, height),
      ),
  }
}

/** The decoder unpacks whatever it is given, so it gets only the picture itself, once that is known to be small. */
function decodeSafely(bytes: Buffer): DecodedPng | undefined {
  try {
    const chunks: Buffer[] = []
    const typeOf = (chunk: Buffer): string => chunk.toString('latin1', 4, 8)
    for (let at = 8; at + 12 <= bytes.length;) {
      const chunk = bytes.subarray(at, (at += 12 + bytes.readUInt32BE(at)))
      if (NEEDED_CHUNKS.has(typeOf(chunk))) chunks.push(chunk)
    }
    const headers = chunks.filter((chunk) => typeOf(chunk) === 'IHDR')
    if (headers.some((header) => header.readUInt32BE(8) * header.readUInt32BE(12) > MOST_PIXELS))
      return undefined
    const packed = chunks.filter((chunk) => typeOf(chunk) === 'IDAT').map((chunk) => chunk.subarray(8, -4))
    inflateSync(Buffer.concat(packed), { maxOutputLength: MOST_BYTES })
    return decode(Buffer.concat([bytes.subarray(0, 8), ...chunks]))
  } catch {
    return undefined
  }
}

function pixelOf(
  { data, depth, channels, width, palette, transparency }: DecodedPng,
  x: number,
  y: number,
): Rgba {
  const sample = (channel: number): number => {
    if (depth >= 8) return data[(y * width + x) * channels + channel] ?? 0
    const byte = data[y * Math.ceil((width * depth) / 8) + ((x * depth) >> 3)] ?? 0
    return (byte >> (8 - depth - ((x * depth) % 8))) & (2 ** depth - 1)
  }
  if (palette && channels === 1) {
    const [red = 0, green = 0, blue = 0, alpha = 255] = palette[sample(0)] ?? []
    return [red, green, blue, alpha]
  }
  const level = (channel: number): number => (sample(channel) * 255) / (2 ** depth - 1)
  const isKeyedOut = transparency?.every((key, channel) => key === sample(channel))
  const opaque = isKeyedOut ? 0 : 255
  const alpha = channels % 2 === 0 ? level(channels - 1) : opaque
  return channels < 3 ? [level(0), level(0), level(0), alpha] : [level(0), level(1), level(2), alpha]
}
