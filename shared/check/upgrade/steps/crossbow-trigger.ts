import { shortId } from '#shared/game/ids.ts'
import { objectAt } from '../json-edit.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const crossbowTrigger: Step = {
  id: 'crossbow-trigger',
  since: '1.21.2',
  hint: /killed_by_crossbow/,
  objects: {
    criterion(criterion, site) {
      if (shortId(criterion.trigger) !== 'killed_by_crossbow') return
      site.edit(rejected('A kill with a crossbow is now a kill with an arrow that a crossbow fired.'), () => {
        criterion.trigger = 'minecraft:killed_by_arrow'
        objectAt(criterion, 'conditions').fired_from_weapon = { items: 'minecraft:crossbow' }
      })
    },
  },
}
