import { asNumber, asString, setKey, type Json, type JsonObject } from '#shared/json/value.ts'
import { LIMITS } from '#shared/limits.ts'
import { IntArray, readNumber, TYPED_ARRAYS } from './snbt-value.ts'

export type ParsedSnbt =
  | { readonly ok: true; readonly value: Json; readonly end: number }
  | { readonly ok: false; readonly reason: string; readonly at: number }

/**
 * Reads one value of NBT as commands spell it, in the grammar of any version, and never throws. What follows
 * the value is left alone: `end` is the offset just past it. The result is `Json` that remembers its NBT types.
 */
export function readSnbt(text: string, start = 0): ParsedSnbt {
  const reader = new Reader(text, start)
  try {
    return { ok: true, value: reader.value(1), end: reader.at }
  } catch (error) {
    if (error instanceof SyntaxError) return { ok: false, reason: error.message, at: reader.at }
    throw error
  }
}

/** For a text that holds one value and nothing else. */
export function parseSnbt(text: string): Json | undefined {
  const parsed = readSnbt(text)
  return parsed.ok && text.slice(parsed.end).trim() === '' ? parsed.value : undefined
}

const WORD = /[\w.+-]+/y
const ARRAY_TYPE = /[BIL]\s*;/y
const CODE_ESCAPE = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}/y
const NAMED_ESCAPE = /N\{[\w -]+\}/y
const UUID = /^([\da-f]{1,8})-([\da-f]{1,4})-([\da-f]{1,4})-([\da-f]{1,4})-([\da-f]{1,12})$/i
const ESCAPES = new Map(
  Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t', '"': '"', "'": "'", '\\': '\\' }),
)

class Reader {
  at: number
  private readonly text: string

  constructor(text: string, start: number) {
    this.text = text
    this.at = start
  }

  value(depth: number): Json {
    const next = this.peek()
    if (next === '"' || next === "'") return this.string(next)
    if (depth > LIMITS.documentDepth) throw new SyntaxError(`it is nested over ${LIMITS.documentDepth} deep`)
    if (this.take('{')) return this.compound(depth)
    return this.take('[') ? this.list(depth) : this.word(depth)
  }

  private unexpected(wanted: string): SyntaxError {
    const found = this.text[this.at]
    return new SyntaxError(`expected ${wanted} but ${found ? `found ${found}` : 'the text ends'}`)
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at
    const matched = pattern.exec(this.text)?.[0]
    this.at += matched?.length ?? 0
    return matched
  }

  private peek(): string | undefined {
    while (this.text.charCodeAt(this.at) <= 32) this.at++
    return this.text[this.at]
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false
    this.at++
    return true
  }

  private members(closer: string, readMember: () => void): void {
    while (!this.take(closer)) {
      readMember()
      if (!this.take(',') && this.peek() !== closer) throw this.unexpected(`a comma or ${closer}`)
    }
  }

  private compound(depth: number): JsonObject {
    const compound: JsonObject = {}
    this.members('}', () => {
      const next = this.peek()
      const key = next === '"' || next === "'" ? this.string(next) : this.match(WORD)
      if (key === undefined) throw this.unexpected('a name')
      if (!this.take(':')) throw this.unexpected('a colon')
      setKey(compound, key, this.value(depth + 1))
    })
    return compound
  }

  private list(depth: number): Json[] {
    this.peek()
    const TypedArray = TYPED_ARRAYS.get(this.match(ARRAY_TYPE)?.charAt(0) ?? '')
    const list = TypedArray ? new TypedArray() : []
    this.members(']', () => list.push(this.value(depth + 1)))
    return list
  }

  private word(depth: number): Json {
    const word = this.match(WORD)
    if (word === undefined) throw this.unexpected('a value')
    if ((word === 'bool' || word === 'uuid') && this.text[this.at] === '(') return this.operation(word, depth)
    if (/^(?:true|false)$/i.test(word)) return word.length === 'true'.length
    return readNumber(word) ?? word
  }

  private operation(name: 'bool' | 'uuid', depth: number): Json {
    this.at++
    const argument = this.value(depth + 1)
    if (!this.take(')')) throw this.unexpected('a closing bracket')
    const result = name === 'bool' ? toBoolean(argument) : toUuid(argument)
    if (result === undefined) throw new SyntaxError(`${name}() cannot take this value`)
    return result
  }

  private string(quote: string): string {
    let result = ''
    let runStart = ++this.at
    for (let next = this.text[this.at]; next !== quote; next = this.text[this.at]) {
      if (next === undefined) throw this.unexpected('a closing quote')
      this.at++
      if (next !== '\\') continue
      result += this.text.slice(runStart, this.at - 1) + this.escape()
      runStart = this.at
    }
    return result + this.text.slice(runStart, this.at++)
  }

  private escape(): string {
    const code = this.match(CODE_ESCAPE)
    if (code) return String.fromCodePoint(parseInt(code.slice(1), 16))
    // JavaScript has no table of Unicode's names, so such a character is read as "unknown".
    if (this.match(NAMED_ESCAPE)) return '\uFFFD'
    const character = ESCAPES.get(this.text[this.at] ?? '')
    if (character === undefined) throw this.unexpected('an escape')
    this.at++
    return character
  }
}

function toBoolean(value: Json): boolean | undefined {
  const number = typeof value === 'boolean' ? Number(value) : asNumber(value)
  return number === undefined ? undefined : number !== 0
}

function toUuid(value: Json): Json[] | undefined {
  const groups = UUID.exec(asString(value) ?? '')?.slice(1)
  const hex = groups?.map((group, index) => group.padStart([8, 4, 4, 4, 12][index] ?? 0, '0')).join('')
  if (!hex) return undefined
  return IntArray.from([0, 8, 16, 24], (offset) => parseInt(hex.slice(offset, offset + 8), 16) | 0)
}
