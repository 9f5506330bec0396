import { parseJson } from '#shared/json/parse.ts'
import { isObject, type JsonObject } from '#shared/json/value.ts'

/** A key, a position in a list (from the end when negative), or the first element that has a filter's members. */
export type PathStep = string | number | { readonly filter: JsonObject }
export type Path = readonly PathStep[]

export type ParsedPath =
  { readonly ok: true; readonly path: Path } | { readonly ok: false; readonly reason: string }

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`
const BARE = String.raw`[^\s.[\]{}"'*]+`
const BARE_KEY = new RegExp(`^${BARE}$`)
const KEY = new RegExp(String.raw`(?:^|\.)(${QUOTED}|${BARE})`, 'y')
const BRACKETED = new RegExp(String.raw`\[\s*(-?\d+|${QUOTED})\s*\]`, 'y')
const FILTER_TOKEN = new RegExp(`${QUOTED}|[[\\]]`, 'g')

/** Reads a rule's `target` or `path`, such as `pools[0].entries[{"name":"stick"}]`. `$` is the whole file. */
export function parsePath(written: string): ParsedPath {
  const trimmed = written.trim()
  if (trimmed === '') return { ok: false, reason: 'it is empty' }
  const text = trimmed.replace(/^\$(?:\.(?=.)|(?=\[)|$)/, '')
  const path: PathStep[] = []
  for (let at = 0; at < text.length;) {
    const read = readKey(text, at) ?? readBracketed(text, at) ?? readFilter(text, at)
    if (!read) return { ok: false, reason: `“${text.slice(at)}” is not a name, a [number] or a [{filter}]` }
    path.push(read.step)
    at = read.end
  }
  return { ok: true, path }
}

export function printPath(path: Path): string {
  const printed = path.map((step) => {
    if (typeof step === 'number') return `[${step}]`
    if (typeof step !== 'string') return `[${JSON.stringify(step.filter)}]`
    return BARE_KEY.test(step) && step !== '$' ? `.${step}` : `."${step.replace(/["\\]/g, '\\$&')}"`
  })
  return printed.join('').replace(/^\./, '') || '$'
}

interface Read {
  readonly step: PathStep
  readonly end: number
}

function matchAt(pattern: RegExp, text: string, at: number): { token: string; end: number } | undefined {
  pattern.lastIndex = at
  const token = pattern.exec(text)?.[1]
  return token === undefined ? undefined : { token, end: pattern.lastIndex }
}

function unquote(token: string): string {
  return /^["']/.test(token) ? token.slice(1, -1).replace(/\\(.)/g, '$1') : token
}

function readKey(text: string, at: number): Read | undefined {
  const match = matchAt(KEY, text, at)
  return match && { step: unquote(match.token), end: match.end }
}

function readBracketed(text: string, at: number): Read | undefined {
  const match = matchAt(BRACKETED, text, at)
  if (!match) return undefined
  return { step: /^["']/.test(match.token) ? unquote(match.token) : Number(match.token), end: match.end }
}

function readFilter(text: string, at: number): Read | undefined {
  if (text[at] !== '[') return undefined
  let depth = 0
  for (const { 0: token, index } of text.slice(at).matchAll(FILTER_TOKEN)) {
    if (token === '[') depth++
    if (token !== ']' || --depth > 0) continue
    const parsed = parseJson(text.slice(at + 1, at + index))
    if (!parsed.ok || !isObject(parsed.value)) return undefined
    return { step: { filter: parsed.value }, end: at + index + 1 }
  }
  return undefined
}
