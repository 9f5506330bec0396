import { Box, Group, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { GameText } from '#renderer/components/GameText.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import { kindsLabel } from '#shared/pack/kinds.ts'
import type { WorldPack } from './use-worlds.ts'

type Card = NonNullable<WorldPack['card']>

export function PackSummary({ card }: { card: Card }): ReactNode {
  return (
    <Group component="span" wrap="nowrap" gap="sm" flex={1} miw={0}>
      <Picture src={card.iconUrl} name={card.name} />
      <Box component="span" miw={0}>
        <Text component="span" display="block" size="sm" truncate>
          <Text span inherit fw={600} mr={6}>
            {card.name}
          </Text>{' '}
          <Text span size="xs" c="dimmed">
            {[card.version, kindsLabel(card.kinds)].filter(Boolean).join(' · ')}
          </Text>
        </Text>
        <Text component="span" display="block" size="xs" c="dimmed" truncate>
          <GameText spans={card.description} />
        </Text>
      </Box>
    </Group>
  )
}
