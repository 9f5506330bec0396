import { dataPath } from '#shared/game/resource-path.ts'
import { asObject, asString, isObject, sameJson, type Json } from '#shared/json/value.ts'
import { jsonFile } from '#shared/pack/files.ts'
import { rejected } from '../note.ts'
import type { Site, Step } from '../step.ts'

/** Runs before the ingredients become names, while a choice of them is still a list of objects. */
export const ingredientChoices: Step = {
  id: 'ingredient-choices',
  since: '1.21.2',
  hint: /"tag"\s*:/,
  lists: {
    ingredient(choices, site) {
      const tags = choices.filter((choice) => asString(asObject(choice)?.tag))
      if (tags.length === 0) return
      // A list may no longer hold a tag, so the choice becomes a tag of its own.
      const values = choices
        .filter(isObject)
        .map(({ item, tag }) => (typeof tag === 'string' ? `#${tag}` : (item ?? null)))
      const [only] = values
      site.replace(
        rejected('A choice between groups of items becomes one group.'),
        values.length === 1 && only ? only : `#${newTag(values, site)}`,
      )
    },
  },
}

function newTag(values: Json[], { pack, resource }: Site): string {
  for (let number = 1; ; number++) {
    const id = `${resource.namespace}:ingredient/${resource.name}_${number}`
    const path = dataPath('tags/item', id, pack.game)
    if (pack.get(path) && !sameJson(pack.json(path) ?? null, { values })) continue
    pack.set(path, jsonFile({ values }))
    return id
  }
}
