import { Button, Checkbox, Group, SegmentedControl, Select, Stack, TextInput } from '@mantine/core'
import { IconCompass, IconSearch, IconWifiOff } from '@tabler/icons-react'
import { useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { Page } from '#renderer/components/Page.tsx'
import { Loading, QueryView } from '#renderer/components/QueryView.tsx'
import { useWorlds, type WorldSummary } from '#renderer/worlds/use-worlds.ts'
import type { Search } from './catalogue-data.ts'
import { SearchResults } from './SearchResults.tsx'
import { WorldSelect } from '#renderer/worlds/WorldSelect.tsx'

const KINDS = [
  { value: 'data', label: 'Data packs' },
  { value: 'resource', label: 'Resource packs' },
  { value: 'any', label: 'Both' },
] as const
const SORTS = [
  { value: 'best', label: 'Best match' },
  { value: 'downloads', label: 'Most downloaded' },
  { value: 'newest', label: 'Newest' },
] as const

export function DiscoverPage(): ReactNode {
  const [params] = useSearchParams()
  const status = useQuery(api.catalogues.status.queryOptions())
  const worlds = useWorlds()
  return (
    <Page title="Discover" subtitle="Packs from Modrinth and Smithed, with everything they need">
      <QueryView query={status}>
        {({ offline }) => {
          if (offline) return <Offline />
          // Another link starts afresh.
          return worlds.isPending ? (
            <Loading />
          ) : (
            <Finder key={params.toString()} params={params} worlds={worlds.data ?? []} />
          )
        }}
      </QueryView>
    </Page>
  )
}

function Offline(): ReactNode {
  return (
    <EmptyState icon={IconWifiOff} title="Packwright is set to stay off the internet">
      Everything else works as usual, and you can still drop downloaded packs on this window.
    </EmptyState>
  )
}

/** Following a link with `world`, `find` or `q` is asking. Otherwise nothing is sent until the user searches. */
function Finder({ params, worlds }: { params: URLSearchParams; worlds: readonly WorldSummary[] }): ReactNode {
  const linked = params.get('find') ?? params.get('q') ?? (params.has('world') ? '' : undefined)
  const [typed, setTyped] = useState(linked ?? '')
  const [words, setWords] = useState(linked)
  const [kind, setKind] = useState<Search['kind']>(params.has('find') ? 'any' : 'data')
  const [sort, setSort] = useState<Search['sort']>('best')
  const [anyVersion, setAnyVersion] = useState(false)
  const [worldId, setWorldId] = useState(params.get('world') ?? worlds.find(({ failure }) => !failure)?.id)
  const details = useQuery(api.worlds.get.queryOptions({ worldId: worldId ?? '' }, { enabled: !!worldId }))
  const world = details.data
  const search = { words, kind, sort, game: anyVersion ? undefined : world?.game }

  return (
    <Stack gap="sm">
      <form
        role="search"
        onSubmit={(event) => {
          event.preventDefault()
          setWords(typed.trim())
        }}
      >
        <Group gap="xs" align="flex-end" wrap="nowrap">
          <WorldSelect
            label="For the world"
            w={240}
            worlds={worlds}
            worldId={worldId}
            onChange={setWorldId}
          />
          <TextInput
            type="search"
            label="Search for packs"
            placeholder="Backpacks, mob heads, Terralith…"
            flex={1}
            leftSection={<IconSearch size={16} aria-hidden />}
            value={typed}
            onChange={(event) => setTyped(event.currentTarget.value)}
          />
          <Button type="submit">Search</Button>
        </Group>
      </form>
      <Group gap="md">
        <SegmentedControl
          aria-label="Kind of pack"
          size="xs"
          data={[...KINDS]}
          value={kind}
          onChange={setKind}
        />
        {world && (
          <Checkbox
            label={`Only for Minecraft ${world.game}`}
            checked={!anyVersion}
            onChange={(event) => setAnyVersion(!event.currentTarget.checked)}
          />
        )}
        <Select
          aria-label="Order"
          size="xs"
          w={160}
          ml="auto"
          allowDeselect={false}
          data={SORTS}
          value={sort}
          onChange={(value) => setSort(value ?? 'best')}
        />
      </Group>
      {words === undefined && <NotAskedYet onBrowse={() => setWords('')} />}
      {words !== undefined && !details.isLoading && (
        <SearchResults search={search} world={world} onAnyVersion={() => setAnyVersion(true)} />
      )}
    </Stack>
  )
}

function NotAskedYet({ onBrowse }: { onBrowse: () => void }): ReactNode {
  const browse = (
    <Button variant="light" onClick={onBrowse}>
      Browse popular packs
    </Button>
  )
  return (
    <EmptyState icon={IconCompass} title="Find something new" actions={browse}>
      Packwright goes online only when you search or browse. It sends your words and the Minecraft version,
      and nothing about you.
    </EmptyState>
  )
}
