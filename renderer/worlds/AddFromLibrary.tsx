import { Button, Checkbox, Group, Modal, ScrollArea, Stack, Text, TextInput } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import { IconBooks, IconSearch } from '@tabler/icons-react'
import { useMutation, useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { api, type ApiOutputs } from '#renderer/api/client.ts'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { count } from '#shared/words.ts'
import { PackSummary } from './PackSummary.tsx'
import type { WorldPack } from './use-worlds.ts'

type Available = ApiOutputs['worlds']['availablePacks'][number]

interface AddFromLibraryProps {
  readonly worldId: string
  readonly listed: readonly WorldPack[]
}

const MOST_SHOWN = 60

export function AddFromLibrary(props: AddFromLibraryProps): ReactNode {
  const [opened, { open, close }] = useDisclosure()
  return (
    <>
      <Button variant="default" leftSection={<IconBooks size={18} />} onClick={open}>
        Add from library
      </Button>
      <Modal opened={opened} onClose={close} title="Add from your library" size="lg">
        <Chooser {...props} onDone={close} />
      </Modal>
    </>
  )
}

function Chooser({ worldId, listed, onDone }: AddFromLibraryProps & { onDone: () => void }): ReactNode {
  const available = useQuery(api.worlds.availablePacks.queryOptions())
  const add = useMutation(api.worlds.addPacks.mutationOptions({ onSuccess: onDone }))
  const [search, setSearch] = useState('')
  const [chosen, setChosen] = useState<Available[]>([])

  // A world holds one version of a pack, so choosing a version unchooses the others.
  const choose = (pack: Available, on: boolean): void =>
    setChosen([...chosen.filter((other) => other.card.family !== pack.card.family), ...(on ? [pack] : [])])

  function rows(all: Available[]): ReactNode {
    const unlisted = all.filter(({ card }) => !listed.some((pack) => pack.card?.id === card.id))
    const found = unlisted.filter(({ card }) => card.name.toLowerCase().includes(search.trim().toLowerCase()))
    if (unlisted.length === 0) return <NothingToAdd libraryIsEmpty={all.length === 0} />
    return (
      <Stack gap={4}>
        {found.slice(0, MOST_SHOWN).map((pack) => (
          <Group
            key={pack.card.id}
            component="label"
            wrap="nowrap"
            gap="sm"
            p={4}
            style={{ cursor: 'pointer' }}
          >
            <Checkbox
              checked={chosen.some(({ card }) => card.id === pack.card.id)}
              onChange={(event) => choose(pack, event.currentTarget.checked)}
            />
            <PackSummary card={pack.card} />
            {listed.some(({ key }) => key === pack.card.family) && (
              <Text span size="xs" c="dimmed" flex="none">
                Replaces the version in this world
              </Text>
            )}
          </Group>
        ))}
        <Text size="sm" c="dimmed" ta="center">
          {found.length === 0 && 'No pack matches that.'}
          {found.length > MOST_SHOWN && `Search to see the other ${found.length - MOST_SHOWN}.`}
        </Text>
      </Stack>
    )
  }

  return (
    <Stack gap="sm">
      <TextInput
        data-autofocus
        type="search"
        aria-label="Search your library"
        placeholder="Search your library"
        leftSection={<IconSearch size={16} />}
        value={search}
        onChange={(event) => setSearch(event.currentTarget.value)}
      />
      <ScrollArea h="min(50vh, 420px)" scrollbars="y" styles={{ content: { display: 'block' } }}>
        <QueryView query={available}>{rows}</QueryView>
      </ScrollArea>
      <Group justify="flex-end">
        <Button
          disabled={chosen.length === 0}
          loading={add.isPending}
          onClick={() => add.mutate({ worldId, sources: chosen.map((pack) => pack.source) })}
        >
          {chosen.length === 0 ? 'Add' : `Add ${count(chosen.length, 'pack')}`}
        </Button>
      </Group>
    </Stack>
  )
}

function NothingToAdd({ libraryIsEmpty }: { libraryIsEmpty: boolean }): ReactNode {
  return (
    <EmptyState
      icon={IconBooks}
      title={libraryIsEmpty ? 'Your library is empty' : 'This world has all your packs'}
    >
      Drop zips or folders anywhere on the window to add more.
    </EmptyState>
  )
}
