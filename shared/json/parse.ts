import { LIMITS } from '#shared/limits.ts'
import { ExactNumber, setKey, type Json, type JsonObject } from './value.ts'

/** A departure from strict JSON. Which of them the game forgives depends on its version and the file's kind. */
export type QuirkKind =
  | 'comment'
  | 'single-quotes'
  | 'bare-word'
  | 'array-trailing-comma'
  | 'object-trailing-comma'
  | 'raw-control-character'
  | 'escaped-quote'
  | 'keyword-case'
  | 'text-after-root'

export interface Quirk {
  readonly kind: QuirkKind
  /** Where the kind first appears. */
  readonly line: number
}

export type ParsedJson =
  | { readonly ok: true; readonly value: Json; readonly quirks: readonly Quirk[] }
  | { readonly ok: false; readonly reason: string; readonly line: number }

/**
 * Reads JSON as pack authors write it, keeps numbers exact, and never throws. No JSON5 or JSONC library
 * takes the game's dialect (`#` comments, bare values, raw line breaks) or says which liberties a file took.
 */
export function parseJson(text: string): ParsedJson {
  const parser = new Parser(text)
  try {
    return { ok: true, value: parser.document(), quirks: parser.quirks }
  } catch (error) {
    if (error instanceof SyntaxError) return { ok: false, reason: error.message, line: parser.line() }
    throw error
  }
}

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/
const WORD = /[^\s{}[\]:,"'#/\\;=]+/y
const LINE_COMMENT = /(?:\/\/|#)[^\r\n]*/y
/** Most of a string, which one search passes over far faster than a loop does. */
const ORDINARY_TEXT = /[^"'\\\p{Cc}]+/uy
const KEYWORDS = new Map<string, Json>(Object.entries({ true: true, false: false, null: null }))
const ESCAPES = new Map(
  Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\', '/': '/' }),
)

const isBlank = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d

class Parser {
  readonly quirks: Quirk[] = []
  private readonly text: string
  private at: number

  constructor(text: string) {
    this.text = text
    this.at = text.startsWith('\uFEFF') ? 1 : 0
  }

  line(): number {
    return this.text.slice(0, this.at).split(/\r\n?|\n/).length
  }

  document(): Json {
    if (this.peek() === undefined) throw new SyntaxError('the file is empty')
    const value = this.value(1)
    if (this.peek() !== undefined) this.note('text-after-root')
    return value
  }

  private note(kind: QuirkKind): void {
    if (!this.quirks.some((quirk) => quirk.kind === kind)) this.quirks.push({ kind, line: this.line() })
  }

  private unexpected(wanted: string): SyntaxError {
    const found = this.text[this.at]
    return new SyntaxError(`expected ${wanted} but ${found ? `found ${found}` : 'the file ends'}`)
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at
    const matched = pattern.exec(this.text)?.[0]
    this.at += matched?.length ?? 0
    return matched
  }

  /** The next character that is neither white space nor part of a comment. */
  private peek(): string | undefined {
    for (;;) {
      const { text } = this
      let { at } = this
      while (at < text.length && isBlank(text.charCodeAt(at))) at++
      this.at = at
      const next = text[at]
      if ((next !== '/' && next !== '#') || !this.skipComment()) return next
    }
  }

  private skipComment(): boolean {
    if (this.match(LINE_COMMENT) !== undefined) {
      this.note('comment')
      return true
    }
    const end = this.text.startsWith('/*', this.at) ? this.text.indexOf('*/', this.at + 2) : -1
    if (end < 0) return false
    this.note('comment')
    this.at = end + 2
    return true
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false
    this.at++
    return true
  }

  private value(depth: number): Json {
    const next = this.peek()
    if (next === '"' || next === "'") return this.string(next)
    if (next !== '{' && next !== '[') return this.word()
    if (depth > LIMITS.documentDepth) throw new SyntaxError(`it is nested over ${LIMITS.documentDepth} deep`)
    this.at++
    return next === '{' ? this.object(depth) : this.array(depth)
  }

  private object(depth: number): JsonObject {
    const object: JsonObject = {}
    if (this.take('}')) return object
    do {
      const key = this.key()
      if (!this.take(':')) throw this.unexpected('a colon')
      setKey(object, key, this.value(depth + 1))
    } while (this.hasMore('}', 'object-trailing-comma'))
    return object
  }

  private array(depth: number): Json[] {
    const array: Json[] = []
    if (this.take(']')) return array
    do array.push(this.value(depth + 1))
    while (this.hasMore(']', 'array-trailing-comma'))
    return array
  }

  private hasMore(closer: string, trailingComma: QuirkKind): boolean {
    if (this.take(closer)) return false
    if (!this.take(',')) throw this.unexpected(`a comma or ${closer}`)
    if (!this.take(closer)) return true
    this.note(trailingComma)
    return false
  }

  private key(): string {
    const next = this.peek()
    if (next === '"' || next === "'") return this.string(next)
    const word = this.match(WORD)
    if (word === undefined) throw this.unexpected('a name in quotes')
    this.note('bare-word')
    return word
  }

  private word(): Json {
    const word = this.match(WORD)
    if (word === undefined) throw this.unexpected('a value')
    if (NUMBER.test(word)) return String(Number(word)) === word ? Number(word) : new ExactNumber(word)
    const keyword = KEYWORDS.get(word.toLowerCase())
    if (keyword === undefined) {
      this.note('bare-word')
      return word
    }
    if (!KEYWORDS.has(word)) this.note('keyword-case')
    return keyword
  }

  private string(quote: string): string {
    if (quote === "'") this.note('single-quotes')
    let result = ''
    let runStart = ++this.at
    for (;;) {
      ORDINARY_TEXT.lastIndex = this.at
      if (ORDINARY_TEXT.test(this.text)) this.at = ORDINARY_TEXT.lastIndex
      const next = this.text[this.at]
      if (next === undefined) throw this.unexpected('a closing quote')
      if (next === quote) return result + this.text.slice(runStart, this.at++)
      if (next === '\\') {
        result += this.text.slice(runStart, this.at) + this.escape()
        runStart = this.at
      } else {
        if (next < ' ') this.note('raw-control-character')
        this.at++
      }
    }
  }

  private escape(): string {
    const letter = this.text[this.at + 1] ?? ''
    this.at += 2
    if (letter === "'" || letter === '\n') {
      this.note(letter === "'" ? 'escaped-quote' : 'raw-control-character')
      return letter
    }
    const hex = letter === 'u' ? this.match(/[0-9a-fA-F]{4}/y) : undefined
    const character = hex ? String.fromCharCode(parseInt(hex, 16)) : ESCAPES.get(letter)
    if (character === undefined) throw new SyntaxError(`\\${letter} is not an escape that JSON has`)
    return character
  }
}
