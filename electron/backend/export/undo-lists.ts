import { providerOf } from '#backend/worlds/add-packs.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import type { Pack } from '#shared/pack/pack.ts'
import type { Held } from './change-world.ts'
import { entryFor } from './earlier-merge.ts'
import { isCoveredBy, withCopyOn, type FolderPack } from './folder-packs.ts'
import type { Entry } from './history.ts'
import { OUR_PACK_ID } from './layout.ts'
import { arrange, changeBetween, replay, reversed, type ListChange, type SwitchedOff } from './load-order.ts'
import { partsOf } from './merged-parts.ts'
import { listsOf } from './packs-in-folder.ts'

export interface UndoneLists {
  readonly change?: ListChange
  /** The change is the entry's own, reversed, with nothing added or left out. */
  readonly isExact: boolean
  readonly switchedOff: readonly SwitchedOff[]
  /** Loaded twice before the entry, and so again: switching them back on is what the user asked for. */
  readonly loadedTwice: readonly FolderPack[]
}

/**
 * The pack lists once `entry` is undone and `merged` is the merged data pack again. The player may have put packs in
 * the folder since, and none of those may end up loaded twice.
 */
export function undoLists(
  held: Held,
  entry: Entry,
  packs: readonly FolderPack[],
  merged: PackFiles | undefined,
): UndoneLists {
  const now = listsOf(held.world)
  const stayingOff = withCopyOn(packs, now)
  const moved = entry.lists?.moved.filter((id) => !stayingOff.includes(id)) ?? []
  const back = entry.lists && replay({ ...reversed(entry.lists), moved }, now)
  const lists = back?.after ?? now

  const inside = merged && !lists.disabled.includes(OUR_PACK_ID) ? alsoInside(held, merged, packs) : []
  const loadedTwice = inside.filter(({ id }) => now.disabled.includes(id) && !lists.disabled.includes(id))
  const earlier = entry.previous?.switchedOff ?? []
  const since = held.history.current?.switchedOff.filter(({ id }) => !earlier.some((each) => each.id === id))
  const extra = arrange(lists, {
    present: packs.map(({ id }) => id),
    takenOver: [
      ...earlier.filter(({ id }) => lists.disabled.includes(id)),
      ...inside.filter((pack) => !loadedTwice.includes(pack)),
    ].map(({ id }) => id),
    switchedOff: [...earlier, ...(since ?? []).filter(({ id }) => !stayingOff.includes(id))],
    hasDataPack: false,
    onTop: false,
  })
  return {
    change: changeBetween(now, extra.lists, [...(back?.moved ?? []), ...(extra.change?.moved ?? [])]),
    isExact: !extra.change && moved.length === entry.lists?.moved.length,
    switchedOff: extra.switchedOff,
    loadedTwice,
  }
}

/** The folder's packs that `merged` was made from. One that has left the library is known by its name and paths. */
function alsoInside({ backend, world }: Held, merged: PackFiles, packs: readonly FolderPack[]): FolderPack[] {
  const parts = partsOf(merged) ?? []
  const stored = parts.flatMap((part): Pack[] => {
    const source = entryFor(backend, part)?.source
    return source ? [{ ...providerOf(source).open(backend, source.id, world.game), key: part.key }] : []
  })
  const looksInside = ({ name, data }: Pack): boolean =>
    parts.some((part) => part.name === name && !stored.some(({ key }) => key === part.key)) &&
    !!data?.files.keys().every((file) => !file.startsWith('data/') || merged.has(file))
  return packs.filter(({ pack }) => pack && (isCoveredBy(pack, stored) || looksInside(pack)))
}
