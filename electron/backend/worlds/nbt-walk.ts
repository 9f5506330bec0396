import { LIMITS } from '#shared/limits.ts'

const TAG = { end: 0, string: 8, list: 9, compound: 10 }
/** By tag type: the width of each number, and of one element of each array. */
const NUMBER_BYTES: Readonly<Record<number, number>> = { 1: 1, 2: 2, 3: 4, 4: 8, 5: 4, 6: 8 }
const ELEMENT_BYTES: Readonly<Record<number, number>> = { 7: 1, 11: 4, 12: 8 }

/** A tag of one byte becomes an object of about forty, so the size limit alone would not bound memory. */
const MAX_TAGS = 4_000_000

/** Where a compound's content lies in the bytes, its closing tag included. */
export interface Span {
  readonly start: number
  readonly end: number
}

/**
 * Checks that `bytes` is well-formed NBT within the limits, without building anything, and finds the
 * compound at `path`. nbtify trusts the lengths it reads: a negative one sends it round in a circle for ever.
 */
export function walkNbt(bytes: Buffer, path: readonly string[] = []): Span | undefined {
  let at = 0
  let tags = 0
  let found: Span | undefined

  function take(length: number): number {
    if (length < 0 || at + length > bytes.length) throw new Error('it is cut off or garbled')
    at += length
    return at - length
  }
  const byte = (): number => bytes.readUInt8(take(1))
  const int = (): number => bytes.readInt32BE(take(4))
  const text = (): string => bytes.toString('latin1', take(bytes.readUInt16BE(take(2))), at)

  /** `rest` is what remains of `path`, or undefined off the path. */
  function tag(type: number, depth: number, rest?: readonly string[]): void {
    if (depth > LIMITS.documentDepth) throw new Error('it is nested too deeply')
    if (++tags > MAX_TAGS) throw new Error('it holds too many values')
    const number = NUMBER_BYTES[type]
    const element = ELEMENT_BYTES[type]
    if (number) take(number)
    else if (element) take(int() * element)
    else if (type === TAG.string) text()
    else if (type === TAG.list) list(depth)
    else if (type === TAG.compound) compound(depth, rest)
    else throw new Error('it holds an unknown kind of value')
  }

  function list(depth: number): void {
    const type = byte()
    for (let left = int(); left > 0; left--) tag(type, depth + 1)
  }

  function compound(depth: number, rest?: readonly string[]): void {
    const start = at
    for (let type = byte(); type !== TAG.end; type = byte()) {
      const name = text()
      tag(type, depth + 1, rest?.[0] === name ? rest.slice(1) : undefined)
    }
    if (rest?.length === 0) found = { start, end: at }
  }

  if (byte() !== TAG.compound) throw new Error('it is not NBT')
  text()
  compound(1, path)
  return found
}
