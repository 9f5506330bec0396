import { Group, Loader, Paper, Stack } from '@mantine/core'
import { useDebouncedValue } from '@mantine/hooks'
import { useIsFetching } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { useRunningJobs } from '#renderer/api/jobs.ts'
import { JobProgress } from '#renderer/components/JobProgress.tsx'

const NOTICEABLE_MS = 400

/** Keeps every running job in sight, whichever screen is open. */
export function JobTray(): ReactNode {
  return (
    <Stack gap="xs" mt="md" aria-live="polite">
      {useRunningJobs().map((job) => (
        <Paper key={job.id} p="xs" c="var(--mantine-color-text)">
          <JobProgress job={job} />
        </Paper>
      ))}
      <Refreshing />
    </Stack>
  )
}

/** After a change, a screen shows its old answers until the new ones come. This says so when that takes a while. */
function Refreshing(): ReactNode {
  const isStale =
    useIsFetching({ predicate: ({ state }) => state.isInvalidated && state.data !== undefined }) > 0
  const [wasStale] = useDebouncedValue(isStale, NOTICEABLE_MS)
  if (!isStale || !wasStale) return null
  return (
    <Group gap="xs" px="sm" fz="sm" wrap="nowrap">
      <Loader size="xs" color="emerald.3" />
      Updating…
    </Group>
  )
}
