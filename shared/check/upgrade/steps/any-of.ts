import { shortId } from '#shared/game/ids.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const anyOf: Step = {
  id: 'any-of',
  since: '1.20',
  hint: /\balternative\b/,
  objects: {
    condition(node, site) {
      if (shortId(node.condition) !== 'alternative') return
      site.edit(
        rejected('The condition “alternative” is now called “any_of”.'),
        () => (node.condition = 'minecraft:any_of'),
      )
    },
  },
}
