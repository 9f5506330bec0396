import type { ReactNode } from 'react'

export function CheckTab(): ReactNode {
  return null
}
