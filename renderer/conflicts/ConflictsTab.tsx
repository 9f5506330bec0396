import type { ReactNode } from 'react'

export function ConflictsTab(): ReactNode {
  return null
}
