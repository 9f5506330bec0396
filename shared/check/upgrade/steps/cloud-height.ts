import { shortId } from '#shared/game/ids.ts'
import { ignored } from '../note.ts'
import type { Step } from '../step.ts'

export const cloudHeight: Step = {
  id: 'cloud-height',
  since: '1.21.6',
  hint: /ultrawarm/,
  objects: {
    dimension_type(type, site) {
      // From 1.21.6 a dimension without a height has no clouds, which a newer pack may well mean.
      const hadClouds = type.ultrawarm !== undefined && !/^the_(?:nether|end)$/.test(shortId(type.effects))
      if (!hadClouds || type.cloud_height !== undefined || site.age !== 'older') return
      site.edit(
        ignored('A dimension must now give the height of its clouds, or it has none.'),
        () => (type.cloud_height = 192),
      )
    },
  },
}
