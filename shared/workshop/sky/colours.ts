import type { PlainJson } from '../model/values.ts'

/** Each from 0 to 255. */
type Channels = readonly [alpha: number, red: number, green: number, blue: number]

/** Reads every spelling that the game's files use: `#rrggbb`, `#aarrggbb`, a packed number or fractions. */
export function channelsOf(colour: PlainJson): Channels {
  if (Array.isArray(colour)) {
    const [blue = 0, green = 0, red = 0, alpha = 255] = colour.map((each) => Number(each) * 255).reverse()
    return [alpha, red, green, blue]
  }
  const packed = typeof colour === 'string' ? parseInt(colour.slice(1).padStart(8, 'f'), 16) : Number(colour)
  return [packed >>> 24, (packed >>> 16) & 255, (packed >>> 8) & 255, packed & 255]
}

export function hexOf(channels: readonly number[], withAlpha: boolean): string {
  const digits = channels.map((each) =>
    Math.max(0, Math.min(255, Math.floor(each + 1e-6)))
      .toString(16)
      .padStart(2, '0'),
  )
  return `#${digits.slice(withAlpha ? 0 : 1).join('')}`
}

function hasAlpha(colour: PlainJson): boolean {
  return typeof colour === 'string' && colour.length === 9
}

/** Channel by channel. The result has an alpha if `base` has one. */
export function combineColours(
  base: PlainJson,
  other: PlainJson,
  combine: (base: number, other: number, isAlpha: boolean) => number,
): string {
  const others = channelsOf(other)
  const channels = channelsOf(base).map((each, index) => combine(each, others[index] ?? 0, index === 0))
  return hexOf(channels, hasAlpha(base))
}

export function mixColours(from: PlainJson, to: PlainJson, share: number): string {
  return combineColours(from, to, (a, b) => a + share * (b - a))
}

/** Lays `top` over `base`, as an image editor does. */
export function paintOver(base: PlainJson, top: PlainJson): string {
  const [[baseAlpha], [topAlpha]] = [channelsOf(base), channelsOf(top)]
  const alpha = topAlpha + (baseAlpha * (255 - topAlpha)) / 255
  const share = alpha === 0 ? 0 : topAlpha / alpha
  return combineColours(base, top, (a, b, isAlpha) => (isAlpha ? alpha : a + share * (b - a)))
}

export function fadeToGrey(base: PlainJson, brightness: number, factor: number): string {
  const [alpha, red, green, blue] = channelsOf(base)
  const grey = brightness * (0.3 * red + 0.59 * green + 0.11 * blue)
  return mixColours(base, hexOf([alpha, grey, grey, grey], true), factor)
}

/** The web puts the alpha last. */
export function cssColour(colour: PlainJson): string {
  const [alpha, red, green, blue] = channelsOf(colour)
  return hexOf([red, green, blue, alpha], true)
}
