import { asArray, asString, ExactNumber, isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { isAtLeast, type GameVersion } from './versions.ts'

export interface TextStyle {
  /** `#rrggbb`. */
  readonly color?: string
  readonly bold?: boolean
  readonly italic?: boolean
  readonly underlined?: boolean
  readonly strikethrough?: boolean
}

export interface TextSpan extends TextStyle {
  readonly text: string
}

export type Translate = (key: string) => string | undefined

/** In the order of their codes, `§0` to `§f`. */
export const TEXT_COLORS: ReadonlyMap<string, string> = new Map([
  ['black', '#000000'],
  ['dark_blue', '#0000aa'],
  ['dark_green', '#00aa00'],
  ['dark_aqua', '#00aaaa'],
  ['dark_red', '#aa0000'],
  ['dark_purple', '#aa00aa'],
  ['gold', '#ffaa00'],
  ['gray', '#aaaaaa'],
  ['dark_gray', '#555555'],
  ['blue', '#5555ff'],
  ['green', '#55ff55'],
  ['aqua', '#55ffff'],
  ['red', '#ff5555'],
  ['light_purple', '#ff55ff'],
  ['yellow', '#ffff55'],
  ['white', '#ffffff'],
])

const FLAG_CODES = { l: 'bold', m: 'strikethrough', n: 'underlined', o: 'italic' } as const

/** Flattens a text component, `§` codes included, into runs of styled text. */
export function textSpans(component: Json | undefined, translate?: Translate): TextSpan[] {
  return spansOf(component ?? '', {}, translate).filter((span) => span.text !== '')
}

export function plainText(component: Json | undefined, translate?: Translate): string {
  return textSpans(component, translate)
    .map((span) => span.text)
    .join('')
}

function spansOf(component: Json, inherited: TextStyle, translate?: Translate): TextSpan[] {
  if (Array.isArray(component)) {
    // The first element of a list is the parent of the rest.
    const [first = '', ...rest] = component
    const style = isObject(first) ? styleOf(first, inherited) : inherited
    return [
      ...spansOf(first, inherited, translate),
      ...rest.flatMap((part) => spansOf(part, style, translate)),
    ]
  }
  if (component instanceof ExactNumber) return legacySpans(component.text, inherited)
  if (!isObject(component)) return legacySpans(String(component ?? ''), inherited)
  const style = styleOf(component, inherited)
  const extra = (asArray(component.extra) ?? []).flatMap((part) => spansOf(part, style, translate))
  return [...contentSpans(component, style, translate), ...extra]
}

function contentSpans(component: JsonObject, style: TextStyle, translate?: Translate): TextSpan[] {
  const key = asString(component.translate)
  if (key === undefined) return spansOf(component.text ?? component.keybind ?? '', style, translate)
  const template = translate?.(key) ?? asString(component.fallback) ?? key
  const values = asArray(component.with) ?? []
  const used = new Set<number>()
  let next = 0
  return template.split(/(%(?:\d+\$)?s|%%)/).flatMap((piece, index) => {
    if (index % 2 === 0 || piece === '%%') return legacySpans(piece === '%%' ? '%' : piece, style)
    const position = piece === '%s' ? next++ : parseInt(piece.slice(1)) - 1
    // Nested repeats would double the text at every level, so a repeat is shown only when it is a plain string.
    const value = used.has(position) ? asString(values[position]) : values[position]
    used.add(position)
    return spansOf(value ?? '', style, translate)
  })
}

function styleOf(component: JsonObject, inherited: TextStyle): TextStyle {
  const name = asString(component.color) ?? ''
  const color = /^#[0-9a-f]{6}$/i.test(name) ? name : TEXT_COLORS.get(name)
  let style = color ? { ...inherited, color } : inherited
  for (const flag of Object.values(FLAG_CODES)) {
    if (typeof component[flag] === 'boolean') style = { ...style, [flag]: component[flag] }
  }
  return style
}

function legacySpans(text: string, base: TextStyle): TextSpan[] {
  const [plain = '', ...coded] = text.split('§')
  let style = base
  return [
    { ...base, text: plain },
    ...coded.map((piece) => {
      style = applyCode(piece.charAt(0).toLowerCase(), style, base)
      return { ...style, text: piece.slice(1) }
    }),
  ]
}

function applyCode(code: string, style: TextStyle, base: TextStyle): TextStyle {
  if (/[0-9a-f]/.test(code)) return { color: [...TEXT_COLORS.values()][parseInt(code, 16)] }
  if (code in FLAG_CODES) return { ...style, [FLAG_CODES[code as keyof typeof FLAG_CODES]]: true }
  return code === 'r' ? base : style
}

/** A text component as an item component holds it: JSON inside a string, until 1.21.5. */
export function storedText(component: Json, game: GameVersion): Json {
  return hasSnbtText(game) ? component : JSON.stringify(component)
}

/** Whether text is written as NBT, with keys such as `click_event`, and no longer as JSON. */
export const hasSnbtText = (game: GameVersion): boolean => isAtLeast(game, '1.21.5')
