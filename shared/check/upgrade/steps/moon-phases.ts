import { convertIndexedToRgb, decode, encode } from 'fast-png'
import { MOON_PHASES } from '#shared/game/moon.ts'
import { memoryFile } from '#shared/pack/files.ts'
import { ignored } from '../note.ts'
import type { Step } from '../step.ts'

const SHEET = 'assets/minecraft/textures/environment/moon_phases.png'
const FOLDER = 'assets/minecraft/textures/environment/celestial/moon/'
const MOST_PIXELS = 8192 * 4096

export const moonPhases: Step = {
  id: 'moon-phases',
  since: '1.21.11',
  kinds: ['resource'],
  pack(pack, site) {
    const sheet = pack.get(SHEET)
    if (!sheet || pack.get(`${FOLDER}full_moon.png`)) return
    const pictures = cut(sheet.read())
    if (!pictures)
      return site.leave(
        SHEET,
        ignored('The moon now has a picture for each phase, and this sheet could not be cut into eight.'),
      )
    pictures.forEach((picture, index) => pack.set(`${FOLDER}${MOON_PHASES[index]}.png`, memoryFile(picture)))
    site.changed(
      SHEET,
      ignored('The sheet of moon phases is cut into the eight pictures that Minecraft now reads.'),
      SHEET,
      FOLDER,
    )
  },
}

function cut(png: Uint8Array): Uint8Array[] | undefined {
  const sheet = read(png)
  if (!sheet || sheet.width % 4 !== 0 || sheet.height % 2 !== 0) return undefined
  const [width, height] = [sheet.width / 4, sheet.height / 2]
  const channels = sheet.data.length / (sheet.width * sheet.height)
  return MOON_PHASES.map((_phase, index) => {
    const data = new Uint8Array(width * height * channels)
    for (let row = 0; row < height; row++) {
      const from = ((Math.floor(index / 4) * height + row) * sheet.width + (index % 4) * width) * channels
      data.set(sheet.data.subarray(from, from + width * channels), row * width * channels)
    }
    return encode({ width, height, channels, data })
  })
}

/** Eight bits to a channel. */
function read(png: Uint8Array): { width: number; height: number; data: Uint8Array } | undefined {
  try {
    const header = new DataView(png.buffer, png.byteOffset, png.length)
    if (header.getUint32(16) * header.getUint32(20) > MOST_PIXELS) return undefined
    const image = decode(png)
    if (image.palette && image.channels === 1) return { ...image, data: convertIndexedToRgb(image) }
    return image.depth < 8
      ? undefined
      : { ...image, data: Uint8Array.from(image.data, (value) => value >> (image.depth - 8)) }
  } catch {
    return undefined
  }
}
