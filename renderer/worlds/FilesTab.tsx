import type { ReactNode } from 'react'

export function FilesTab(): ReactNode {
  return null
}
