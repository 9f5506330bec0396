import { ignored } from '../note.ts'
import type { Step } from '../step.ts'

export const spearAnimation: Step = {
  id: 'spear-animation',
  since: '1.21.11',
  hint: /\bspear\b/,
  objects: {
    consumable(consumable, site) {
      if (consumable.animation !== 'spear' || site.age === 'newer') return
      if (site.age === 'unknown')
        return site.leave(
          ignored(
            'The animation “spear” used to be the trident’s, and this pack does not say which it means.',
          ),
        )
      site.edit(
        ignored('The animation “spear” is now called “trident”. The old name belongs to the new weapon.'),
        () => (consumable.animation = 'trident'),
      )
    },
  },
}
