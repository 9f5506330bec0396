import { shortId } from '#shared/game/ids.ts'
import { cloneJson } from '#shared/json/value.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const placementOffsets: Step = {
  id: 'placement-offsets',
  since: '26.3',
  hint: /random_offset/,
  objects: {
    terrain(placement, site) {
      const { xz_spread: sideways, y_spread: y } = placement
      if (shortId(placement.type) !== 'random_offset' || sideways === undefined || y === undefined) return
      site.replace(rejected('A random shift of a feature now gives each direction.'), {
        type: 'minecraft:offset',
        x: sideways,
        y,
        z: cloneJson(sideways),
      })
    },
  },
}
