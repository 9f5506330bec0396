import { shortId } from '#shared/game/ids.ts'
import { isAtLeast } from '#shared/game/versions.ts'
import { isObject } from '#shared/json/value.ts'
import { defined, renameKey, take } from '../json-edit.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

const NOTE = rejected('A recipe’s result is written in the new way.')

export const recipeResults: Step = {
  id: 'recipe-results',
  since: '1.20.5',
  hint: /"result"\s*:\s*(?:"|\{[^{}]*"item")/,
  objects: {
    recipe(recipe, site) {
      const { result } = recipe
      const type = shortId(recipe.type)
      if (type.includes(':')) return
      if (isObject(result) && result.item !== undefined && result.id === undefined) {
        site.edit(NOTE, () => renameKey(result, 'item', 'id'))
      }
      // A bare id became legal again in 26.1, but without the stonecutter's count beside it.
      const isBareAllowed =
        type === 'crafting_transmute' || (isAtLeast(site.pack.game, '26.1') && recipe.count === undefined)
      if (typeof result !== 'string' || isBareAllowed) return
      site.edit(NOTE, () => (recipe.result = defined({ id: result, count: take(recipe, 'count') })))
    },
  },
}
