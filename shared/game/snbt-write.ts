import { ExactNumber, isObject, type Json } from '#shared/json/value.ts'
import { fitsInt, TYPED_ARRAYS, TypedNumber } from './snbt-value.ts'
import { isAtLeast, type GameVersion } from './versions.ts'

/** One line of NBT that `game` reads in a command. NBT has no null, so those members are left out. */
export function formatSnbt(value: Json, game: GameVersion): string {
  if (typeof value === 'string') return quoteSnbt(value, game)
  if (isNumber(value)) return formatTypedNumber(value)
  if (Array.isArray(value)) return formatList(value, game)
  if (!isObject(value)) return String(value ?? '{}')
  const members = Object.entries(value)
    .filter(([, member]) => member !== null)
    .map(
      ([key, member]) => `${/^[\w.+-]+$/.test(key) ? key : quoteSnbt(key, game)}:${formatSnbt(member, game)}`,
    )
  return `{${members.join(',')}}`
}

/**
 * A string that stays one piece of text inside a command. From 1.21.5 that holds in a macro line and in chat too.
 * Earlier versions have no escape but for the quote and the backslash, so there a control character becomes a
 * space; their text components are JSON inside the string, which has its own escapes.
 */
export function quoteSnbt(text: string, game: GameVersion): string {
  const quote = text.includes('"') && !text.includes("'") ? "'" : '"'
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`)
  const safe = isAtLeast(game, '1.21.5')
    ? escaped.replace(/[\p{Cc}\p{Cs}\u2028\u2029§]|\$(?=\()/gu, escapeCharacter)
    : escaped.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
  return quote + safe + quote
}

function escapeCharacter(character: string): string {
  return character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

function isNumber(value: Json): value is number | ExactNumber {
  return typeof value === 'number' || value instanceof ExactNumber
}

function digitsOf(value: number | ExactNumber): string {
  return typeof value === 'number' ? String(value) : value.text
}

function formatTypedNumber(value: number | ExactNumber): string {
  const digits = digitsOf(value)
  if (value instanceof TypedNumber) return digits + value.suffix
  if (!/^-?\d+$/.test(digits)) return `${digits}d`
  const whole = BigInt(digits)
  if (fitsInt(whole)) return digits
  return digits + (BigInt.asIntN(64, whole) === whole ? 'L' : 'd')
}

function formatList(list: Json[], game: GameVersion): string {
  const type = [...TYPED_ARRAYS].find(([, TypedArray]) => list instanceof TypedArray)?.[0]
  const members = [...list].filter((member) => member !== null)
  const written = members.map((member) => formatSnbt(member, game))
  // JSON's [1, 0.5] is one list of doubles. Written as an int and a double, versions before 1.21.5 refuse it.
  const untyped = members.filter(isNumber).filter((member) => !(member instanceof TypedNumber))
  const doubles = untyped.length === members.length && written.some((member) => member.endsWith('d'))
  return `[${type ? `${type};` : ''}${(doubles ? untyped.map((member) => `${digitsOf(member)}d`) : written).join(',')}]`
}
