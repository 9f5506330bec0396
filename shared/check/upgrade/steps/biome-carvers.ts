import { isObject } from '#shared/json/value.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const biomeCarvers: Step = {
  id: 'biome-carvers',
  since: '1.21.2',
  hint: /"carvers"\s*:\s*\{/,
  moves: [{ shape: 'biome', from: ['carvers', 'air'], to: ['carvers'] }],
  objects: {
    biome(biome, site) {
      const { carvers } = biome
      if (!isObject(carvers) || carvers.type !== undefined) return
      // The game had stopped running the `liquid` carvers long before it dropped the field.
      site.edit(rejected('A biome’s caves are now one list.'), () => (biome.carvers = carvers.air ?? []))
    },
  },
}
