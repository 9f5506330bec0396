import { Button, Chip, CloseButton, Group, Select, Stack, TextInput } from '@mantine/core'
import { IconSearch, IconSword } from '@tabler/icons-react'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { Link, useSearchParams } from 'react-router'
import { api, type ApiOutputs } from '#renderer/api/client.ts'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { ITEM_KINDS, type ItemKind } from '#shared/pack/items/types.ts'
import { ItemDrawer } from './ItemDrawer.tsx'
import { ItemGrid, pageInput } from './ItemGrid.tsx'
import { KIND_NAMES } from './kinds.ts'

type Overview = ApiOutputs['items']['overview']

export function ItemsPage(): ReactNode {
  return (
    <QueryView query={useQuery(api.items.overview.queryOptions())} loading="Looking through your packs">
      {(overview) =>
        overview.packs.length > 0 ? <ItemBrowser key={overview.revision} {...overview} /> : <NoItems />
      }
    </QueryView>
  )
}

function NoItems(): ReactNode {
  const actions = (
    <>
      <Button component={Link} to="/library">
        Add a pack
      </Button>
      <Button component={Link} to="/workshop" variant="default">
        Make your own
      </Button>
    </>
  )
  return (
    <EmptyState icon={IconSword} title="No custom items yet" actions={actions}>
      When a pack in your library adds items, blocks or crops of its own, they show up here with their
      recipes.
    </EmptyState>
  )
}

function ItemBrowser({ packs }: Overview): ReactNode {
  const [params, setParams] = useSearchParams()
  const [words, setWords] = useState('')
  const [kind, setKind] = useState<ItemKind>()
  const setParam = (name: string, value: string | null): void => {
    const next = new URLSearchParams(params)
    if (value) next.set(name, value)
    else next.delete(name)
    setParams(next)
  }
  const filter = { words, kind, packId: params.get('pack') ?? undefined }
  const first = useQuery({
    ...api.items.search.queryOptions(pageInput(filter, 0)),
    placeholderData: keepPreviousData,
  })
  const showAll = (): void => {
    setWords('')
    setKind(undefined)
    setParam('pack', null)
  }
  // A pack with nothing to show has no tile to explain itself, so its warnings are always listed.
  const problems = packs.flatMap(({ id, items, problems }) =>
    id === filter.packId || items === 0 ? problems : [],
  )
  return (
    <Stack h="100%" gap="sm">
      <Group gap="xs" wrap="nowrap">
        <TextInput
          flex={1}
          aria-label="Search items"
          placeholder="Search items"
          maxLength={200}
          leftSection={<IconSearch size={16} aria-hidden />}
          rightSection={words && <CloseButton aria-label="Clear the search" onClick={() => setWords('')} />}
          value={words}
          onChange={({ currentTarget }) => setWords(currentTarget.value)}
        />
        <Select
          w={280}
          aria-label="Pack"
          placeholder="All packs"
          searchable
          clearable
          clearButtonProps={{ 'aria-label': 'Show all packs' }}
          data={packs.map(({ id, name, items }) => ({ value: id, label: `${name} (${items})` }))}
          value={filter.packId ?? null}
          onChange={(id) => setParam('pack', id)}
        />
      </Group>
      <KindChips counts={first.data?.kinds} kind={kind} onChange={setKind} />
      {problems.length > 0 && <ProblemList problems={problems.slice(0, 3)} />}
      <QueryView query={first}>
        {({ total, items }) =>
          total > 0 ? (
            <ItemGrid filter={filter} total={total} firstPage={items} onOpen={(id) => setParam('item', id)} />
          ) : (
            <EmptyState
              icon={IconSearch}
              title="No items match"
              actions={
                <Button variant="default" onClick={showAll}>
                  Show all items
                </Button>
              }
            >
              Only the items that packs add are listed here, not the game’s own.
            </EmptyState>
          )
        }
      </QueryView>
      <ItemDrawer id={params.get('item')} onShow={(id) => setParam('item', id)} />
    </Stack>
  )
}

interface KindChipsProps {
  readonly counts?: Readonly<Record<ItemKind, number>>
  readonly kind?: ItemKind
  readonly onChange: (kind: ItemKind | undefined) => void
}

function KindChips({ counts, kind, onChange }: KindChipsProps): ReactNode {
  return (
    <Chip.Group
      value={kind ?? 'all'}
      onChange={(value) => onChange(ITEM_KINDS.find((each) => each === value))}
    >
      <Group gap={6} role="radiogroup" aria-label="Kind">
        <Chip name="kind" value="all">
          All
        </Chip>
        {ITEM_KINDS.filter((each) => each === kind || counts?.[each]).map((each) => (
          <Chip key={each} name="kind" value={each}>
            {KIND_NAMES[each].many} ({(counts?.[each] ?? 0).toLocaleString('en')})
          </Chip>
        ))}
      </Group>
    </Chip.Group>
  )
}
