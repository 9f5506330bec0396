import { diffArrays } from 'diff'
import type { LogicalLine } from './lines.ts'
import type { Span } from './split.ts'

export interface Edit extends Span {
  readonly text: string
}

/** Edits must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = ''
  let at = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(at, edit.start) + edit.text
    at = edit.end
  }
  return result + text.slice(at)
}

/**
 * The edits of a file that give one logical line a new text. Line breaks, indentation and the backslashes
 * that continue the line all stay, so every later line keeps its number.
 */
export function editsInFile(line: LogicalLine, text: string): Edit[] {
  const moved = line.pieces.length > 1 ? positionsAfter(line.text, text) : []
  // The last physical line must keep something, or the file could end in a backslash.
  const latest = text.length - (Array.from(text.slice(-2)).at(-1)?.length ?? 0)
  let [oldEnd, from] = [0, 0]
  return line.pieces.map(({ offset, length }, index) => {
    oldEnd += length
    let cut = Math.max(from, moved[oldEnd] ?? oldEnd)
    // The game trims each physical line, and half a character cannot be saved.
    while (text.charCodeAt(cut) <= 32 || /[\uDC00-\uDFFF]/.test(text.charAt(cut))) cut++
    cut = index === line.pieces.length - 1 ? text.length : Math.min(cut, latest)
    const edit = { start: offset, end: offset + length, text: text.slice(from, cut) }
    from = cut
    return edit
  })
}

const MOST_DIFFERENCES = 2000

/** For each position in `old`, the matching one in `text`. Empty when the two have too little in common. */
function positionsAfter(old: string, text: string): number[] {
  const tokens = (whole: string): string[] => whole.match(/\w+|[^]/g) ?? []
  const parts = diffArrays(tokens(old), tokens(text), { maxEditLength: MOST_DIFFERENCES }) ?? []
  const positions: number[] = []
  let at = 0
  for (const { value, added, removed } of parts) {
    const { length } = value.join('')
    for (let step = 0; step < length && !added; step++) positions.push(removed ? at : at + step)
    if (!removed) at += length
  }
  return positions
}
