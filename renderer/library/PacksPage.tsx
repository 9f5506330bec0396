import { Box, Button, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core'
import { IconPackageImport, IconSearch } from '@tabler/icons-react'
import { useQuery } from '@tanstack/react-query'
import { useVirtualizer } from '@tanstack/react-virtual'
import { memo, useMemo, useState, type ReactNode } from 'react'
import { Link } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { PackSummary } from '#renderer/worlds/PackSummary.tsx'
import { count, formatSize } from '#shared/words.ts'
import { AddToWorld } from './AddToWorld.tsx'
import { findPacks, ORDERS, type LibraryRow, type Order } from './find-packs.ts'
import { ImportButton } from './ImportButton.tsx'
import classes from './PacksPage.module.css'

const ROW_HEIGHT = 64

export function PacksPage(): ReactNode {
  return (
    <QueryView query={useQuery(api.library.list.queryOptions())}>
      {(rows) => (rows.length > 0 ? <SearchablePacks rows={rows} /> : <NoPacks />)}
    </QueryView>
  )
}

function NoPacks(): ReactNode {
  const actions = (
    <>
      <ImportButton variant="filled" />
      <Button component={Link} to="/discover" variant="default">
        Find packs online
      </Button>
    </>
  )
  return (
    <EmptyState icon={IconPackageImport} title="Your library is empty" actions={actions}>
      Drop data packs and resource packs anywhere on this window, as zips or folders, just as you downloaded
      them. Packwright keeps its own copy, ready for any world.
    </EmptyState>
  )
}

function SearchablePacks({ rows }: { rows: readonly LibraryRow[] }): ReactNode {
  const [search, setSearch] = useState('')
  const [order, setOrder] = useState<Order>('name')
  const found = useMemo(() => findPacks(rows, search, order), [rows, search, order])
  return (
    <Stack h="100%" gap="sm">
      <Group gap="xs" wrap="nowrap">
        <TextInput
          flex={1}
          type="search"
          aria-label="Search packs"
          placeholder={`Search ${count(rows.length, 'pack')}`}
          leftSection={<IconSearch size={16} aria-hidden />}
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
        <NativeSelect
          aria-label="Order"
          data={Object.entries(ORDERS).map(([value, { label }]) => ({ value, label }))}
          value={order}
          onChange={(event) => setOrder(event.currentTarget.value as Order)}
        />
        <ImportButton variant="filled" />
      </Group>
      {found.length > 0 ? (
        <PackRows key={`${order} ${search}`} rows={found} />
      ) : (
        <EmptyState icon={IconSearch} title="No pack matches">
          Nothing in your library has “{search}” in its name, description or version.
        </EmptyState>
      )}
    </Stack>
  )
}

function PackRows({ rows }: { rows: readonly LibraryRow[] }): ReactNode {
  const [scroller, setScroller] = useState<HTMLElement | null>(null)
  // eslint-disable-next-line react-hooks/incompatible-library -- the build has no React Compiler to memoise it wrongly.
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
  })
  return (
    <div ref={setScroller} className={classes.scroller}>
      <ul className={classes.list} style={{ height: list.getTotalSize() }} aria-label="Packs">
        {list.getVirtualItems().flatMap(({ index, start }) => {
          const row = rows[index]
          if (!row) return []
          return (
            <li
              key={row.id}
              className={classes.row}
              style={{ top: start }}
              aria-posinset={index + 1}
              aria-setsize={rows.length}
            >
              <RowContent row={row} />
            </li>
          )
        })}
      </ul>
    </div>
  )
}

/** The list is drawn again at every step of scrolling, and a row's menu is slow to draw. */
const RowContent = memo(function RowContent({ row }: { row: LibraryRow }): ReactNode {
  return (
    <>
      <PackLink row={row} />
      <AddToWorld pack={row} size="xs" variant="default" />
    </>
  )
})

function PackLink({ row }: { row: LibraryRow }): ReactNode {
  const { gameVersions, size, versionCount, worldCount } = row
  const facts = [
    worldCount > 0 && `In ${count(worldCount, 'world')}`,
    versionCount > 1 && count(versionCount, 'version'),
    formatSize(size),
  ]
  return (
    <Link to={`/library/packs/${row.id}`} className={classes.link}>
      <PackSummary card={row} />
      <Box flex="none" ta="right">
        <Text size="sm">{gameVersions && `Minecraft ${gameVersions}`}</Text>
        <Text size="xs" c="dimmed">
          {facts.filter(Boolean).join(' · ')}
        </Text>
      </Box>
    </Link>
  )
}
