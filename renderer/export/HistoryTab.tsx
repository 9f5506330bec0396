import type { ReactNode } from 'react'

export function HistoryTab(): ReactNode {
  return null
}
