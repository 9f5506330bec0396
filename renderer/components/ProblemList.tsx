import { Box, Button, Code, Group, Stack, Text } from '@mantine/core'
import { IconAlertCircle, IconAlertTriangle, IconInfoCircle } from '@tabler/icons-react'
import { useState, type ReactNode } from 'react'
import type { Problem } from '#shared/problem.ts'
import { Folded } from './Folded.tsx'

const LOOKS = {
  error: { Icon: IconAlertCircle, color: 'red', label: 'Error' },
  warning: { Icon: IconAlertTriangle, color: 'yellow', label: 'Warning' },
  note: { Icon: IconInfoCircle, color: 'blue', label: 'Note' },
}
const PAGE = 20

interface ProblemListProps<Row extends Problem> {
  readonly problems: readonly Row[]
  /** The button that mends a problem, where there is one. */
  readonly action?: (problem: Row) => ReactNode
}

export function ProblemList<Row extends Problem>({ problems, action }: ProblemListProps<Row>): ReactNode {
  const [shown, setShown] = useState(PAGE)
  return (
    <Stack gap="sm">
      {problems.slice(0, shown).map((problem, index) => (
        <ProblemRow key={index} problem={problem} action={action?.(problem)} />
      ))}
      {problems.length > shown && (
        <Button variant="subtle" size="xs" onClick={() => setShown(shown + 5 * PAGE)}>
          Show more ({problems.length - shown} left)
        </Button>
      )}
    </Stack>
  )
}

function ProblemRow({ problem, action }: { problem: Problem; action: ReactNode }): ReactNode {
  const { Icon, color, label } = LOOKS[problem.severity]
  return (
    <Group wrap="nowrap" align="flex-start" gap="xs">
      <Icon
        size={20}
        role="img"
        aria-label={label}
        color={`var(--mantine-color-${color}-text)`}
        style={{ flex: 'none' }}
      />
      <Box flex={1} miw={0} style={{ overflowWrap: 'anywhere' }}>
        <Text size="sm">{problem.message}</Text>
        <Text size="sm" c="dimmed">
          {problem.remedy}
        </Text>
        {problem.path && (
          <Folded summary="Show the file" fz="xs">
            <Code>{problem.line ? `${problem.path}, line ${problem.line}` : problem.path}</Code>
          </Folded>
        )}
      </Box>
      {action}
    </Group>
  )
}
