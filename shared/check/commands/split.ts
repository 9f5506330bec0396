/** Positions in the text of a logical line. */
export interface Span {
  readonly start: number
  readonly end: number
}

export interface Argument extends Span {
  readonly text: string
}

/** Cuts at spaces that are outside brackets and quotes, so a selector, an item or a piece of NBT is one argument. */
export function splitArguments(text: string): Argument[] {
  const found: Argument[] = []
  // A score holder may be called `[x` or `'y`. After one such name, brackets are no longer followed to the line's end.
  let retries = 3
  for (let start = 0; start < text.length;) {
    if (text[start] === ' ') {
      start++
      continue
    }
    let end = retries > 0 ? endOfArgument(text, start) : undefined
    if (end === undefined) {
      retries--
      const space = text.indexOf(' ', start)
      end = space < 0 ? text.length : space
    }
    found.push({ text: text.slice(start, end), start, end })
    start = end
  }
  return found
}

function endOfArgument(text: string, start: number): number | undefined {
  let depth = 0
  for (let at = start; at < text.length; at++) {
    const character = text[at]
    if (character === ' ' && depth === 0) return at
    if (character === '{' || character === '[') depth++
    else if (character === '}' || character === ']') depth = Math.max(0, depth - 1)
    else if (isQuote(character) && (depth > 0 || at === start || text[at - 1] === '.')) {
      at = closingQuote(text, at)
      if (at === text.length) return undefined
    }
  }
  return depth === 0 ? text.length : undefined
}

/** Cuts `a=1,b={c:2,d:3}` at each separator that is outside brackets and quotes. The parts keep their spaces. */
export function splitOutsideBrackets(text: string, separators: string): Argument[] {
  const parts: Argument[] = []
  let depth = 0
  let start = 0
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at)
    if (depth === 0 && separators.includes(character)) {
      parts.push({ text: text.slice(start, at), start, end: at })
      start = at + 1
    }
    if (character === '{' || character === '[') depth++
    else if (character === '}' || character === ']') depth--
    else if (isQuote(character)) at = closingQuote(text, at)
  }
  return [...parts, { text: text.slice(start), start, end: text.length }]
}

function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'"
}

/** The text's length if the quote is never closed. */
function closingQuote(text: string, opening: number): number {
  for (let at = opening + 1; at < text.length; at++) {
    if (text[at] === '\\') at++
    else if (text[at] === text[opening]) return at
  }
  return text.length
}
