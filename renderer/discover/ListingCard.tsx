import { Badge, Box, Button, Group, Stack, Text, UnstyledButton } from '@mantine/core'
import type { ReactNode } from 'react'
import { Picture } from '#renderer/components/Picture.tsx'
import type { Listing } from './catalogue-data.ts'
import classes from './discover.module.css'

const compact = new Intl.NumberFormat('en', { notation: 'compact' })

export function factsOf({ downloads, licence }: Listing): string {
  const facts = [downloads && `${compact.format(downloads)} downloads`, licence && `Licence: ${licence}`]
  return facts.filter(Boolean).join(' · ')
}

interface ListingCardProps {
  readonly listing: Listing
  readonly isInWorld: boolean
  readonly onShow: () => void
  readonly onAdd: (() => void) | undefined
}

export function ListingCard({ listing, isInWorld, onShow, onAdd }: ListingCardProps): ReactNode {
  const { name, author, summary, iconUrl } = listing
  return (
    <Stack component="li" aria-label={name} className={classes.card} gap={6} justify="space-between">
      <Group wrap="nowrap" align="flex-start" gap="sm">
        <Picture src={iconUrl} name={name} size={56} />
        <Box miw={0}>
          <Text size="xs" c="dimmed">
            <UnstyledButton
              className={classes.title}
              fz="sm"
              fw={600}
              c="var(--mantine-color-text)"
              mr={4}
              onClick={onShow}
            >
              {name}
            </UnstyledButton>{' '}
            {author && `by ${author}`}
          </Text>
          <Text size="xs" lineClamp={2} mt={2}>
            {summary}
          </Text>
        </Box>
      </Group>
      <Group wrap="nowrap" gap="xs" mih={30}>
        <Text size="xs" c="dimmed" flex={1} lineClamp={2}>
          {factsOf(listing)}
        </Text>
        {isInWorld ? (
          <Badge>In this world</Badge>
        ) : (
          <Button
            size="xs"
            variant="light"
            aria-label={`Add to world: ${name}`}
            disabled={!onAdd}
            onClick={onAdd}
          >
            Add to world
          </Button>
        )}
      </Group>
    </Stack>
  )
}
