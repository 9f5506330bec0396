import { defined, take } from '../json-edit.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const wolfVariants: Step = {
  id: 'wolf-variants',
  since: '1.21.5',
  hint: /wild_texture/,
  objects: {
    wolf_variant(variant, site) {
      if (variant.wild_texture === undefined || variant.assets !== undefined) return
      site.edit(rejected('A wolf’s pictures and biomes are written in the new way.'), () => {
        variant.assets = defined({
          wild: take(variant, 'wild_texture'),
          tame: take(variant, 'tame_texture'),
          angry: take(variant, 'angry_texture'),
        })
        const biomes = take(variant, 'biomes') ?? []
        // The pale wolf used to appear wherever no other did, whatever its file said.
        const isFallback = site.resource.namespace === 'minecraft' && site.resource.name === 'pale'
        variant.spawn_conditions = isFallback
          ? [{ priority: 0 }]
          : [{ condition: { type: 'minecraft:biome', biomes }, priority: 1 }]
      })
    },
  },
}
