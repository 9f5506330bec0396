import { Anchor } from '@mantine/core'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { StandingBadge } from './StandingBadge.tsx'
import { checkTabPath, useReport } from './use-checks.ts'

/** For a row of the pack list. It shows nothing until the check is done, nor for a pack that is switched off. */
export function PackVerdict({ worldId, packKey }: { worldId: string; packKey: string }): ReactNode {
  const pack = useReport(worldId).data?.packs.find(({ key }) => key === packKey)
  if (!pack) return null
  return (
    <Anchor component={Link} to={checkTabPath(worldId, { pack: packKey })} underline="never" display="flex">
      <StandingBadge pack={pack} />
    </Anchor>
  )
}
