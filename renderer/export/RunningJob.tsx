import type { ReactNode } from 'react'
import { useRunningJob } from '#renderer/api/jobs.ts'
import { JobProgress } from '#renderer/components/JobProgress.tsx'
import { Loading } from '#renderer/components/QueryView.tsx'

/** The progress of one of the export procedures, shown in place. */
export function RunningJob({ procedure }: { procedure: string }): ReactNode {
  const job = useRunningJob(`exports.${procedure}`)
  return job ? <JobProgress job={job} /> : <Loading label="Starting" />
}
