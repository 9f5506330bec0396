import { encode } from 'fast-png'
import art from '#resources/templates/textures.json' with { type: 'json' }
import { memoryFile, type PackFile } from '#shared/pack/files.ts'
import { Refusal } from '#shared/problem.ts'

// Pixel art that takes any colour. In a template, 1 to 5 are that colour from dark to light, a letter is one of the
// fixed colours, and a dot is clear. This runs in the page as well as in the backend.

export type TemplateName = keyof typeof art.templates

/** Those that make sense as an item's picture, for a picker. */
export const ITEM_TEMPLATES = (Object.keys(art.templates) as TemplateName[]).filter(
  (name) => !/^(layer_|crop_|placeholder)/.test(name),
)

/** How far each shade lies towards black (negative) or white. */
const SHADES: Readonly<Record<string, number>> = { 1: -0.62, 2: -0.3, 3: 0, 4: 0.3, 5: 0.65 }
const FIXED_COLORS: Readonly<Record<string, string>> = art.colors

function channelsOf(color: string): number[] {
  if (!/^#[0-9a-f]{6}$/i.test(color))
    throw new Refusal('bad-color', `“${color}” is not a colour.`, 'Write it like #e0115f.')
  return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16))
}

/** The template as a PNG in `color`, which is `#rrggbb`. */
export function tintedTexture(template: TemplateName, color: string): PackFile {
  const rows = art.templates[template]
  const tint = channelsOf(color)
  const pixels = [...rows.join('')].flatMap((symbol) => {
    const [shade, fixed] = [SHADES[symbol], FIXED_COLORS[symbol]]
    if (fixed) return [...channelsOf(fixed), 255]
    if (shade === undefined) return [0, 0, 0, 0]
    return [...tint.map((level) => Math.round(level + shade * (shade < 0 ? level : 255 - level))), 255]
  })
  return memoryFile(
    encode({ width: rows[0]?.length ?? 0, height: rows.length, data: Uint8Array.from(pixels) }),
  )
}

let placeholder: PackFile | undefined

export function placeholderTexture(): PackFile {
  return (placeholder ??= tintedTexture('placeholder', '#000000'))
}
