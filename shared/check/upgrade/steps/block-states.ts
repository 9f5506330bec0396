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
      // The game saves a block by its name alone or with all its settings, and one test cannot match both.
      if (site.use === 'test')
        return site.leave(
          ignored('A test for the block that an entity carries or shows has no exact match in the new form.'),
        )
      const note = rejected('A block and its settings are written in a shorter way.')
      site.replace(note, Properties === undefined ? Name : { id: Name, properties: Properties })
    },
  },
}
