import type { ReactNode } from 'react'

export function WorldsPage(): ReactNode {
  return null
}
