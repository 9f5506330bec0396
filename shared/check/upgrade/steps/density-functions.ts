import { shortId } from '#shared/game/ids.ts'
import { hasAny, renameKey } from '../json-edit.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

const GRADIENT = { from_y: 'from_coordinate', to_y: 'to_coordinate' }

export const densityFunctions: Step = {
  id: 'density-functions',
  since: '26.3',
  hint: /"argument[12]?"|y_clamped_gradient/,
  objects: {
    density(node, site) {
      const type = shortId(node.type)
      if (type.includes(':') || !hasAny(node, ['argument', 'argument1', 'from_y'])) return
      site.edit(rejected('The parts of a formula for terrain have new names.'), () => {
        const names = {
          ...GRADIENT,
          argument1: 'left',
          argument2: 'right',
          argument: nameOfOnlyArgument(type),
        }
        for (const [from, to] of Object.entries(names)) renameKey(node, from, to)
        if (type === 'invert') node.type = 'minecraft:reciprocal'
        if (type === 'y_clamped_gradient') Object.assign(node, { type: 'minecraft:gradient', axis: 'y' })
      })
    },
  },
}

function nameOfOnlyArgument(type: string): string {
  if (type === 'constant') return 'value'
  return /^shift(?:_[ab])?$/.test(type) ? 'noise' : 'input'
}
