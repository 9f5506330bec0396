import type { ReactNode } from 'react'

export function PacksPage(): ReactNode {
  return null
}
