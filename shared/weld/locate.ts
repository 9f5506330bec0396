import { getKey, isObject, type Json } from '#shared/json/value.ts'
import { PLAIN } from '#shared/merge/three-way/roles.ts'
import { elementsOf, findKey, sameMeaning } from '#shared/merge/three-way/spelling.ts'
import type { Spot } from '#shared/merge/three-way/spot.ts'
import type { Path, PathStep } from './path.ts'

export interface Location {
  /** The last spot that the path reaches. It may have been removed, or lie within one that has. */
  readonly spot: Spot
  /** The steps that lead nowhere. */
  readonly rest: Path
}

/** Follows a path. `[n]` is the element that the list started with at n, whatever has been added or removed since. */
export function locate(spot: Spot, path: Path): Location {
  const [step, ...rest] = path
  if (step === undefined) return { spot, rest: [] }
  if (spot.role.fold && typeof step === 'string') {
    // One condition or function is a list of one here, and `all_of` is the list of its terms.
    if (step === 'terms' && spot.role.fold === 'all_of') return locate(spot, rest)
    if (elementsOf(spot.json, spot.role)?.[0] === spot.json) return locate(spot, [0, ...path])
  }
  const slot = slotAt(spot, step)
  const newestFirst = [...slot.filter(({ removedBy }) => !removedBy), ...slot.toReversed()]
  const next = newestFirst.find((candidate) => canTake(candidate, rest[0])) ?? newestFirst[0]
  return next ? locate(next, rest) : { spot, rest: path }
}

/** The spot at a path, if all of the path leads somewhere. */
export function find(root: Spot, path: Path): Spot | undefined {
  const { spot, rest } = locate(root, path)
  return rest.length === 0 ? spot : undefined
}

function canTake(spot: Spot, step: PathStep | undefined): boolean {
  return step === undefined || (typeof step === 'string' ? spot.isObject || !!spot.role.fold : spot.isList)
}

function slotAt(spot: Spot, step: PathStep): Spot[] {
  if (typeof step === 'string') return spot.isObject ? memberSlot(spot, step) : []
  if (!spot.isList) return []
  if (typeof step === 'number') {
    return spot.slot(step < 0 ? (elementsOf(spot.json, spot.role)?.length ?? 0) + step : step)
  }
  const matches = spot.children.filter((element) => contains(element.current() ?? null, step.filter))
  const match = matches.find(({ removedBy }) => !removedBy) ?? matches[0]
  return match ? [match] : []
}

/** Weld takes the quotes out of every key that has them. Here only a key that a rule names loses them. */
function memberSlot(object: Spot, key: string): Spot[] {
  const unquote = (written: Spot['key']): string => String(written).replace(/^"(.*)"$/, '$1')
  if (object.slot(key).length === 0) {
    for (const member of object.children.filter(
      (child) => findKey([unquote(child.key)], key) !== undefined,
    )) {
      member.key = unquote(member.key)
      object.markChanged()
    }
  }
  return object.slot(key)
}

/** Whether `whole` has everything that `part` has, in any spelling. */
export function contains(whole: Json, part: Json): boolean {
  if (Array.isArray(whole) && Array.isArray(part)) {
    return part.every((wanted) => whole.some((element) => contains(element, wanted)))
  }
  if (!isObject(whole) || !isObject(part)) return sameMeaning(whole, part, PLAIN)
  return Object.entries(part).every(([key, wanted]) => {
    const member = getKey(whole, findKey(Object.keys(whole), key) ?? key)
    return member !== undefined && contains(member, wanted)
  })
}
