import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const lichenBlock: Step = {
  id: 'lichen-block',
  since: '26.2',
  hint: /can_be_placed_on/,
  objects: {
    terrain(config, site) {
      if (config.can_be_placed_on === undefined || config.block !== undefined) return
      site.edit(
        rejected('Glow lichen that grows on walls must now be named.'),
        () => (config.block = 'minecraft:glow_lichen'),
      )
    },
  },
}
