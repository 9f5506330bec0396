import { useDebouncedValue } from '@mantine/hooks'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { useDeferredValue, useMemo } from 'react'
import { api } from '#renderer/api/client.ts'
import { failureOf } from '#renderer/api/failure.ts'
import type { Project } from '#shared/workshop/model/project.ts'
import type { ProjectProblem } from '#shared/workshop/problems.ts'
import { verifyProject } from '#shared/workshop/verify/project.ts'
import type { OpenProject } from './open-project.ts'

const BUILD_AFTER_MS = 350

/** The quick checks follow each keystroke. What only a build can tell follows after a pause. */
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
  const checked = useDeferredValue(project)
  return useMemo(() => {
    const failed: ProjectProblem[] = error ? [{ ...failureOf(error), severity: 'warning', field: '' }] : []
    return {
      problems: [...verifyProject(checked), ...(data?.problems ?? []), ...failed],
      libraries: data?.libraries ?? [],
    }
  }, [checked, data, error])
}
