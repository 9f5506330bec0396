import { Badge, Box, Group, Text } from '@mantine/core'
import { memo, type ReactNode } from 'react'
import { Link } from 'react-router'
import { GameText } from '#renderer/components/GameText.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import { timeAgo } from '#renderer/components/time-ago.ts'
import { count } from '#shared/words.ts'
import type { WorldSummary } from './use-worlds.ts'
import classes from './WorldCard.module.css'

export const WorldCard = memo(function WorldCard({ world }: { world: WorldSummary }): ReactNode {
  const played = world.lastPlayed ? `played ${timeAgo(world.lastPlayed)}` : undefined
  return (
    <Link to={`/worlds/${world.id}`} className={classes.card} title={world.folder}>
      <Picture src={world.iconUrl} name={world.name} size={64} />
      <Box miw={0}>
        <Text fw={600} truncate lh={1.3}>
          <GameText spans={world.styledName} />
        </Text>
        <Text size="xs" c="dimmed" truncate>
          {[world.launcher, played].filter(Boolean).join(' · ')}
        </Text>
        <Group gap={6} mt={6}>
          {world.failure && <Badge color="red">Cannot be read</Badge>}
          {world.version && <Badge color="gray">{world.version}</Badge>}
          {world.mode && <Badge color="gray">{world.mode}</Badge>}
          {world.packCount > 0 && <Badge>{count(world.packCount, 'pack')}</Badge>}
        </Group>
      </Box>
    </Link>
  )
})
