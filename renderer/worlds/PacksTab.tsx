import type { ReactNode } from 'react'

export function PacksTab(): ReactNode {
  return null
}
