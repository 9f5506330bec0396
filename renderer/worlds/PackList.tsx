import {
  closestCenter,
  DndContext,
  KeyboardSensor,
  PointerSensor,
  useSensor,
  useSensors,
  type Announcements,
  type DragEndEvent,
  type UniqueIdentifier,
} from '@dnd-kit/core'
import { restrictToParentElement, restrictToVerticalAxis } from '@dnd-kit/modifiers'
import { SortableContext, sortableKeyboardCoordinates, verticalListSortingStrategy } from '@dnd-kit/sortable'
import { useState, type ReactNode } from 'react'
import { PackVerdict } from '#renderer/checks/PackVerdict.tsx'
import classes from './PackList.module.css'
import { nameOf, PackRow } from './PackRow.tsx'
import { Standing } from './Standing.tsx'
import { usePackListActions } from './use-pack-list-actions.ts'
import type { WorldPack } from './use-worlds.ts'

/** `packs` is lowest first; the screen shows the winner on top, as the game does. */
export function PackList({ worldId, packs }: { worldId: string; packs: readonly WorldPack[] }): ReactNode {
  const [selected, setSelected] = useState<string>()
  const actions = usePackListActions(worldId, packs)
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  )
  const topFirst = packs.toReversed()

  function drop({ active, over }: DragEndEvent): void {
    if (over && over.id !== active.id)
      actions.move(
        String(active.id),
        packs.findIndex((pack) => pack.key === over.id),
      )
  }

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={closestCenter}
      modifiers={[restrictToVerticalAxis, restrictToParentElement]}
      accessibility={{ announcements: announcementsFor(topFirst) }}
      onDragEnd={drop}
    >
      <SortableContext items={topFirst.map((pack) => pack.key)} strategy={verticalListSortingStrategy}>
        <ol className={classes.list} aria-label="Packs, highest priority first">
          {topFirst.map((pack) => (
            <PackRow
              key={pack.key}
              pack={pack}
              actions={actions}
              selected={pack.key === selected}
              onSelect={() => setSelected(pack.key === selected ? undefined : pack.key)}
              badges={
                pack.enabled && (
                  <>
                    <Standing
                      worldId={worldId}
                      packKey={pack.key}
                      selected={topFirst.find(({ key }) => key === selected)}
                    />
                    <PackVerdict worldId={worldId} packKey={pack.key} />
                  </>
                )
              }
            />
          ))}
        </ol>
      </SortableContext>
    </DndContext>
  )
}

function announcementsFor(topFirst: readonly WorldPack[]): Announcements {
  const name = (id: UniqueIdentifier): string =>
    topFirst
      .filter((pack) => pack.key === id)
      .map(nameOf)
      .join()
  const place = (id: UniqueIdentifier): string =>
    `place ${topFirst.findIndex((pack) => pack.key === id) + 1} of ${topFirst.length}`
  return {
    onDragStart: ({ active }) => `Picked up ${name(active.id)}.`,
    onDragOver: ({ active, over }) => (over ? `${name(active.id)} is at ${place(over.id)}.` : undefined),
    onDragEnd: ({ active, over }) => `Dropped ${name(active.id)} at ${place((over ?? active).id)}.`,
    onDragCancel: ({ active }) => `${name(active.id)} stays where it was.`,
  }
}
