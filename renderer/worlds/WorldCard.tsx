import { Badge, Box, Group, Text, UnstyledButton } from '@mantine/core'
import { memo, type ReactNode } from 'react'
import { Link } from 'react-router'
import { GameText } from '#renderer/components/GameText.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import { timeAgo } from '#renderer/components/time-ago.ts'
import { count } from '#shared/words.ts'
import { folderNote } from './folder-note.ts'
import type { WorldSummary } from './use-worlds.ts'
import classes from './WorldCard.module.css'

interface WorldCardProps {
  readonly world: WorldSummary
  /** Makes the card a button that picks the world, instead of a link to it. */
  readonly onChoose?: (world: WorldSummary) => void
}

export const WorldCard = memo(function WorldCard({ world, onChoose }: WorldCardProps): ReactNode {
  const card = { className: classes.card, title: world.folder, children: <Face world={world} /> }
  return onChoose ? (
    <UnstyledButton {...card} onClick={() => onChoose(world)} />
  ) : (
    <Link {...card} to={`/worlds/${world.id}`} />
  )
})

function Face({ world }: { world: WorldSummary }): ReactNode {
  const played = world.lastPlayed ? `played ${timeAgo(world.lastPlayed)}` : undefined
  return (
    <>
      <Picture src={world.iconUrl} name={world.name} size={64} />
      <Box miw={0}>
        <Text fw={600} truncate lh={1.3}>
          <GameText spans={world.styledName} />
        </Text>
        <Text size="xs" c="dimmed" truncate>
          {[world.launcher, played].filter(Boolean).join(' · ')}
        </Text>
        <Text size="xs" c="dimmed" truncate>
          {folderNote(world)}
        </Text>
        <Group gap={6} mt={6}>
          {world.failure && <Badge color="red">Cannot be read</Badge>}
          {world.version && <Badge color="gray">{world.version}</Badge>}
          {world.mode && <Badge color="gray">{world.mode}</Badge>}
          {world.packCount > 0 && <Badge>{count(world.packCount, 'pack')}</Badge>}
        </Group>
      </Box>
    </>
  )
}
