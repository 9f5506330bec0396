import type { ReactNode } from 'react'

export function PriorityTab(): ReactNode {
  return null
}
