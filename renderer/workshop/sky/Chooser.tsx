import { Button, Group } from '@mantine/core'
import { IconAlertTriangle } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import type { Field } from '../fields/field.ts'

interface ChooserProps {
  readonly label: string
  readonly entries: readonly { name: string; problems: Field<unknown>['problems'] }[]
  readonly chosen: number
  readonly onChoose: (index: number) => void
  readonly children: ReactNode
}

/** A row of buttons, one for each timeline or place, followed by the way to add one. */
export function Chooser({ label, entries, chosen, onChoose, children }: ChooserProps): ReactNode {
  return (
    <Group gap={6} role="group" aria-label={label}>
      {entries.map(({ name, problems }, index) => (
        <Button
          key={index}
          size="xs"
          maw={200}
          variant={index === chosen ? 'filled' : 'default'}
          aria-pressed={index === chosen}
          rightSection={
            problems.some(({ severity }) => severity !== 'note') && (
              <IconAlertTriangle size={14} role="img" aria-label="has a problem" />
            )
          }
          onClick={() => onChoose(index)}
        >
          {name}
        </Button>
      ))}
      {children}
    </Group>
  )
}
