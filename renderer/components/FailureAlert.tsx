import { Alert, Button, Text } from '@mantine/core'
import { IconAlertCircle } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { failureOf } from '#renderer/api/failure.ts'

export function FailureAlert({ error, onRetry }: { error: unknown; onRetry?: () => void }): ReactNode {
  const { message, remedy } = failureOf(error)
  return (
    <Alert color="red" icon={<IconAlertCircle />} style={{ overflowWrap: 'anywhere' }}>
      <Text size="sm" fw={500}>
        {message}
      </Text>
      <Text size="sm">{remedy}</Text>
      {onRetry && (
        <Button mt="xs" size="xs" variant="default" onClick={onRetry}>
          Try again
        </Button>
      )}
    </Alert>
  )
}
