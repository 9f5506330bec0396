import { Box, Button, Group, Text, Title, UnstyledButton } from '@mantine/core'
import { IconChevronRight } from '@tabler/icons-react'
import { useState, type ReactNode } from 'react'
import { Picture } from '#renderer/components/Picture.tsx'
import type { Category } from '#shared/merge/conflicts/finding.ts'
import { CategoryIcon, ChoiceBadge, LOOKS } from './categories.tsx'
import classes from './conflicts.module.css'
import type { Conflict, ConflictPack } from './types.ts'
import { useConflictRoute } from './use-conflict-route.ts'

const PAGE = 30
const MOST_PICTURES = 3

interface ConflictSectionProps {
  readonly category: Category
  readonly conflicts: readonly Conflict[]
  readonly packs: readonly ConflictPack[]
}

export function ConflictSection({ category, conflicts, packs }: ConflictSectionProps): ReactNode {
  const [shown, setShown] = useState(PAGE)
  const { label, meaning } = LOOKS[category]
  if (conflicts.length === 0) return null
  return (
    <section aria-label={label}>
      <Group gap="xs" mb={6}>
        <CategoryIcon category={category} />
        <Title order={2} size="h3">
          {label}
        </Title>
        <Text size="sm" c="dimmed">
          {meaning}
        </Text>
      </Group>
      <ul className={classes.list}>
        {conflicts.slice(0, shown).map((conflict) => (
          <li key={conflict.id}>
            <ConflictRow conflict={conflict} packs={packs} />
          </li>
        ))}
      </ul>
      {conflicts.length > shown && (
        <Button variant="subtle" size="xs" mt={6} onClick={() => setShown(shown + 3 * PAGE)}>
          Show more ({conflicts.length - shown} left)
        </Button>
      )}
    </section>
  )
}

function ConflictRow({ conflict, packs }: { conflict: Conflict; packs: readonly ConflictPack[] }): ReactNode {
  const [, setRoute] = useConflictRoute()
  const involved = packs.filter(({ key }) => conflict.packs.includes(key)).slice(-MOST_PICTURES)
  const [firstLoss, ...otherLosses] = conflict.lost
  const moreLost = otherLosses.length + conflict.moreLost
  return (
    <UnstyledButton
      className={classes.row}
      data-attention={conflict.needsAttention ? conflict.category : undefined}
      onClick={() => setRoute({ conflict: conflict.id, file: conflict.firstFile })}
    >
      <span className={classes.pictures}>
        {involved.map(({ key, name, iconUrl }) => (
          <Picture key={key} src={iconUrl} name={name} size={28} />
        ))}
      </span>
      <Box component="span" flex={1} miw={0}>
        <Group component="span" gap="xs">
          <Text span fw={600}>
            {conflict.title}
          </Text>
          <ChoiceBadge {...conflict} />
        </Group>
        <Text span display="block" size="sm">
          {conflict.message}
        </Text>
        {firstLoss && (
          <Text span size="sm" c="dimmed" lineClamp={2}>
            {firstLoss} {moreLost > 0 && `And ${moreLost} more.`}
          </Text>
        )}
      </Box>
      <IconChevronRight size={18} aria-hidden />
    </UnstyledButton>
  )
}
