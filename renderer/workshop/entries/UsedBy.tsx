import { Anchor, Group, Stack, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import type { EntryRef } from '#shared/workshop/model/project.ts'
import { usagesOf } from '#shared/workshop/references.ts'
import { RefIcon } from '../pictures/icons.tsx'
import { entryUrl, useProject } from '../session/open-project.ts'
import { entryCards, entryKey } from './cards.ts'

export function UsedBy({ target }: { target: EntryRef }): ReactNode {
  const { id, project } = useProject()
  const users = new Set(usagesOf(project, target).map(({ entry }) => entryKey(entry)))
  if (users.size === 0) {
    return (
      <Text size="sm" c="dimmed">
        Nothing uses it yet.
      </Text>
    )
  }
  return (
    <Stack component="ul" gap={4} m={0} p={0} mah={260} style={{ overflowY: 'auto' }}>
      {entryCards(project)
        .filter((card) => users.has(entryKey(card)))
        .map((card) => (
          <Group component="li" key={entryKey(card)} gap="xs">
            <RefIcon itemRef={card.picture} size={24} />
            <Anchor component={Link} to={entryUrl(id, card)} size="sm" underline="always">
              {card.name}
            </Anchor>
            <Text span size="xs" c="dimmed">
              {card.hint}
            </Text>
          </Group>
        ))}
    </Stack>
  )
}
