import zlib from 'node:zlib'
import { asObject } from '#shared/json/value.ts'
import { LIMITS } from '#shared/limits.ts'
import { jsonFile, memoryFile, readJson } from '#shared/pack/files.ts'
import { Refusal } from '#shared/problem.ts'
import { formatSize } from '#shared/words.ts'
import { oggInfo, pngSize } from '#shared/workshop/media.ts'

const MOST_PIXELS = 4096 ** 2
const FIRST_CHUNK = 8

export async function receiveBytes(name: string, body: AsyncIterable<Uint8Array> | null): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of body ?? []) {
    size += chunk.length
    if (size <= LIMITS.documentBytes) chunks.push(chunk)
  }
  if (size <= LIMITS.documentBytes) return Buffer.concat(chunks)
  const message = `${name} is larger than ${formatSize(LIMITS.documentBytes)}.`
  throw new Refusal('file-too-large', message, 'Use a smaller file.')
}

/** The bytes to store for a user's file. Refuses one that is not what its name says, or that the game cannot use. */
export function checkedUpload(name: string, bytes: Buffer): Uint8Array {
  const extension = name.toLowerCase().split('.').at(-1)
  if (extension === 'mcmeta') return checkedAnimation(name, bytes)
  if (extension === 'png') checkPicture(name, bytes)
  else if (extension === 'ogg') checkSound(name, bytes)
  else if (extension !== 'json') {
    const remedy = 'Pictures must be .png files, and sounds .ogg files.'
    throw new Refusal('unusable-file', `Minecraft cannot use ${name}.`, remedy)
  }
  return bytes
}

function checkPicture(name: string, bytes: Buffer): void {
  const flaw = pictureFlaw(bytes)
  const remedy = 'Open it in a paint program and save it as PNG. The game’s own pictures are 16 by 16 pixels.'
  if (flaw) throw new Refusal('bad-picture', `${name} ${flaw}.`, remedy)
}

function pictureFlaw(bytes: Buffer): string | undefined {
  const size = pngSize(bytes)
  if (!size) return 'is not a PNG picture, whatever its name says'
  const { width, height } = size
  if (width * height > MOST_PIXELS) return `is ${width} by ${height} pixels, far too large for a texture`
  const pixels: Buffer[] = []
  let type = ''
  for (let at = FIRST_CHUNK; at + 12 <= bytes.length && type !== 'IEND';) {
    const end = at + 8 + bytes.readUInt32BE(at)
    type = bytes.toString('latin1', at + 4, at + 8)
    if (type === 'IDAT') pixels.push(bytes.subarray(at + 8, end))
    at = end + 4
  }
  // At most eight bytes a pixel, and a byte for each row of each pass.
  const whole = type === 'IEND' && unpacks(Buffer.concat(pixels), width * height * 9 + 64)
  return whole && width * height > 0 ? undefined : 'is damaged or cut short'
}

function unpacks(compressed: Buffer, maxOutputLength: number): boolean {
  try {
    return zlib.inflateSync(compressed, { maxOutputLength }).length > 0
  } catch {
    return false
  }
}

function checkSound(name: string, bytes: Buffer): void {
  if (oggInfo(bytes)) return
  const message = `${name} is not an Ogg Vorbis sound, the only kind that Minecraft plays.`
  throw new Refusal('bad-sound', message, 'Export it as Ogg Vorbis from a sound program such as Audacity.')
}

/** Written anew, because the game reads neither comments nor UTF-16. */
function checkedAnimation(name: string, bytes: Buffer): Uint8Array {
  const parsed = readJson(memoryFile(bytes))
  if (parsed.ok && asObject(parsed.value)) return jsonFile(parsed.value).read()
  const cause = parsed.ok ? 'it holds no settings' : `at line ${parsed.line}, ${parsed.reason}`
  throw new Refusal('bad-animation', `${name} cannot be read: ${cause}.`, 'Correct it, or leave it out.')
}
