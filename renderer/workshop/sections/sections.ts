import type { ComponentType } from 'react'
import { SettingsSection } from './SettingsSection.tsx'

interface ProjectSection {
  /** Below `/workshop/PROJECT/`. A section may have routes of its own below that. */
  readonly path: string
  readonly label: string
  /** Reads and edits the project through `useProject`. */
  readonly Component: ComponentType
}

/** The tabs of a project's page. The first is where it opens. */
export const PROJECT_SECTIONS: readonly ProjectSection[] = [
  { path: 'settings', label: 'Settings', Component: SettingsSection },
]
