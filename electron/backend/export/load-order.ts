import type { PackLists } from '#backend/worlds/level-dat.ts'
import { OUR_PACK_ID } from './layout.ts'

/** A pack in `datapacks/` that an export switched off, and the ids below it at the time, to find its place again. */
export interface SwitchedOff {
  readonly id: string
  readonly lower: readonly string[]
}

/** An edit to level.dat. Only the ids in `moved` were touched; the lists say from where to where. */
export interface ListChange {
  readonly moved: readonly string[]
  readonly before: PackLists
  readonly after: PackLists
}

/** What the game will load, lowest first: a pack in neither list goes on top, in the order of its id. */
export function loadOrder(lists: PackLists, present: readonly string[]): string[] {
  const unlisted = present.filter((id) => !lists.enabled.includes(id) && !lists.disabled.includes(id))
  return [...lists.enabled, ...unlisted.toSorted()]
}

function without({ enabled, disabled }: PackLists, id: string): PackLists {
  return {
    enabled: enabled.filter((other) => other !== id),
    disabled: disabled.filter((other) => other !== id),
  }
}

function disable(lists: PackLists, id: string): PackLists {
  const rest = without(lists, id)
  return { ...rest, disabled: [...rest.disabled, id] }
}

/** Puts `id` right above the highest of `lower` that is still enabled. */
function enableAbove(lists: PackLists, id: string, lower: readonly string[]): PackLists {
  const rest = without(lists, id)
  const index = rest.enabled.findLastIndex((other) => lower.includes(other)) + 1
  return { ...rest, enabled: rest.enabled.toSpliced(index, 0, id) }
}

const below = (order: readonly string[], id: string): string[] => order.slice(0, order.indexOf(id))

export interface Wishes {
  /** The ids of the other packs in `datapacks/`. */
  readonly present: readonly string[]
  /** Those among them that the merged pack takes over from. */
  readonly takenOver: readonly string[]
  /** What earlier exports switched off. */
  readonly switchedOff: readonly SwitchedOff[]
  readonly hasDataPack: boolean
  readonly onTop: boolean
}

export interface Arrangement {
  readonly lists: PackLists
  /** Undefined when level.dat can stay as it is, which is the usual case. */
  readonly change?: ListChange
  readonly switchedOff: readonly SwitchedOff[]
}

/** The least change to the lists after which the merged pack is on and no pack loads twice. */
export function arrange(before: PackLists, wishes: Wishes): Arrangement {
  const { present, takenOver } = wishes
  const order = loadOrder(before, present)
  const stillOff = wishes.switchedOff.filter(({ id }) => present.includes(id) && before.disabled.includes(id))
  const handedBack = stillOff.filter(({ id }) => !takenOver.includes(id))
  const goingOff = order.filter((id) => takenOver.includes(id))
  const moved = new Set<string>()
  let lists = before
  const move = (id: string, next: PackLists): void => {
    moved.add(id)
    lists = next
  }

  for (const { id, lower } of handedBack.toSorted((a, b) => a.lower.length - b.lower.length)) {
    move(id, enableAbove(lists, id, lower))
  }
  if (wishes.hasDataPack) {
    const lower = lowerThanOurs(lists, wishes)
    for (const id of lower?.filter((other) => !lists.enabled.includes(other)) ?? []) {
      move(id, enableAbove(lists, id, lists.enabled))
    }
    if (lower) move(OUR_PACK_ID, enableAbove(lists, OUR_PACK_ID, lower))
  }
  for (const id of goingOff) move(id, disable(lists, id))

  return {
    lists,
    change: moved.size > 0 ? { moved: [...moved], before, after: lists } : undefined,
    switchedOff: [
      ...stillOff.filter(({ id }) => takenOver.includes(id)),
      ...goingOff.map((id) => ({ id, lower: below(order, id) })),
    ],
  }
}

/** What the merged pack must be moved above, or undefined when the game will put it right by itself. */
function lowerThanOurs(
  lists: PackLists,
  { present, takenOver, onTop }: Wishes,
): readonly string[] | undefined {
  const order = loadOrder(lists, [...present, OUR_PACK_ID])
  const others = order.filter((id) => id !== OUR_PACK_ID)
  const place = order.indexOf(OUR_PACK_ID)
  if (onTop) {
    const outranked = order.slice(place + 1).some((id) => present.includes(id) && !takenOver.includes(id))
    return place < 0 || outranked || place < order.indexOf('vanilla') ? others : undefined
  }
  if (place < 0) return lists.enabled
  if (place < order.indexOf('vanilla')) return ['vanilla']
  if (lists.enabled.includes(OUR_PACK_ID)) return undefined
  // A first export stands where the packs it takes over stood, so whatever won over them still does.
  const replaced = lists.enabled.findLast((id) => takenOver.includes(id))
  return replaced ? [replaced, 'vanilla'] : undefined
}

export const reversed = ({ moved, before, after }: ListChange): ListChange => ({
  moved,
  before: after,
  after: before,
})

/**
 * Makes a change on lists that the game has saved since. A pack that the player has switched on or off
 * in the meantime stays as they left it.
 */
export function replay({ moved, before, after }: ListChange, current: PackLists): ListChange | undefined {
  const untouched = moved.filter((id) => current.disabled.includes(id) === before.disabled.includes(id))
  let lists = untouched.reduce(without, current)
  for (const id of after.disabled) if (untouched.includes(id)) lists = disable(lists, id)
  for (const id of after.enabled)
    if (untouched.includes(id)) lists = enableAbove(lists, id, below(after.enabled, id))
  return changeBetween(current, lists, untouched)
}

/** Undefined when the lists are the same. */
export function changeBetween(
  before: PackLists,
  after: PackLists,
  moved: readonly string[],
): ListChange | undefined {
  const textOf = ({ enabled, disabled }: PackLists): string => JSON.stringify([enabled, disabled])
  return textOf(before) === textOf(after) ? undefined : { moved: [...new Set(moved)], before, after }
}
