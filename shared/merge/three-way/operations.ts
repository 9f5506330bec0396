import { getKey, isObject, sameJson, type Json, type JsonObject } from '#shared/json/value.ts'
import type { Edit } from './edit.ts'
import { matchElements } from './match.ts'
import { elementRole } from './roles.ts'
import { elementsOf, fingerprint, sameMeaning, sortOf } from './spelling.ts'
import type { Spot } from './spot.ts'

// Whatever runs later wins. What that costs the earlier edits is read off afterwards, by `undoneBy`.

function hide(spot: Spot, edit: Edit): void {
  spot.removedBy = edit
  spot.parent?.markChanged()
}

function write(parent: Spot, value: Json, edit: Edit, key?: string | number): Spot {
  const spot = parent.spawn(value, key)
  spot.writtenBy.push(edit)
  edit.wrote.push(spot)
  parent.markChanged()
  return spot
}

/** Lets `edit` share the fate of a value that is already what it wants. */
function join(spot: Spot, edit: Edit): void {
  edit.repeats = spot.writtenBy.find(({ pack }) => pack !== edit.pack)
  spot.writtenBy.push(edit)
  edit.wrote.push(spot)
}

/** Brings back a spot and all that holds it, in place of whatever has succeeded them. */
export function restore(spot: Spot, edit: Edit): void {
  for (const holder of spot.lineage.filter(({ removedBy }) => removedBy)) {
    if (holder.occupant) hide(holder.occupant, edit)
    holder.removedBy = undefined
    holder.restoredBy = edit
  }
}

export function remove(spot: Spot, edit: Edit): void {
  const { occupant, parent } = spot
  // Within a holder that is simply gone, the removal has what it wants. Within a replaced one, it has not.
  if (parent?.lineage.some((holder) => holder.removedBy && holder.occupant)) restore(parent, edit)
  if (occupant) hide(occupant, edit)
  else edit.repeats = spot.removedBy
  edit.removed.push(spot)
}

export interface Placement {
  /** The element that the new one goes in front of. Undefined for the end. */
  readonly before?: Spot
  /** Whether an equal element that the list started with counts as the same edit, made by the starting file. */
  readonly mayBeThere?: boolean
}

/** Adds an element, unless another pack has added the same. Returns false when the list started with it. */
export function add(list: Spot, value: Json, edit: Edit, { before, mayBeThere }: Placement = {}): boolean {
  restore(list, edit)
  const role = elementRole(list.role)
  const print = fingerprint(value, role)
  const equals = list.children.filter((child) => !child.removedBy && fingerprint(child.json, role) === print)
  const twin = equals.find(({ writtenBy }) => isSameAddition(writtenBy, edit))
  if (twin) join(twin, edit)
  else if (mayBeThere && equals.some(({ writtenBy }) => writtenBy.length === 0)) return false
  else {
    const at = before ? list.children.indexOf(before) : list.children.length
    list.children.splice(at, 0, write(list, value, edit))
  }
  return true
}

/** What one pack adds twice is meant twice, and so is a value that one rule puts first and another last. */
function isSameAddition(earlier: readonly Edit[], edit: Edit): boolean {
  const agrees = ({ pack, rule }: Edit): boolean =>
    pack !== edit.pack && (!rule || !edit.rule || rule === edit.rule)
  return earlier.length > 0 && earlier.every(agrees)
}

/** Puts a value at a key, or in the place of the element that a list started with at a position. */
export function set(holder: Spot, key: string | number, value: Json, edit: Edit): void {
  restore(holder, edit)
  const slot = holder.slot(key)
  const occupant = slot.find((spot) => !spot.removedBy)
  const now = occupant?.writtenBy.length ? occupant.current() : undefined
  // A rule may write text, in which `minecraft:` is more than spelling.
  const isAgreed =
    occupant &&
    now !== undefined &&
    (edit.rule ? sameJson(now, value) : sameMeaning(now, value, occupant.role))
  if (isAgreed) join(occupant, edit)
  else if (occupant) overwrite(occupant, value, edit)
  else {
    const last = slot.at(-1)
    const at = last ? holder.children.indexOf(last) + 1 : holder.children.length
    holder.children.splice(at, 0, write(holder, value, edit, last?.key ?? key))
  }
}

/**
 * Makes a spot equal to `value` and touches no more of it than that takes, so that other packs' edits
 * within it can live on. With `acrossSorts`, an object stays itself even when its type changes.
 */
export function overwrite(spot: Spot, value: Json, edit: Edit, acrossSorts = false): void {
  const now = spot.current()
  if (JSON.stringify(now) === JSON.stringify(value)) return
  const elements = spot.isList ? elementsOf(value, spot.role) : undefined
  const { parent, role } = spot
  if (spot.implied) spot.markChanged()
  spot.implied = false
  if (elements && (acrossSorts || !role.literal)) overwriteElements(spot, elements, edit, acrossSorts)
  else if (
    spot.isObject &&
    isObject(value) &&
    (acrossSorts ||
      !parent ||
      (!role.literal && sortOf(isObject(now) ? now : {}, role) === sortOf(value, role)))
  ) {
    overwriteMembers(spot, value, edit, acrossSorts)
  } else if (parent) {
    hide(spot, edit)
    parent.children.splice(parent.children.indexOf(spot) + 1, 0, write(parent, value, edit, spot.key))
  }
}

function overwriteMembers(spot: Spot, object: JsonObject, edit: Edit, acrossSorts: boolean): void {
  const members = new Map(
    spot.children.filter((child) => !child.removedBy).map((child) => [child.key, child]),
  )
  for (const [key, member] of members) {
    if (getKey(object, String(key)) === undefined && member.current() !== undefined) cut(member, edit)
  }
  for (const [key, value] of Object.entries(object)) {
    const member = members.get(key)
    if (member) overwrite(member, value, edit, acrossSorts)
    else spot.children.push(write(spot, value, edit, key))
  }
}

function overwriteElements(list: Spot, values: readonly Json[], edit: Edit, acrossSorts: boolean): void {
  const live = list.liveChildren
  const now = live.map((element) => element.current() ?? null)
  const matches = matchElements(now, values, elementRole(list.role))
  const wanted = values.map((value, at) => {
    const kept = live[matches[at] ?? -1]
    if (!kept) return write(list, value, edit)
    overwrite(kept, value, edit, acrossSorts)
    return kept.removedBy ? (list.children[list.children.indexOf(kept) + 1] ?? kept) : kept
  })
  for (const element of live) if (!element.removedBy && !wanted.includes(element)) cut(element, edit)
  const others = list.children.filter((child) => !wanted.includes(child))
  list.children.splice(0, Infinity, ...others, ...wanted)
  list.markChanged()
}

function cut(spot: Spot, edit: Edit): void {
  hide(spot, edit)
  edit.removed.push(spot)
}
