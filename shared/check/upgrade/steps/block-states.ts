import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const blockStates: Step = {
  id: 'block-states',
  since: '26.3',
  hint: /\bName["']?\s*:/,
  objects: {
    terrain(state, site) {
      const { Name, Properties } = state
      if (typeof Name !== 'string') return
      const note = rejected('A block and its settings are written in a shorter way.')
      site.replace(note, Properties === undefined ? Name : { id: Name, properties: Properties })
    },
  },
}
