import type { Backend } from '#backend/backend.ts'
import { editPackList, worldsUsing, type ListedPack } from '#backend/worlds/pack-list.ts'
import { halvesIn, findEntry, type Entry } from './entries.ts'

/** The ids that stand for an entry in a world's list. A half that was listed alone may since have been paired. */
export function idsOf(backend: Backend, entry: Entry): string[] {
  return halvesIn(entry)
    .map(({ id }) => id)
    .filter((id) => findEntry(backend, id)?.lead.id === entry.lead.id)
}

export function worldsListing(backend: Backend, ids: readonly string[]): { id: string; name: string }[] {
  const worlds = ids.flatMap((id) => worldsUsing(backend, { type: 'library', id }))
  return [...new Map(worlds.map((world) => [world.id, world])).values()]
}

export function isOneOf(ids: readonly string[], { source }: ListedPack): boolean {
  return source.type === 'library' && ids.includes(source.id)
}

/** In every world, puts what `replace` gives in the place of each of these packs. A key that is taken is left out. */
export function replaceInWorlds(
  backend: Backend,
  ids: readonly string[],
  replace: (listed: ListedPack) => ListedPack[],
): void {
  for (const world of worldsListing(backend, ids)) {
    editPackList(backend, world.id, (list) => {
      const taken = new Set(list.filter((listed) => !isOneOf(ids, listed)).map(({ key }) => key))
      const isFree = ({ key }: ListedPack): boolean => !taken.has(key) && !!taken.add(key)
      return list.flatMap((listed) => (isOneOf(ids, listed) ? replace(listed).filter(isFree) : [listed]))
    })
  }
}
