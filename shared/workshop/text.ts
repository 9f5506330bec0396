import { plainText } from '#shared/game/text.ts'
import { parseJson, type QuirkKind } from '#shared/json/parse.ts'
import { isObject, type Json } from '#shared/json/value.ts'
import { textComponent, textSchema, toPlain, type PlainJson, type Text } from './model/values.ts'

const FORGIVEN: readonly QuirkKind[] = [
  'single-quotes',
  'escaped-quote',
  'keyword-case',
  'raw-control-character',
]

/** Before 1.21.5 a text component was stored as JSON inside a string. Any other string is the text itself. */
export function unwrapText(value: Json): Json {
  if (typeof value !== 'string' || !/^\s*[[{"']/.test(value)) return value
  const parsed = parseJson(value)
  if (!parsed.ok || parsed.quirks.some(({ kind }) => !FORGIVEN.includes(kind))) return value
  const parts = Array.isArray(parsed.value) ? parsed.value : [parsed.value]
  return parts.length > 0 && parts.every((part) => typeof part === 'string' || typeof part === 'object')
    ? parsed.value
    : value
}

/** A text component as a form's fields where they can express it. */
export function textFrom(component: Json): Text {
  if (typeof component === 'string') return { text: component }
  const styled =
    isObject(component) && !('rich' in component) ? textSchema.safeParse(component).data : undefined
  return styled ?? { text: plainText(component), rich: toPlain(component) }
}

/** Left alone the game shows lore in purple italics, which few want. */
const LORE_STYLE = { color: 'gray', italic: false }

/** A line of lore as the game gets it, for the tooltip preview too. */
export function loreComponent(line: Text): PlainJson {
  const { color = LORE_STYLE.color, italic = LORE_STYLE.italic } = line
  return textComponent({ ...line, color, italic })
}

/** The reverse of `loreComponent`. */
export function loreFrom(component: Json): Text {
  const line = textFrom(component)
  return line.rich === undefined ? { color: 'dark_purple', italic: true, ...line } : line
}
