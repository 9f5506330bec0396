/** A line as the game sees it: trimmed, and joined with the lines that continue it. */
export interface LogicalLine {
  /** Without the `$` that marks a macro line. */
  readonly text: string
  /** Of its first line in the file, from 1. */
  readonly number: number
  readonly isMacro: boolean
  /** Where each run of `text` stands in the file. There is one for each physical line. */
  readonly pieces: readonly Piece[]
}

export interface Piece {
  readonly offset: number
  readonly length: number
}

/** The lines that hold commands. As in the game, a comment that ends in a backslash swallows the next line. */
export function logicalLines(source: string): LogicalLine[] {
  const lines: LogicalLine[] = []
  let pieces: Piece[] = []
  let number = 0
  for (const { 0: physical, index } of source.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    number++
    const piece = trimmed(source, index, index + physical.length)
    const continues = piece.length > 0 && source[piece.offset + piece.length - 1] === '\\'
    pieces.push(continues ? { ...piece, length: piece.length - 1 } : piece)
    if (continues) continue
    const line = joined(source, pieces, number - pieces.length + 1)
    if (line) lines.push(line)
    pieces = []
  }
  return lines
}

/** Java's `trim`, which takes control characters too and leaves no-break spaces. */
function trimmed(source: string, start: number, end: number): Piece {
  while (start < end && (source.charCodeAt(start) <= 32 || source[start] === '\uFEFF')) start++
  while (end > start && source.charCodeAt(end - 1) <= 32) end--
  return { offset: start, length: end - start }
}

function joined(source: string, pieces: readonly Piece[], number: number): LogicalLine | undefined {
  const [first, ...rest] = pieces.filter(({ length }) => length > 0)
  if (!first || source[first.offset] === '#') return undefined
  const isMacro = source[first.offset] === '$'
  const kept = [isMacro ? { offset: first.offset + 1, length: first.length - 1 } : first, ...rest]
  const text = kept.map(({ offset, length }) => source.slice(offset, offset + length)).join('')
  return { text, number, isMacro, pieces: kept }
}
