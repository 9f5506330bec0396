import type { ReactNode } from 'react'

export function WindowDropZone(): ReactNode {
  return null
}
