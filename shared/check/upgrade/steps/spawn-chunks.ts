import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const spawnChunks: Step = {
  id: 'spawn-chunks',
  since: '1.21.9',
  hint: /spawnChunkRadius/,
  command({ name, args, outer, line }, site) {
    if (name !== 'gamerule' || args[0]?.text !== 'spawnChunkRadius') return
    if (outer || line.isMacro)
      return site.leave(
        rejected('The game rule “spawnChunkRadius” is gone, and other commands here depend on it.'),
      )
    const note = rejected(
      'The game rule “spawnChunkRadius” is gone, and the land around the spawn no longer stays loaded. The command becomes a comment.',
    )
    site.edit(note, { start: 0, end: 0, text: '# ' })
  },
}
