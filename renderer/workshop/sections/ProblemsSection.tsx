import { Button, Stack } from '@mantine/core'
import { IconCircleCheck } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import type { ProjectProblem } from '#shared/workshop/problems.ts'
import { cardsByKey, entryKey } from '../entries/cards.ts'
import { FormCard } from '../fields/layout.tsx'
import { entryUrl, useProject } from '../session/open-project.ts'

const GROUPS = [
  { severity: 'error', title: 'Left out until you mend it' },
  { severity: 'warning', title: 'Works, but not quite as you made it' },
  { severity: 'note', title: 'Good to know' },
] as const

export function ProblemsSection(): ReactNode {
  const { id, project, problems, game } = useProject()
  if (problems.length === 0) {
    return (
      <EmptyState icon={IconCircleCheck} title="No problems">
        Nothing is missing for Minecraft {game.id}. Choose another version above to check that one.
      </EmptyState>
    )
  }
  const cards = cardsByKey(project)
  const named = problems.map((problem) => {
    const card = problem.entry && cards.get(entryKey(problem.entry))
    return card ? { ...problem, message: `${card.name} (${card.hint}): ${problem.message}` } : problem
  })
  const urlOf = ({ entry, field }: ProjectProblem): string | undefined => {
    if (entry) return `${entryUrl(id, entry)}?field=${encodeURIComponent(field)}`
    if (field.startsWith('sky')) return `/workshop/${id}/sky?problem=${encodeURIComponent(field)}`
    return field ? `/workshop/${id}/settings` : undefined
  }
  const open = (problem: ProjectProblem): ReactNode => {
    const url = urlOf(problem)
    return (
      url && (
        <Button component={Link} to={url} size="xs" variant="default" flex="none">
          Open
        </Button>
      )
    )
  }
  return (
    <Stack gap="sm" maw={900}>
      {GROUPS.map(({ severity, title }) => {
        const group = named.filter((problem) => problem.severity === severity)
        return (
          group.length > 0 && (
            <FormCard key={severity} title={title}>
              <ProblemList problems={group} action={open} />
            </FormCard>
          )
        )
      })}
    </Stack>
  )
}
