import type { ComponentType } from 'react'
import type { TemplateName } from '#shared/workshop/helpers/templates.ts'
import type { TablerIcon } from '@tabler/icons-react'
import type { EntryRef } from '#shared/workshop/model/project.ts'
import type { Work } from '#shared/workshop/saving/parts.ts'

export interface Made {
  readonly change: (work: Work) => Work
  /** What to open afterwards. Without it, the list stays. */
  readonly entry?: EntryRef
}

export interface MakerDialogProps {
  readonly onMade: (made: Made) => void
  readonly onClose: () => void
}

/** One tile of "Make something". */
export interface Maker {
  readonly label: string
  readonly hint: string
  readonly picture: readonly [template: TemplateName, color: string] | TablerIcon
  readonly Dialog: ComponentType<MakerDialogProps>
}
