import { Badge } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { api } from '#renderer/api/client.ts'
import type { Standing as PackStanding } from '#shared/merge/conflicts/standings.ts'
import { count } from '#shared/words.ts'
import { nameOf } from './PackRow.tsx'
import type { WorldPack } from './use-worlds.ts'

interface StandingProps {
  readonly worldId: string
  readonly packKey: string
  readonly selected: WorldPack | undefined
}

export function Standing({ worldId, packKey, selected }: StandingProps): ReactNode {
  const { data } = useQuery(api.conflicts.standings.queryOptions({ worldId }))
  const standing = data?.packs.find(({ key }) => key === packKey)
  if (!standing) return null
  return (
    <>
      {standing.liftedAbove && (
        <LinkBadge to={`/worlds/${worldId}/priority`} color="grape">
          Your rule lifts it above {standing.liftedAbove}
        </LinkBadge>
      )}
      <Rivalry worldId={worldId} standing={standing} selected={selected} />
    </>
  )
}

function LinkBadge(props: { to: string; color: string; children: ReactNode }): ReactNode {
  return <Badge component={Link} maw={240} style={{ cursor: 'pointer' }} {...props} />
}

interface RivalryProps extends Omit<StandingProps, 'packKey'> {
  readonly standing: PackStanding
}

/** How a pack fares in the list: against the selected pack, or against all when none is selected. */
function Rivalry({ worldId, standing, selected }: RivalryProps): ReactNode {
  const packKey = standing.key
  const link = (color: string, label: string, other?: string): ReactNode => {
    const filter = new URLSearchParams({ pack: packKey, ...(other && { other }) })
    return (
      <LinkBadge to={`/worlds/${worldId}/conflicts?${filter}`} color={color}>
        {label}
      </LinkBadge>
    )
  }

  if (selected && selected.key !== packKey) {
    const won = standing.beats.find(({ key }) => key === selected.key)
    const lost = standing.beatenBy.find(({ key }) => key === selected.key)
    return (
      <>
        {won && link('blue', `Beats ${nameOf(selected)} in ${count(won.files, 'place')}`, selected.key)}
        {lost &&
          link('orange', `Loses to ${nameOf(selected)} in ${count(lost.files, 'place')}`, selected.key)}
      </>
    )
  }
  if (standing.whollyOverridden) return link('red', 'Has no effect: loses everywhere')
  if (standing.beatenBy.length > 0)
    return link('orange', `Loses to ${count(standing.beatenBy.length, 'pack')}`)
  return selected && standing.beats.length === 0 ? (
    <Badge color="gray">Neither wins nor loses anything</Badge>
  ) : null
}

export function ConflictCount({ worldId }: { worldId: string }): ReactNode {
  const { data } = useQuery(api.conflicts.standings.queryOptions({ worldId }))
  if (!data?.needAttention) return null
  return (
    <Badge component="span" color="orange" size="sm" px={6}>
      {data.needAttention}
    </Badge>
  )
}
