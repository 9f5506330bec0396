import { Anchor, Progress, Stack, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import type { RunningJob } from '#backend/jobs/messages.ts'
import { cancelJob } from '#renderer/api/jobs.ts'
import { notifyFailure } from './notify.tsx'

export function JobProgress({ job }: { job: RunningJob }): ReactNode {
  const { step, done = 0, total } = job.progress
  return (
    <Stack gap={4}>
      <Text size="sm" fw={500}>
        {job.title}
      </Text>
      <Progress value={total ? (100 * done) / total : 100} animated={!total} aria-label={job.title} />
      <Text size="xs" c="dimmed" lineClamp={2} style={{ overflowWrap: 'anywhere' }}>
        {step}
      </Text>
      <Anchor
        component="button"
        size="xs"
        ta="left"
        onClick={() => void cancelJob(job.id).catch(notifyFailure)}
      >
        Cancel
      </Anchor>
    </Stack>
  )
}
