import type { Spot } from './spot.ts'
import { sameMeaning } from './spelling.ts'

/** One change by one pack, with the traces that it left in the file. */
export interface Edit {
  readonly pack: string
  /** The type of the Weld rule. Undefined for a change that was worked out by comparison. */
  readonly rule?: string
  readonly wrote: Spot[]
  readonly removed: Spot[]
  /** Another pack's edit that had already done the same. */
  repeats?: Edit
}

export function newEdit(pack: string, rule?: string): Edit {
  return { pack, rule, wrote: [], removed: [] }
}

/** The edit of another pack that has undone all or part of this one. */
export function undoneBy(edit: Edit): Edit | undefined {
  const rivals = [...edit.wrote.map(overwriterOf), ...edit.removed.map(restorerOf)]
  return rivals.find((rival) => rival && rival.pack !== edit.pack)
}

function overwriterOf(written: Spot): Edit | undefined {
  const gone = written.lineage.findLast((spot) => spot.removedBy) ?? written.firstCut
  const successor = gone?.occupant
  if (gone && successor && sameMeaning(gone.current() ?? null, successor.current() ?? null, gone.role)) {
    return undefined
  }
  return successor?.writtenBy.at(-1) ?? gone?.removedBy
}

function restorerOf(removed: Spot): Edit | undefined {
  const holderGone = removed.parent?.lineage.findLast((spot) => spot.removedBy)
  if (holderGone) return holderGone.occupant?.writtenBy.at(-1)
  const { occupant } = removed
  return occupant?.restoredBy ?? occupant?.writtenBy.at(-1) ?? (occupant && firstWriterIn(occupant))
}

function firstWriterIn(spot: Spot): Edit | undefined {
  return spot.liveChildren.map((child) => child.writtenBy[0] ?? firstWriterIn(child)).find(Boolean)
}
