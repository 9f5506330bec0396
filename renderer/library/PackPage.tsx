import type { ReactNode } from 'react'

export function PackPage(): ReactNode {
  return null
}
