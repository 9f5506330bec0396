import { plainText } from '#shared/game/text.ts'
import type { Json } from '#shared/json/value.ts'

// Lays lines out on the pages of a book, which cuts off whatever does not fit.

const LINES_A_PAGE = 14
/** A page is 114 pixels wide and most letters take 6. */
const LETTERS_A_LINE = 19
/** Chinese, Japanese and emoji take half as much again. */
const WIDE = /[\u2500-\u{10ffff}]/gu

/** Links are written once every page's number is known. */
export type Line = (pageOf: (section: string) => number) => Json

export interface Section {
  /** What links call it. */
  readonly key: string
  readonly lines: readonly Line[]
}

/** How many lines the game wraps a text into. It errs towards too many. */
function heightOf(text: string): number {
  let height = 0
  for (const paragraph of text.replace(WIDE, 'ww').split('\n')) {
    let used = 0
    height++
    for (const word of paragraph.split(' ')) {
      if (used > 0 && used + word.length > LETTERS_A_LINE) [height, used] = [height + 1, 0]
      height += Math.floor(Math.max(word.length - 1, 0) / LETTERS_A_LINE)
      used += (word.length % LETTERS_A_LINE || word.length) + 1
    }
  }
  return height
}

/** Each section starts on a new page. */
export function paginate(sections: readonly Section[]): Json[] {
  const pages: Line[][] = []
  const firstPages = new Map<string, number>()
  for (const { key, lines } of sections) {
    firstPages.set(key, pages.length + 1)
    let room = 0
    for (const line of lines) {
      const height = heightOf(plainText(line(() => 1)))
      if (height > room) {
        pages.push([])
        room = LINES_A_PAGE
      }
      pages.at(-1)?.push(line)
      room -= height
    }
  }
  const pageOf = (key: string): number => firstPages.get(key) ?? 1
  // An object rather than a list, which the game could take for the page's other form.
  return pages.map((lines) => ({
    text: '',
    extra: lines.flatMap((line, index) => [...(index ? ['\n'] : []), line(pageOf)]),
  }))
}
