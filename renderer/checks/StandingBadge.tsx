import { Badge } from '@mantine/core'
import {
  IconAlertTriangle,
  IconCheck,
  IconCircleX,
  IconHandStop,
  IconPuzzle,
  IconTool,
  type TablerIcon,
} from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { standingOf, standingWords, type CheckedPack, type Standing } from '#shared/check/standing.ts'

const LOOKS: Readonly<Record<Standing, readonly [colour: string, icon: TablerIcon]>> = {
  blocks: ['red', IconHandStop],
  broken: ['red', IconCircleX],
  repairable: ['orange', IconTool],
  partly: ['yellow', IconAlertTriangle],
  incomplete: ['yellow', IconPuzzle],
  repaired: ['green', IconTool],
  works: ['green', IconCheck],
}

export function StandingBadge({ pack }: { pack: CheckedPack }): ReactNode {
  const [color, Icon] = LOOKS[standingOf(pack)]
  return (
    <Badge
      component="span"
      color={color}
      leftSection={<Icon size={13} aria-hidden />}
      flex="none"
      style={{ cursor: 'inherit' }}
    >
      {standingWords(pack)}
    </Badge>
  )
}
