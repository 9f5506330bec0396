import { Group } from '@mantine/core'
import type { ReactNode } from 'react'
import { useRunningJob } from '#renderer/api/jobs.ts'
import { JobProgress } from '#renderer/components/JobProgress.tsx'
import { Loading } from '#renderer/components/QueryView.tsx'
import classes from './DialogFooter.module.css'

/** A dialog's buttons, always in sight. They give way to the progress of `running`, a procedure, while that is set. */
export function DialogFooter({
  running,
  children,
}: {
  running?: string | false
  children: ReactNode
}): ReactNode {
  const job = useRunningJob(running || '')
  const progress = job ? <JobProgress job={job} /> : <Loading label="Starting" />
  return (
    <div className={classes.footer}>
      {running ? (
        progress
      ) : (
        <Group justify="flex-end" gap="xs">
          {children}
        </Group>
      )}
    </div>
  )
}
