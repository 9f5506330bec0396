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
  let old = line.text
  let rest = text
  return line.pieces.map(({ offset, length }, index) => {
    const cut =
      index === line.pieces.length - 1 ? rest.length : cutFor(old.slice(0, length), old.slice(length), rest)
    const edit = { start: offset, end: offset + length, text: rest.slice(0, cut) }
    old = old.slice(length)
    rest = rest.slice(cut)
    return edit
  })
}

/** How much of the next physical line is looked for in the new text. Less of it may have survived the edit. */
const LANDMARK_LENGTHS = [24, 12, 6, 3]

/** Where in the new text a physical line should end, given what it held and what followed it. */
function cutFor(held: string, following: string, text: string): number {
  let same = 0
  while (same < held.length && held[same] === text[same]) same++
  const landmarks = LANDMARK_LENGTHS.map((length) => text.indexOf(following.slice(0, length), same))
  const resumes = landmarks.find((at) => at >= 0) ?? -1
  let cut = same === held.length || resumes < 0 ? Math.min(held.length, text.length) : resumes
  // The game trims each physical line, and half a character cannot be saved.
  while (text.charCodeAt(cut) <= 32 || /[\uDC00-\uDFFF]/.test(text.charAt(cut))) cut++
  return cut
}
