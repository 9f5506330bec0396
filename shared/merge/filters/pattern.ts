import { RE2JS } from 're2js'

export type Pattern =
  | { readonly kind: 'usable'; readonly test: (text: string) => boolean }
  /** Java takes it, but it cannot be run here in bounded time. */
  | { readonly kind: 'unsupported' }
  /** Java rejects it too. */
  | { readonly kind: 'invalid' }

/** Syntax that means the same to Java and to JavaScript, one token at a time. */
const SHARED_TOKEN =
  /\\[\WdDwWsSbB_]|\[\^?(?:\\[\WdDwWsS_]|[^\\[\]&])+\]|\(\?(?:[:=!]|<[=!])|\{\d+,?\d*\}|[^\\[{]/gy
/** Possessive and atomic matching, flags, named and intersected classes, and Java's own escapes. */
const JAVA_ONLY = /[*+?}]\+|\(\?[>a-zA-Z-]|\\[pPQAZzGhHRX]|&&/
/** A class inside a class, which RE2 would read as something else. */
const NESTED_CLASS = /(?<!\\)\[(?:\\.|[^\\[\]])*(?:\[|&&)/

const LONGEST_PATTERN = 10_000
/** No real path is longer. */
const LONGEST_TEXT = 300
/** How many ways JavaScript's engine may have to try at each place in a path. */
const MOST_WAYS = 16 * LONGEST_TEXT

/**
 * Compiles a Java regular expression for an unanchored search. JavaScript's engine is fast, but some patterns keep
 * it busy for years, so it gets only those whose worst case is small. RE2, slow but always linear, gets the rest.
 */
export function compilePattern(source: string): Pattern {
  if (source.length > LONGEST_PATTERN) return { kind: 'unsupported' }
  const native = nativePattern(source)
  // A search finds the same paths without a leading or trailing `.*`.
  const trimmed = source.replace(/^\^?\.\*(?![?+*{])/, '').replace(/(?<!\\)\.\*\$?$/, '')
  const quick = native && waysToMatch(trimmed) <= MOST_WAYS ? nativePattern(trimmed) : undefined
  if (quick) {
    let linear: Pattern | undefined
    const testLong = (text: string): boolean => {
      linear ??= linearPattern(source)
      return linear?.kind === 'usable' ? linear.test(text) : quick.test(text.slice(0, LONGEST_TEXT))
    }
    return {
      kind: 'usable',
      test: (text) => (text.length > LONGEST_TEXT ? testLong(text) : quick.test(text)),
    }
  }
  return linearPattern(source) ?? { kind: native || JAVA_ONLY.test(source) ? 'unsupported' : 'invalid' }
}

function nativePattern(source: string): RegExp | undefined {
  try {
    return new RegExp(source)
  } catch {
    return undefined
  }
}

function linearPattern(source: string): Pattern | undefined {
  if (NESTED_CLASS.test(source)) return undefined
  try {
    const compiled = RE2JS.compile(source)
    return { kind: 'usable', test: (text) => compiled.matcher(text).find() }
  } catch {
    return undefined
  }
}

/** An upper bound. Infinite for a repeated group, and for syntax that the two languages read differently. */
function waysToMatch(source: string): number {
  const tokens = source.match(SHARED_TOKEN) ?? []
  if (tokens.join('') !== source || JAVA_ONLY.test(source)) return Infinity
  const branchesOfOpenGroups = [1]
  let ways = 1
  for (const [index, token] of tokens.entries()) {
    if (token.startsWith('(')) branchesOfOpenGroups.push(1)
    else if (token === '|') branchesOfOpenGroups.push((branchesOfOpenGroups.pop() ?? 1) + 1)
    else if (token === ')') ways *= branchesOfOpenGroups.pop() ?? 1
    else if (token === '?') ways *= 2
    else if (/^[*+{]/.test(token)) ways *= tokens[index - 1] === ')' ? Infinity : LONGEST_TEXT
  }
  return ways * (branchesOfOpenGroups.pop() ?? 1)
}
