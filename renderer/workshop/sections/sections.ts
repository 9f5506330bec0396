import type { ComponentType } from 'react'
import { CreationsSection } from '../entries/CreationsSection.tsx'
import { SkySection } from '../sky/SkySection.tsx'
import { AdvancedSection } from './AdvancedSection.tsx'
import { InGameSection } from './InGameSection.tsx'
import { PicturesSection } from './PicturesSection.tsx'
import { ProblemsSection } from './ProblemsSection.tsx'
import { SettingsSection } from './SettingsSection.tsx'
import { ShareSection } from './ShareSection.tsx'

interface ProjectSection {
  /** Below `/workshop/PROJECT/`. A section may have routes of its own below that. */
  readonly path: string
  readonly label: string
  /** Reads and edits the project through `useProject`. */
  readonly Component: ComponentType
}

/** The tabs of a project's page. The first is where it opens. */
export const PROJECT_SECTIONS: readonly ProjectSection[] = [
  { path: 'creations', label: 'Creations', Component: CreationsSection },
  { path: 'pictures', label: 'Pictures', Component: PicturesSection },
  { path: 'sky', label: 'Sky and time', Component: SkySection },
  { path: 'in-game', label: 'In game', Component: InGameSection },
  { path: 'problems', label: 'Problems', Component: ProblemsSection },
  { path: 'share', label: 'Share', Component: ShareSection },
  { path: 'settings', label: 'Settings', Component: SettingsSection },
  { path: 'advanced', label: 'Advanced', Component: AdvancedSection },
]
