import { Stack } from '@mantine/core'
import type { ReactNode } from 'react'
import { projectCommands, registrationCommands } from '#shared/workshop/commands.ts'
import { CommandList } from '../entries/CommandList.tsx'
import { LibraryNote } from '../entries/LibraryNote.tsx'
import { SwitchField } from '../fields/inputs.tsx'
import { FormCard } from '../fields/layout.tsx'
import { useProject, useProjectField } from '../session/open-project.ts'

const LIST_COMMANDS = (['block', 'crop'] as const).flatMap((kind) =>
  registrationCommands({ kind, id: '' }).slice(0, 1),
)

export function InGameSection(): ReactNode {
  const { project, libraries } = useProject()
  const manual = useProjectField().at('manual')
  return (
    <Stack gap="sm" maw={720}>
      <FormCard
        title="Try it out"
        help="Add this project to a world and export. Then open the world with cheats allowed, and paste a command into the chat."
      >
        <CommandList commands={projectCommands(project)} />
        <SwitchField
          field={manual}
          label="Make a manual"
          help="A book with a chapter for each category, and each item’s recipe."
        />
      </FormCard>
      <FormCard
        title="What else it needs"
        help={libraries.length === 0 && 'Nothing. It works in the game as it is.'}
      >
        {libraries.map(({ id }) => (
          <LibraryNote key={id} id={id} />
        ))}
      </FormCard>
      {libraries.some(({ id }) => id === 'rdt') && (
        <FormCard
          title="Robot’s Datapack Tools"
          help="The commands that change or remove one block or crop are on its More tab."
        >
          <CommandList commands={LIST_COMMANDS} />
        </FormCard>
      )}
    </Stack>
  )
}
