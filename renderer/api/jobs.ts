import { useIsMutating, useQuery } from '@tanstack/react-query'
import type { RunningJob } from '#backend/jobs/messages.ts'
import { fetchFile } from './failure.ts'

const POLL_MS = 200

export function useRunningJobs(): RunningJob[] {
  const waiting = useIsMutating() > 0
  const { data = [] } = useQuery({
    queryKey: ['jobs'],
    queryFn: async () => (await (await fetchFile('/jobs')).json()) as RunningJob[],
    refetchInterval: ({ state }) => (waiting || state.data?.length ? POLL_MS : false),
  })
  return data
}

/** The running job of one procedure, such as `exports.run`, to show its progress in place. */
export function useRunningJob(procedure: string): RunningJob | undefined {
  return useRunningJobs().find((job) => job.procedure === procedure)
}

export async function cancelJob(id: number): Promise<void> {
  await fetchFile(`/jobs/${id}/cancel`, { method: 'POST' })
}
