import { ignored, rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const blockStates: Step = {
  id: 'block-states',
  since: '26.3',
  hint: /\bName["']?\s*:/,
  objects: {
    terrain(state, site) {
      const { Name, Properties } = state
      if (typeof Name !== 'string') return
      // A test of NBT must match what the game saves, and a command must not be lost over it.
      const note = (site.resource.type === 'function' ? ignored : rejected)('A block and its settings are written in a shorter way.')
      site.replace(note, Properties === undefined ? Name : { id: Name, properties: Properties })
    },
  },
}
