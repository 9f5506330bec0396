import { Button, Paper } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { FailureAlert } from '#renderer/components/FailureAlert.tsx'
import { Folded } from '#renderer/components/Folded.tsx'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { count } from '#shared/words.ts'

/** The list of packs below is what the page is for. */
const MOST_SHOWN = 1

/** On a world's page: what its Workshop projects lack in that world's version and with its other packs. */
export function WorkshopNotices({ worldId }: { worldId: string }): ReactNode {
  const { data: problems = [], error } = useQuery(api.workshop.worldProblems.queryOptions({ worldId }))
  if (error) return <FailureAlert error={error} />
  if (problems.length === 0) return undefined
  const action = ({ library, projectId }: (typeof problems)[number]): ReactNode => (
    <Button
      component={Link}
      to={
        library
          ? `/discover?find=${encodeURIComponent(library)}&world=${worldId}`
          : `/workshop/${projectId}/problems`
      }
      size="xs"
      variant="default"
      flex="none"
    >
      {library ? `Find ${library}` : 'Open the project'}
    </Button>
  )
  const rest = problems.slice(MOST_SHOWN)
  return (
    <Paper component="section" aria-label="Problems of Workshop projects" withBorder p="sm">
      <ProblemList problems={problems.slice(0, MOST_SHOWN)} action={action} />
      {rest.length > 0 && (
        <Folded summary={count(rest.length, 'more problem')} mt={6}>
          <ProblemList problems={rest} action={action} />
        </Folded>
      )}
    </Paper>
  )
}
