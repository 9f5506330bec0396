import { asNumber, ExactNumber, type Json } from '#shared/json/value.ts'

export type NumberSuffix = 'b' | 's' | 'L' | 'f' | 'd'

/** A number of any NBT type but int. To code that reads `Json` it is a number like any other. */
export class TypedNumber extends ExactNumber {
  readonly suffix: NumberSuffix

  /** `text` is a JSON number. */
  constructor(text: string, suffix: NumberSuffix) {
    super(text)
    this.suffix = suffix
  }
}

class ByteArray extends Array<Json> {}
export class IntArray extends Array<Json> {}
class LongArray extends Array<Json> {}

/** By the letter in `[I;1,2]`. They are subclasses so that `map` and `cloneJson` keep the type. */
export const TYPED_ARRAYS: ReadonlyMap<string, new () => Json[]> = new Map([
  ['B', ByteArray],
  ['I', IntArray],
  ['L', LongArray],
])

/** NBT has no booleans, so a command may write `false` as `0b`. */
export function isFalse(value: Json | undefined): boolean {
  return value === false || asNumber(value) === 0
}

export function fitsInt(value: bigint): boolean {
  return BigInt.asIntN(32, value) === value
}

const INTEGER = /^([+-]?)(0x[\da-f_]+|0b[01][01_]*|0|[1-9][\d_]*)(?:([su])?([bsil]))?$/i
const DECIMAL = /^([+-]?(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d[\d_]*)?)([fd])?$/i
const INTEGER_TYPES: Readonly<Record<string, readonly [bits: number, suffix?: NumberSuffix]>> = {
  b: [8, 'b'],
  s: [16, 's'],
  l: [64, 'L'],
}
const LONGEST_NUMBER = 400

/** Undefined for a word that is no number, or too large for its type: older versions read those as strings. */
export function readNumber(word: string): number | TypedNumber | undefined {
  if (!/^[\d.+-]/.test(word) || word.length > LONGEST_NUMBER) return undefined
  return readInteger(word) ?? readDecimal(word)
}

function readInteger(word: string): number | TypedNumber | undefined {
  const [, sign, written, signedness, type = ''] = INTEGER.exec(word.toLowerCase()) ?? []
  const digits = written?.replaceAll('_', '')
  if (!digits || digits === '0x') return undefined
  const [bits, suffix] = INTEGER_TYPES[type] ?? [32]
  const value = sign === '-' ? -BigInt(digits) : BigInt(digits)
  const unsigned = signedness ? signedness === 'u' : /^0[xb]/.test(digits)
  if ((unsigned ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value)) !== value) return undefined
  const stored = BigInt.asIntN(bits, value)
  return suffix ? new TypedNumber(String(stored), suffix) : Number(stored)
}

function readDecimal(word: string): TypedNumber | undefined {
  const [, digits, suffix] = DECIMAL.exec(word.toLowerCase()) ?? []
  if (!digits || !(suffix || /[.e]/.test(digits))) return undefined
  const value = Number(digits.replaceAll('_', ''))
  return Number.isFinite(value) ? new TypedNumber(String(value), suffix === 'f' ? 'f' : 'd') : undefined
}
