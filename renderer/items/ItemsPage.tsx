import type { ReactNode } from 'react'

export function ItemsPage(): ReactNode {
  return null
}
