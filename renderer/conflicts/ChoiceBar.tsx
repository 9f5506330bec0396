import { Alert, Button, Group, Text } from '@mantine/core'
import { IconAlertTriangle, IconArrowBackUp, IconCheck } from '@tabler/icons-react'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { api } from '#renderer/api/client.ts'
import type { ConflictDetail, Selection } from './types.ts'

interface ChoiceBarProps {
  readonly label: string
  readonly selection: Selection
  readonly choices: ConflictDetail['choices']
}

/** Keep both, use one pack's, or use the game's own: for one file, or for all of a conflict's. */
export function ChoiceBar({ label, selection, choices }: ChoiceBarProps): ReactNode {
  const choose = useMutation(api.conflicts.choose.mutationOptions())
  const reset = useMutation(api.conflicts.reset.mutationOptions())
  const confirm = useMutation(api.conflicts.confirm.mutationOptions())
  const { options, isChosen, isOutdated } = choices
  if (options.length === 0 && !isChosen) return null
  return (
    <>
      <Group role="group" aria-label={label} gap={6}>
        <Text size="sm" fw={500} mr={4} aria-hidden>
          {label}
        </Text>
        {options.map(({ choice, label, isCurrent }) => (
          <Button
            key={JSON.stringify(choice)}
            size="xs"
            variant={isCurrent ? 'filled' : 'default'}
            aria-pressed={isCurrent}
            leftSection={isCurrent && <IconCheck size={14} />}
            onClick={() => choose.mutate({ ...selection, choice })}
          >
            {label}
          </Button>
        ))}
        {isChosen && (
          <Button
            size="xs"
            variant="subtle"
            leftSection={<IconArrowBackUp size={14} />}
            onClick={() => reset.mutate(selection)}
          >
            Reset
          </Button>
        )}
      </Group>
      {isOutdated && (
        <Alert color="orange" icon={<IconAlertTriangle />} p="xs" role="note">
          <Group wrap="nowrap" justify="space-between">
            <Text size="sm">
              A pack’s version has changed, come or gone since you chose. Is your choice still right?
            </Text>
            <Button size="xs" variant="default" flex="none" onClick={() => confirm.mutate(selection)}>
              Yes, leave it
            </Button>
          </Group>
        </Alert>
      )}
    </>
  )
}
