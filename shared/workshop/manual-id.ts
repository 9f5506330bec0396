import { freeId } from './ids.ts'
import type { Item } from './model/item.ts'
import type { Project } from './model/project.ts'

export const BOOK = 'minecraft:written_book'

const isEmptyBook = ({ base, otherComponents }: Item): boolean =>
  base === BOOK && !otherComponents.written_book_content

/**
 * The id of the manual's item, or undefined when there is no manual. An imported database brings an empty book
 * under this id, which the build fills in.
 */
export function manualId({ manual, items }: Project): string | undefined {
  if (!manual || items.every(({ category }) => category === '')) return undefined
  return freeId(
    'manual',
    items.filter((item) => !isEmptyBook(item)).map(({ id }) => id),
  )
}
