import type { ReactNode } from 'react'
import { projectSchema } from '#shared/workshop/model/project.ts'
import { JsonField } from '../fields/JsonField.tsx'
import { useProjectField } from '../session/open-project.ts'

export function AdvancedSection(): ReactNode {
  return (
    <JsonField
      field={useProjectField()}
      schema={projectSchema}
      rows={20}
      label="The whole project as JSON"
      help="You never need this. Each creation also has its own part on its More tab. An id changed here is not followed by what uses it."
    />
  )
}
