import { Button, Group, Loader, Popover, Stack, Text } from '@mantine/core'
import { IconAlertTriangle, IconCheck } from '@tabler/icons-react'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { api, type ApiOutputs } from '#renderer/api/client.ts'
import { FailureAlert } from '#renderer/components/FailureAlert.tsx'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { count } from '#shared/words.ts'
import { ChangeList } from './ChangeList.tsx'
import { dismiss } from './world-changes.ts'

interface ExportStatusProps {
  readonly worldId: string
  readonly status: ApiOutputs['exports']['status'] | undefined
  readonly error: unknown
  readonly waiting: boolean
}

export function ExportStatus({ worldId, status, error, waiting }: ExportStatusProps): ReactNode {
  if (waiting) return <Waiting worldId={worldId} />
  if (error) {
    return (
      <Details label="Cannot export yet" warning>
        <FailureAlert error={error} />
      </Details>
    )
  }
  if (!status) return null
  if (status.interrupted) return <Interrupted worldId={worldId} />
  if (status.changes.length === 0) {
    return (
      status.isInstalled && (
        <Group role="status" gap={4} wrap="nowrap" c="dimmed" fz="sm" px="xs">
          <IconCheck size={16} aria-hidden />
          Up to date
        </Group>
      )
    )
  }
  const tampered = status.changedOutside.length > 0
  const label = tampered
    ? 'Changed outside Packwright'
    : `${count(status.changes.length, 'change')} not exported`
  return (
    <Details label={label} warning={tampered}>
      {tampered && <ProblemList problems={status.changedOutside} />}
      <Text size="sm" fw={500}>
        Not in the world until you export:
      </Text>
      <ChangeList changes={status.changes} />
    </Details>
  )
}

function Details({
  label,
  warning,
  children,
}: {
  label: string
  warning?: boolean
  children: ReactNode
}): ReactNode {
  return (
    <Popover position="bottom-end" width={360} shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <Button
          variant="subtle"
          size="compact-sm"
          fw={400}
          color={warning ? 'yellow' : 'gray'}
          c={warning ? 'var(--mantine-color-yellow-text)' : 'var(--mantine-color-text)'}
          leftSection={warning && <IconAlertTriangle size={16} />}
        >
          {label}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Stack gap="xs">{children}</Stack>
      </Popover.Dropdown>
    </Popover>
  )
}

function Waiting({ worldId }: { worldId: string }): ReactNode {
  return (
    <Group role="status" gap={6} wrap="nowrap" fz="sm">
      <Loader size="xs" />
      Waiting for the world to close
      <Button variant="default" ml="xs" onClick={() => dismiss(worldId)}>
        Stop waiting
      </Button>
    </Group>
  )
}

function Interrupted({ worldId }: { worldId: string }): ReactNode {
  const finish = useMutation(api.exports.finishInterrupted.mutationOptions())
  return (
    <Details label="Last change unfinished" warning>
      <Text size="sm">
        Packwright was stopped while changing this world, so only some of its packs may be new. Close the
        world in Minecraft, then finish the change. Your progress is kept.
      </Text>
      <Button size="xs" loading={finish.isPending} onClick={() => finish.mutate({ worldId })}>
        Finish it
      </Button>
    </Details>
  )
}
