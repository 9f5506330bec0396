import { Anchor, Badge } from '@mantine/core'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { StandingBadge } from './StandingBadge.tsx'
import { checkTabPath, useReport } from './use-checks.ts'

/** For a row of the pack list. */
export function PackVerdict({ worldId, packKey }: { worldId: string; packKey: string }): ReactNode {
  const { data, isFetching } = useReport(worldId)
  const pack = data?.packs.find(({ key }) => key === packKey)
  if (!pack) return isFetching && <Badge color="gray">Checking…</Badge>
  return (
    <Anchor component={Link} to={checkTabPath(worldId, { pack: packKey })} underline="never" display="flex">
      <StandingBadge pack={pack} />
    </Anchor>
  )
}
