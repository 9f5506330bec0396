import { Paper, Stack } from '@mantine/core'
import type { ReactNode } from 'react'
import { useRunningJobs } from '#renderer/api/jobs.ts'
import { JobProgress } from '#renderer/components/JobProgress.tsx'

/** Keeps every running job in sight, whichever screen is open. */
export function JobTray(): ReactNode {
  return (
    <Stack gap="xs" mt="md" aria-live="polite">
      {useRunningJobs().map((job) => (
        <Paper key={job.id} p="xs" c="var(--mantine-color-text)">
          <JobProgress job={job} />
        </Paper>
      ))}
    </Stack>
  )
}
