import type { ReactNode } from 'react'

export function WorkshopPage(): ReactNode {
  return null
}
