import type { ReactNode } from 'react'
import { TextField } from '../fields/inputs.tsx'
import { FormCard } from '../fields/layout.tsx'
import { useProjectField } from '../session/open-project.ts'

export function SettingsSection(): ReactNode {
  const project = useProjectField()
  return (
    <FormCard title="Your pack">
      <TextField field={project.at('name')} label="Name" />
    </FormCard>
  )
}
