import { Stack, TextInput } from '@mantine/core'
import { IconSearch } from '@tabler/icons-react'
import { useState, type ReactNode } from 'react'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { Page } from '#renderer/components/Page.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { AddFolderButton } from './AddFolderButton.tsx'
import { NoWorlds } from './NoWorlds.tsx'
import { useWorlds, type WorldSummary } from './use-worlds.ts'
import { Welcome } from './Welcome.tsx'
import { WorldGrid } from './WorldGrid.tsx'

const SEARCH_FROM = 7

export function WorldsPage(): ReactNode {
  const worlds = useWorlds()
  const [search, setSearch] = useState('')
  const actions = (
    <>
      {(worlds.data?.length ?? 0) >= SEARCH_FROM && (
        <TextInput
          type="search"
          aria-label="Search worlds"
          placeholder="Search worlds"
          leftSection={<IconSearch size={16} />}
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      <AddFolderButton />
    </>
  )
  return (
    <Page title="Worlds" subtitle="Pick the world that you want packs in" actions={actions}>
      <QueryView query={worlds} loading="Looking for your worlds">
        {(all) => (
          <Stack>
            {all.every((world) => world.packCount === 0) && <Welcome />}
            {all.length === 0 ? <NoWorlds /> : <FoundWorlds worlds={matching(all, search)} />}
          </Stack>
        )}
      </QueryView>
    </Page>
  )
}

function matching(worlds: WorldSummary[], search: string): WorldSummary[] {
  const words = search.toLowerCase().split(/\s+/)
  return worlds.filter(({ name, launcher, version }) =>
    words.every((word) => `${name} ${launcher} ${version ?? ''}`.toLowerCase().includes(word)),
  )
}

function FoundWorlds({ worlds }: { worlds: WorldSummary[] }): ReactNode {
  if (worlds.length === 0) return <EmptyState icon={IconSearch} title="No world matches that" />
  return <WorldGrid worlds={worlds} />
}
