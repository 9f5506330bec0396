import type { Argument } from './split.ts'

/** One part of an `execute`, such as `if` with the arguments `function a:b`. */
export interface Clause {
  readonly name: string
  readonly args: readonly Argument[]
}

/**
 * The fewest arguments that follow each beginning of a clause. They are never taken for a keyword,
 * so a score holder may be called `run`. `unless` counts as `if`, and `store success` as `store result`.
 */
export const FEWEST_ARGUMENTS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    align: 1,
    anchored: 1,
    as: 1,
    at: 1,
    facing: 3,
    in: 1,
    on: 1,
    positioned: 2,
    rotated: 2,
    summon: 1,
    if: 2,
    'if biome': 5,
    'if block': 5,
    'if blocks': 11,
    'if data': 4,
    'if items': 5,
    'if loaded': 4,
    'if score': 5,
    'if stopwatch': 3,
    store: 4,
    'store result block': 8,
    'store result entity': 6,
    'store result storage': 6,
  }),
)

export interface ExecuteParts {
  readonly clauses: readonly Clause[]
  /** The index of `run`, or the number of words if there is none. */
  readonly end: number
}

/** Reads the clauses from `words[from]` on. */
export function readClauses(words: readonly Argument[], from: number, isMacro: boolean): ExecuteParts {
  const clauses: Clause[] = []
  let at = from
  for (let first = words[at]; first && first.text !== 'run'; first = words[at]) {
    const start = ++at
    const certain = Math.min(words.length, start + fewestArguments(words, start - 1))
    // A macro can stand for several arguments, so counting stops at one.
    while (at < certain) if (words[at++]?.text.includes('$(') && isMacro) break
    while (at < words.length && !isKeyword(words[at]?.text)) at++
    clauses.push({ name: first.text, args: words.slice(start, at) })
  }
  return { clauses, end: at }
}

function fewestArguments(words: readonly Argument[], at: number): number {
  const [name = '', second = '', third = ''] = words.slice(at, at + 3).map(({ text }) => text)
  const keyword = name === 'unless' ? 'if' : name
  const longer = keyword === 'store' ? `store result ${third}` : `${keyword} ${second}`
  return FEWEST_ARGUMENTS.get(longer) ?? FEWEST_ARGUMENTS.get(keyword) ?? 0
}

function isKeyword(word = ''): boolean {
  return word === 'run' || word === 'unless' || FEWEST_ARGUMENTS.has(word)
}
