import { Button, Stack, TextInput } from '@mantine/core'
import { IconSearch, IconWorldSearch } from '@tabler/icons-react'
import { useState, type ReactNode } from 'react'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { Page } from '#renderer/components/Page.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { AddFolderButton } from './AddFolderButton.tsx'
import { useWorlds, type WorldSummary } from './use-worlds.ts'
import { Welcome } from './Welcome.tsx'
import { WorldCard } from './WorldCard.tsx'
import classes from './WorldCard.module.css'

const SEARCH_FROM = 7
const PAGE = 36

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
    <Page title="Worlds" subtitle="Pick the world that you want packs in." actions={actions}>
      <QueryView query={worlds} loading="Looking for your worlds">
        {(all) => (
          <Stack>
            {all.every((world) => world.packCount === 0) && <Welcome />}
            {all.length === 0 ? <NoWorlds /> : <WorldGrid worlds={matching(all, search)} />}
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

function WorldGrid({ worlds }: { worlds: WorldSummary[] }): ReactNode {
  const [shown, setShown] = useState(PAGE)
  if (worlds.length === 0) return <EmptyState icon={IconSearch} title="No world matches that" />
  return (
    <>
      <ul className={classes.grid}>
        {worlds.slice(0, shown).map((world) => (
          <li key={world.id}>
            <WorldCard world={world} />
          </li>
        ))}
      </ul>
      {worlds.length > shown && (
        <Button variant="subtle" onClick={() => setShown(shown + PAGE)}>
          Show older worlds ({worlds.length - shown} more)
        </Button>
      )}
    </>
  )
}

function NoWorlds(): ReactNode {
  return (
    <EmptyState icon={IconWorldSearch} title="No Minecraft worlds found yet">
      Make a world in Minecraft Java Edition and it appears here by itself. For a server, or a launcher in an
      unusual place, use “Add a world folder”.
    </EmptyState>
  )
}
