import { Badge, ThemeIcon } from '@mantine/core'
import { IconAlertTriangle, IconArrowMerge, IconCrown, IconEqual, type TablerIcon } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import type { Category } from '#shared/merge/conflicts/finding.ts'

interface Look {
  readonly label: string
  readonly meaning: string
  readonly color: string
  readonly Icon: TablerIcon
}

export const LOOKS: Readonly<Record<Category, Look>> = {
  dangerous: {
    label: 'Dangerous',
    meaning: 'These can break a pack or spoil the world.',
    color: 'red',
    Icon: IconAlertTriangle,
  },
  'one-wins': {
    label: 'One wins',
    meaning: 'Something from one pack does not reach the game.',
    color: 'yellow',
    Icon: IconCrown,
  },
  combined: {
    label: 'Combined',
    meaning: 'Every pack’s changes are kept.',
    color: 'emerald',
    Icon: IconArrowMerge,
  },
  harmless: { label: 'Harmless', meaning: 'The packs agree.', color: 'gray', Icon: IconEqual },
}

export function CategoryIcon({ category, size = 24 }: { category: Category; size?: number }): ReactNode {
  const { color, Icon } = LOOKS[category]
  return (
    <ThemeIcon variant="light" color={color} size={size} radius="sm" aria-hidden>
      <Icon size={size * 0.67} />
    </ThemeIcon>
  )
}

export function ChoiceBadge({ isChosen, isOutdated }: { isChosen: boolean; isOutdated: boolean }): ReactNode {
  if (!isChosen) return null
  return (
    <Badge component="span" color={isOutdated ? 'orange' : 'gray'} flex="none">
      {isOutdated ? 'Changed since you chose' : 'Your choice'}
    </Badge>
  )
}
