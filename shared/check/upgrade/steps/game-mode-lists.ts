import { isMacroValue } from '../macros.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const gameModeLists: Step = {
  id: 'game-mode-lists',
  since: '1.21',
  hint: /gamemode["']?\s*:/,
  objects: {
    specific_test(test, site) {
      const { gamemode } = test
      if (typeof gamemode !== 'string' || isMacroValue(gamemode)) return
      site.edit(
        rejected('A test of the game mode now takes a list of modes.'),
        () => (test.gamemode = [gamemode]),
      )
    },
  },
}
