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
 * Turns an edit of a logical line into edits of its file. Line breaks, indentation and the backslashes
 * that continue a line all stay, so every later line keeps its number.
 */
export function editsInFile(line: LogicalLine, edit: Edit): Edit[] {
  const { start, end, text } = narrowed(line.text, edit)
  const edits: Edit[] = []
  let position = 0
  for (const { offset, length } of line.pieces) {
    if (start <= position + length && end >= position) {
      const from = offset + Math.max(start - position, 0)
      edits.push({ start: from, end: offset + Math.min(end - position, length), text: edits[0] ? '' : text })
    }
    position += length
  }
  return edits
}

/** Leaves out what the old and the new text begin and end with alike. */
function narrowed(original: string, { start, end, text }: Edit): Edit {
  let from = 0
  let to = text.length
  while (start < end && from < to && original[start] === text[from]) [start, from] = [start + 1, from + 1]
  while (start < end && from < to && original[end - 1] === text[to - 1]) [end, to] = [end - 1, to - 1]
  // The game trims each physical line, so what is left of the last one must not begin with a space.
  for (; original[end] === ' ' && text[to] === ' '; end++) to++
  while (original[end - 1] === ' ' && text[to - 1] === ' ' && end < original.length && to < text.length) {
    ;[end, to] = [end + 1, to + 1]
    if (original[end] !== ' ') break
  }
  return { start, end, text: text.slice(from, to) }
}
