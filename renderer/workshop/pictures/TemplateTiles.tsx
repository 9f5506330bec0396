import type { ReactNode } from 'react'
import { humanise } from '#shared/words.ts'
import type { TemplateName } from '#shared/workshop/helpers/templates.ts'
import type { Field } from '../fields/field.ts'
import { Tile, Tiles } from '../fields/layout.tsx'
import { TemplateIcon } from './icons.tsx'

interface TemplateTilesProps {
  readonly field: Field<TemplateName>
  readonly templates: readonly TemplateName[]
  readonly color: string
}

export function TemplateTiles({ field, templates, color }: TemplateTilesProps): ReactNode {
  return (
    <Tiles width={88}>
      {templates.map((template) => (
        <Tile
          key={template}
          label={humanise(template)}
          picture={<TemplateIcon template={template} color={color} size={32} />}
          pressed={template === field.value}
          onClick={() => field.set(template)}
        />
      ))}
    </Tiles>
  )
}
