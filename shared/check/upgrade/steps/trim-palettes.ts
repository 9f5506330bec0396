import { hasAny } from '../json-edit.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const trimPalettes: Step = {
  id: 'trim-palettes',
  since: '26.3',
  hint: /asset_name/,
  objects: {
    trim_material(material, site) {
      if (material.asset_name === undefined || hasAny(material, ['palette_id', 'palette'])) return
      site.leave(
        rejected(
          'A trim material now takes its colours from a new kind of picture, which its resource pack must supply.',
        ),
      )
    },
  },
}
