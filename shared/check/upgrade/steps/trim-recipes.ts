import { shortId, withNamespace } from '#shared/game/ids.ts'
import { parseResourcePath } from '#shared/game/resource-path.ts'
import { asObject } from '#shared/json/value.ts'
import { ignored, rejected } from '../note.ts'
import type { Step } from '../step.ts'
import type { Workspace } from '../workspace.ts'

export const trimRecipes: Step = {
  id: 'trim-recipes',
  since: '1.21.5',
  hint: /smithing_trim/,
  objects: {
    recipe(recipe, site) {
      if (shortId(recipe.type) !== 'smithing_trim' || recipe.pattern !== undefined) return
      const template = shortId(asObject(recipe.template)?.item ?? recipe.template)
      const vanilla = /^(\w+)_armor_trim_smithing_template$/.exec(template)?.[1]
      const pattern = site.pack.once(patternsByTemplate).get(template) ?? (vanilla && withNamespace(vanilla))
      if (pattern)
        site.edit(
          rejected('A recipe for an armour trim now names its pattern.'),
          () => (recipe.pattern = pattern),
        )
      else
        site.leave(
          rejected(
            'A recipe for an armour trim must now name its pattern, and this pack does not say which it is.',
          ),
        )
    },
    trim_material(material, site) {
      if (
        material.ingredient === undefined ||
        site.resource.namespace === 'minecraft' ||
        site.age === 'newer'
      )
        return
      site.leave(
        ignored('A trim material no longer names its item. The item must now carry the material itself.'),
      )
    },
  },
}

function patternsByTemplate(pack: Workspace): Map<string, string> {
  return new Map(
    pack.paths().flatMap((path) => {
      const resource = parseResourcePath(path)
      if (resource?.type !== 'trim_pattern') return []
      return [
        [
          shortId(asObject(pack.json(path))?.template_item),
          `${resource.namespace}:${resource.name}`,
        ] as const,
      ]
    }),
  )
}
