import { TypedNumber } from '#shared/game/snbt-value.ts'
import { asNumber } from '#shared/json/value.ts'
import { renameKey, replaceKey } from '../json-edit.ts'
import { ignored } from '../note.ts'
import type { Step } from '../step.ts'

const TARGET = ignored('Whom a mob is angry at is stored under a new name.')
const TIME = ignored(
  'A mob now stores when its anger ends, not how long it lasts. That depends on the time in the world.',
)

export const anger: Step = {
  id: 'anger',
  since: '1.21.11',
  hint: /AngryAt|AngerTime/,
  telltale: /(?:AngryAt|AngerTime)\s*:/,
  objects: {
    entity(entity, site) {
      if (entity.AngryAt !== undefined && entity.angry_at === undefined)
        site.edit(TARGET, () => renameKey(entity, 'AngryAt', 'angry_at'))
      if (entity.AngerTime === undefined || entity.anger_end_time !== undefined) return
      // Only "not angry" is the same at every time of the world.
      if (asNumber(entity.AngerTime) !== 0 || site.use === 'test') return site.leave(TIME)
      site.edit(ignored('A mob that is not angry says so under a new name.'), () =>
        replaceKey(entity, 'AngerTime', { anger_end_time: new TypedNumber('-1', 'L') }),
      )
    },
  },
  scalars: {
    entity_path(path, site) {
      if (typeof path !== 'string') return
      if (/^AngryAt\b/.test(path)) site.replace(TARGET, path.replace('AngryAt', 'angry_at'))
      if (path === 'AngerTime') site.leave(TIME)
    },
  },
}
