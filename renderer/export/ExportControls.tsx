import type { ReactNode } from 'react'

export function ExportControls(): ReactNode {
  return null
}
