import { Anchor, Group, Pagination, Stack, Text, Title } from '@mantine/core'
import { useQuery } from '@tanstack/react-query'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { api } from '#renderer/api/client.ts'
import type { WorldDetails } from '#renderer/worlds/use-worlds.ts'
import { CATALOGUE_IDS, CATALOGUE_NAMES, SEARCH_PAGE_SIZE, type CatalogueId } from '#shared/catalogues.ts'
import { count } from '#shared/words.ts'
import {
  ONLY_WHEN_ASKED,
  usePackVersions,
  type Listing,
  type Search,
  type WantedPack,
} from './catalogue-data.ts'
import { CatalogueQuery } from './CatalogueQuery.tsx'
import classes from './discover.module.css'
import { DownloadDialog } from './DownloadDialog.tsx'
import { ListingCard } from './ListingCard.tsx'
import { ProjectDrawer } from './ProjectDrawer.tsx'

interface SearchResultsProps {
  readonly search: Search
  /** Without one, packs can be looked at but not added. */
  readonly world: WorldDetails | undefined
  readonly onAnyVersion: () => void
}

export function SearchResults({ search, world, onAnyVersion }: SearchResultsProps): ReactNode {
  const [shown, setShown] = useState<Listing>()
  const [adding, setAdding] = useState<{ name: string; wanted: WantedPack }>()
  const inWorld = new Set(usePackVersions(world?.id).data?.map(({ project }) => project))
  // The dialogs unmount as they close, before they could hand the focus back themselves.
  const opener = useRef<Element>(null)
  const isCovered = shown !== undefined || adding !== undefined
  useEffect(() => {
    if (!isCovered && opener.current instanceof HTMLElement) opener.current.focus()
  }, [isCovered])
  const add = ({ name, project }: Listing, releaseId?: string): void => {
    setShown(undefined)
    setAdding({ name, wanted: { project, releaseId } })
  }
  const card = (listing: Listing): ReactNode => (
    <ListingCard
      key={listing.project}
      listing={listing}
      isInWorld={inWorld.has(listing.project)}
      onShow={() => setShown(listing)}
      onAdd={world && (() => add(listing))}
    />
  )
  return (
    <>
      {!world && (
        <Text size="sm" c="dimmed">
          Choose a world to add packs to it. If yours is not listed, add it under Worlds.
        </Text>
      )}
      <div className={classes.catalogues} onFocus={({ target }) => (opener.current = target)}>
        {CATALOGUE_IDS.filter((id) => id === 'modrinth' || search.kind !== 'resource').map((id) => (
          <CatalogueColumn
            key={id + JSON.stringify(search)}
            catalogue={id}
            {...{ search, card, onAnyVersion }}
          />
        ))}
      </div>
      {shown && (
        <ProjectDrawer
          listing={shown}
          game={world?.game}
          onAdd={world && ((releaseId) => add(shown, releaseId))}
          onClose={() => setShown(undefined)}
        />
      )}
      {adding && world && (
        <DownloadDialog
          title={`Add ${adding.name} to ${world.name}`}
          worldId={world.id}
          wanted={[adding.wanted]}
          onClose={() => setAdding(undefined)}
        />
      )}
    </>
  )
}

interface CatalogueColumnProps extends Pick<SearchResultsProps, 'search' | 'onAnyVersion'> {
  readonly catalogue: CatalogueId
  readonly card: (listing: Listing) => ReactNode
}

function CatalogueColumn({ catalogue, search, card, onAnyVersion }: CatalogueColumnProps): ReactNode {
  const [page, setPage] = useState(1)
  const heading = useRef<HTMLHeadingElement>(null)
  const query = useQuery(api.catalogues.search.queryOptions({ ...search, catalogue, page }, ONLY_WHEN_ASKED))
  const name = CATALOGUE_NAMES[catalogue]
  const total = query.data?.total ?? 0
  // A catalogue's count can be ahead of its pages, or behind them.
  const pages = Math.max(page, Math.ceil(total / SEARCH_PAGE_SIZE))
  const nothing = page > 1 ? 'There is nothing on this page.' : `Nothing found on ${name}.`
  return (
    <Stack component="section" aria-label={name} gap="xs">
      <Group gap="xs" align="baseline">
        <Title ref={heading} order={2} tabIndex={-1}>
          {name}
        </Title>
        <Text size="sm" c="dimmed" role="status">
          {total > 0 && count(total, 'pack')}
        </Text>
      </Group>
      <CatalogueQuery query={query} loading={`Asking ${name}`}>
        {({ hits, note }) =>
          hits.length > 0 ? (
            <ul className={classes.hits}>{hits.map(card)}</ul>
          ) : (
            <Text size="sm" c="dimmed">
              {note ?? nothing}{' '}
              {search.game && page === 1 && (
                <Anchor component="button" inherit underline="always" onClick={onAnyVersion}>
                  Look in all Minecraft versions
                </Anchor>
              )}
            </Text>
          )
        }
      </CatalogueQuery>
      {pages > 1 && (
        <Pagination
          size="sm"
          total={pages}
          value={page}
          getItemProps={(number) => ({ 'aria-label': `Page ${number}` })}
          getControlProps={(control) => ({ 'aria-label': `${control} page` })}
          onChange={(next) => {
            setPage(next)
            heading.current?.focus()
          }}
        />
      )}
    </Stack>
  )
}
