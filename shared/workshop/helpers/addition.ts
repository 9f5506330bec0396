import type { PackFiles } from '#shared/pack/files.ts'
import type { Item } from '../model/item.ts'
import type { Recipe } from '../model/recipe.ts'

/** What a helper makes. The caller appends the entries to the project and stores the assets. */
export interface Addition {
  readonly items: Item[]
  readonly recipes: Recipe[]
  readonly assets: PackFiles
}
