import { useDebouncedValue } from '@mantine/hooks'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { useMemo } from 'react'
import { api } from '#renderer/api/client.ts'
import { failureOf } from '#renderer/api/failure.ts'
import type { Project } from '#shared/workshop/model/project.ts'
import type { ProjectProblem } from '#shared/workshop/problems.ts'
import { verifyProject } from '#shared/workshop/verify/project.ts'
import type { OpenProject } from './open-project.ts'

const CHECK_AFTER_MS = 200
const BUILD_AFTER_MS = 400

/** Checks run in pauses of the typing: the quick ones here, and then what only a build can tell. */
export function useProblems(
  project: Project,
  saved: { id: string; revision: string; game: string },
): Pick<OpenProject, 'problems' | 'libraries'> {
  const [revision] = useDebouncedValue(saved.revision, BUILD_AFTER_MS)
  const { data, error } = useQuery(
    api.workshop.preview.queryOptions(
      { ...saved, revision },
      { placeholderData: keepPreviousData, gcTime: 0 },
    ),
  )
  const [checked] = useDebouncedValue(project, CHECK_AFTER_MS)
  const found = useMemo(() => verifyProject(checked), [checked])
  return useMemo(() => {
    const failed: ProjectProblem[] = error ? [{ ...failureOf(error), severity: 'warning', field: '' }] : []
    return {
      problems: [...found, ...(data?.problems ?? []), ...failed],
      libraries: data?.libraries ?? [],
    }
  }, [found, data, error])
}
