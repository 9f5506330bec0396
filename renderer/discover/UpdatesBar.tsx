import { Alert, Box, Button, CloseButton, Group, Text } from '@mantine/core'
import { IconRefresh } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { Loading } from '#renderer/components/QueryView.tsx'
import { count, listOf } from '#shared/words.ts'
import type { UpdateCheck } from './catalogue-data.ts'
import { CatalogueFailure } from './CatalogueFailure.tsx'
import { useUpdates } from './WorldUpdates.tsx'

const MOST_NAMED = 4

/** Renders nothing until there is something to say. */
export function UpdatesBar(): ReactNode {
  const { worldId, packs, check, update } = useUpdates()
  if (check.isPending) return <Loading label="Checking for updates" />
  if (check.isError) return <CatalogueFailure error={check.error} onRetry={() => check.mutate({ worldId })} />
  const newer = packs.filter((pack) => pack.update)
  const due = newer.filter(({ pinned }) => !pinned)
  if (due.length === 0 && !check.data) return undefined
  const details = check.data ? detailsOf(check.data) : []
  if (newer.length > due.length)
    details.unshift(
      `${count(newer.length - due.length, 'pinned pack stays as it is', 'pinned packs stay as they are')}.`,
    )
  return (
    <Alert role="status" aria-label="Updates" color={due.length > 0 ? 'blue' : 'gray'} py="xs">
      <Group wrap="nowrap" gap="sm">
        <IconRefresh size={20} aria-hidden style={{ flex: 'none' }} />
        <Box flex={1}>
          <Text size="sm" fw={500}>
            {due.length > 0
              ? `${count(due.length, 'pack has', 'packs have')} an update.`
              : headlineOf(check.data, newer.length)}
          </Text>
          <Text size="sm">{details.join(' ')}</Text>
        </Box>
        {due.length > 0 ? (
          <Button size="xs" flex="none" onClick={() => update(due)}>
            Update all
          </Button>
        ) : (
          <CloseButton onClick={check.reset} />
        )}
      </Group>
    </Alert>
  )
}

function headlineOf(check: UpdateCheck | undefined, heldBack: number): string {
  if (check?.failures.length) return 'Not every pack could be checked.'
  if (!check?.checked) return 'None of these packs can be checked for updates.'
  return heldBack > 0
    ? 'There is nothing to update.'
    : `${count(check.checked, 'pack is', 'packs are')} up to date.`
}

function detailsOf({ unknown, failures }: UpdateCheck): string[] {
  const names = unknown.length > MOST_NAMED ? count(unknown.length, 'pack') : listOf(unknown)
  return [
    ...failures.map(({ message }) => message),
    ...new Set(failures.map(({ remedy }) => remedy)),
    ...(unknown.length > 0
      ? [`No catalogue knows ${names}; look for updates where you got ${unknown.length > 1 ? 'them' : 'it'}.`]
      : []),
  ]
}
