import type { ReactNode } from 'react'

export function DiscoverPage(): ReactNode {
  return null
}
