import { Alert, Button, Text } from '@mantine/core'
import { IconWifiOff } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { failureOf } from '#renderer/api/failure.ts'
import { FailureAlert } from '#renderer/components/FailureAlert.tsx'

/** Being offline is no fault, so it is said calmly. */
export function CatalogueFailure({ error, onRetry }: { error: unknown; onRetry?: () => void }): ReactNode {
  const { code, message, remedy } = failureOf(error)
  if (!['offline', 'no-connection', 'cancelled'].includes(code))
    return <FailureAlert error={error} onRetry={onRetry} />
  return (
    <Alert role="status" color="gray" icon={code !== 'cancelled' && <IconWifiOff aria-hidden />}>
      <Text size="sm">
        {message} {remedy}
      </Text>
      {onRetry && code === 'no-connection' && (
        <Button mt="xs" size="xs" variant="default" onClick={onRetry}>
          Try again
        </Button>
      )}
    </Alert>
  )
}
