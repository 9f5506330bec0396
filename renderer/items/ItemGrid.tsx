import { Text } from '@mantine/core'
import { useElementSize } from '@mantine/hooks'
import { useQueries } from '@tanstack/react-query'
import { useVirtualizer } from '@tanstack/react-virtual'
import { useEffect, useState, type KeyboardEvent, type ReactNode } from 'react'
import { api, type ApiInputs, type ApiOutputs } from '#renderer/api/client.ts'
import { FailureAlert } from '#renderer/components/FailureAlert.tsx'
import classes from './ItemGrid.module.css'
import { ItemIcon } from './ItemIcon.tsx'

type Filter = Omit<ApiInputs['items']['search'], 'offset' | 'limit'>
type Card = ApiOutputs['items']['search']['items'][number]

const PAGE_SIZE = 120
const TILE = { width: 124, height: 132 }

export function pageInput(filter: Filter, page: number): ApiInputs['items']['search'] {
  return { ...filter, offset: page * PAGE_SIZE, limit: PAGE_SIZE }
}

interface ItemGridProps {
  readonly filter: Filter
  readonly total: number
  readonly firstPage: readonly Card[]
  readonly onOpen: (id: string) => void
}

/** Draws the rows in view, and fetches only the pages that they fall on. */
export function ItemGrid({ filter, total, firstPage, onOpen }: ItemGridProps): ReactNode {
  const [scroller, setScroller] = useState<HTMLDivElement | null>(null)
  const { ref, width } = useElementSize<HTMLDivElement>()
  const columns = Math.max(1, Math.floor(width / TILE.width))
  // eslint-disable-next-line react-hooks/incompatible-library -- Nothing from the virtualiser is passed to memoised code.
  const virtualiser = useVirtualizer({
    count: Math.ceil(total / columns),
    getScrollElement: () => scroller,
    estimateSize: () => TILE.height,
    overscan: 2,
  })
  useEffect(() => {
    scroller?.scrollTo({ top: 0 })
  }, [scroller, filter.words, filter.kind, filter.packId])

  const indexes = virtualiser
    .getVirtualItems()
    .flatMap((row) => Array.from({ length: columns }, (_, column) => row.index * columns + column))
    .filter((index) => index < total)
  const pageOf = (index: number): number => Math.floor(index / PAGE_SIZE)
  const pages = [...new Set(indexes.map(pageOf))].filter((page) => page > 0)
  const results = useQueries({
    queries: pages.map((page) => api.items.search.queryOptions(pageInput(filter, page))),
  })
  const cardAt = (index: number): Card | undefined =>
    (index < PAGE_SIZE ? firstPage : results[pages.indexOf(pageOf(index))]?.data?.items)?.[index % PAGE_SIZE]
  const failed = results.find(({ isError }) => isError)

  const moveFocus = (event: KeyboardEvent, index: number): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key]
    if (step === undefined) return
    event.preventDefault()
    scroller?.querySelector<HTMLElement>(`[data-index="${index + step}"]`)?.focus()
  }

  return (
    <div ref={setScroller} className={classes.scroller}>
      {failed && <FailureAlert error={failed.error} onRetry={() => void failed.refetch()} />}
      <div
        ref={ref}
        role="list"
        aria-label="Items"
        className={classes.grid}
        style={{ height: virtualiser.getTotalSize() }}
      >
        {indexes.map((index) => {
          const card = cardAt(index)
          const place = {
            top: Math.floor(index / columns) * TILE.height,
            left: `${((index % columns) * 100) / columns}%`,
            width: `${100 / columns}%`,
            height: TILE.height,
          }
          return (
            <div
              key={index}
              role="listitem"
              aria-posinset={index + 1}
              aria-setsize={total}
              className={classes.cell}
              style={place}
            >
              {card && (
                <button
                  type="button"
                  className={classes.tile}
                  data-index={index}
                  onClick={() => onOpen(card.id)}
                  onKeyDown={(event) => moveFocus(event, index)}
                >
                  <ItemIcon key={card.id} name={card.name} iconUrl={card.iconUrl} size={48} />
                  <Text span size="xs" fw={500} lh={1.2} lineClamp={2} my="auto">
                    {card.name}
                  </Text>
                  <Text span fz={11} c="dimmed" truncate maw="100%">
                    {card.packName}
                  </Text>
                </button>
              )}
            </div>
          )
        })}
      </div>
    </div>
  )
}
