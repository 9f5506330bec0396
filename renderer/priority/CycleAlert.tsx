import { Alert, Button, Group, Text } from '@mantine/core'
import { IconRefreshAlert } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import type { GraphCycle } from './types.ts'
import { usePriorityActions } from './use-priority-actions.ts'

const TITLES = { user: 'Your rules contradict each other', authors: 'These packs’ authors disagree' }

export function CycleAlert({ cycle }: { readonly cycle: GraphCycle }): ReactNode {
  const { mend } = usePriorityActions()
  const simplest = cycle.links.flatMap(({ mends }) => mends.slice(0, 1))
  return (
    <Alert color="red" icon={<IconRefreshAlert aria-hidden />} title={TITLES[cycle.source]} p="sm">
      <Text size="sm">{cycle.explanation} You can still export.</Text>
      <Group gap="xs" mt="xs">
        {simplest.map((each) => (
          <Button key={each.label} size="compact-sm" variant="default" onClick={() => mend(each)}>
            {each.label}
          </Button>
        ))}
      </Group>
    </Alert>
  )
}
