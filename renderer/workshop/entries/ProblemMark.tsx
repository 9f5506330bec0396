import { IconAlertCircleFilled, IconAlertTriangleFilled } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import type { Problem } from '#shared/problem.ts'

export function ProblemMark({
  problems,
  className,
}: {
  problems: readonly Problem[]
  className?: string
}): ReactNode {
  const shared = { size: 16, role: 'img', className }
  if (problems.some(({ severity }) => severity === 'error'))
    return <IconAlertCircleFilled {...shared} aria-label="Has an error" color="var(--mantine-color-error)" />
  if (problems.some(({ severity }) => severity === 'warning'))
    return (
      <IconAlertTriangleFilled {...shared} aria-label="Has a warning" color="var(--mantine-color-yellow-7)" />
    )
  return undefined
}
