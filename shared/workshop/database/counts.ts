import { isPlaced } from '../game/items.ts'
import type { Project } from '../model/project.ts'

export type Counts = Readonly<Record<'items' | 'blocks' | 'crops' | 'recipes', number>>

/** As the format counts them: a crop is a block too, and a block an item. */
export function countsOf({ items, recipes }: Project): Counts {
  return {
    items: items.length,
    blocks: items.filter(isPlaced).length,
    crops: items.filter(({ crop }) => crop).length,
    recipes: recipes.length,
  }
}
