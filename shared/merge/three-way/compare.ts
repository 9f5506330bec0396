import { asNumber, asObject, getKey, isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import type { Edit } from './edit.ts'
import { matchElements } from './match.ts'
import { add, overwrite, remove, restore, set } from './operations.ts'
import { elementRole, memberRole } from './roles.ts'
import { elementsOf, findKey, fingerprint, sameMeaning, sortOf } from './spelling.ts'
import type { Spot } from './spot.ts'

export type Change =
  | { readonly op: 'add'; readonly list: Spot; readonly value: Json; readonly before?: Spot }
  | { readonly op: 'remove'; readonly spot: Spot }
  | {
      readonly op: 'set'
      readonly holder: Spot
      readonly key: string | number
      readonly value: Json
      /** The object around the value, as the pack has it. */
      readonly context?: JsonObject
    }

/**
 * What a pack added, changed and removed to turn the starting file into `body`. All packs must be
 * compared before any change is applied. `swaps` is as for `matchElements`.
 */
export function compare(root: Spot, body: JsonObject, swaps = true): Change[] {
  return [...compareMembers(root, body, swaps)]
}

function* compareValue(spot: Spot, value: Json, swaps: boolean, context?: JsonObject): Generator<Change> {
  const { json, role, parent, key } = spot
  if (sameMeaning(json, value, role) || !parent || key === undefined) return
  const elements = spot.isList && role.element ? elementsOf(value, role) : undefined
  const changes = elements && compareElements(spot, elements, swaps)
  const isSameSort =
    spot.isObject &&
    !role.literal &&
    isObject(value) &&
    sortOf(asObject(json) ?? {}, role) === sortOf(value, role)
  if (changes) yield* changes
  else if (isSameSort) yield* compareMembers(spot, value, swaps)
  else yield { op: 'set', holder: parent, key, value, context }
}

function* compareMembers(spot: Spot, object: JsonObject, swaps: boolean): Generator<Change> {
  const { role } = spot
  const keys = Object.keys(object)
  const isCompared = (key: string): boolean => !role.sortKeys?.includes(key)

  for (const [key, value] of Object.entries(object).filter(([key]) => isCompared(key))) {
    const member = spot.slot(key)[0] ?? impliedMember(spot, key, value)
    const fallback = role.defaults?.get(key)
    if (member) yield* compareValue(member, value, swaps, object)
    else if (fallback === undefined || !sameMeaning(fallback, value, memberRole(role, key))) {
      yield { op: 'set', holder: spot, key, value, context: object }
    }
  }

  for (const member of spot.children) {
    const key = String(member.key)
    if (findKey(keys, key) !== undefined || !isCompared(key) || role.incidental?.includes(key)) continue
    const meaning = role.defaults?.get(key) ?? emptyValueOf(member)
    if (meaning === undefined) yield { op: 'remove', spot: member }
    else yield* compareValue(member, meaning, swaps)
  }
}

/** Two packs that each start the same list add to one list. */
function impliedMember(holder: Spot, key: string, value: Json): Spot | undefined {
  const role = memberRole(holder.role, key)
  if (!role.optional) return undefined
  if (role.element) return elementsOf(value, role) && holder.imply(key, [])
  return isObject(value) ? holder.imply(key, {}) : undefined
}

function emptyValueOf({ role, isList }: Spot): Json | undefined {
  if (!role.optional) return undefined
  if (!role.element) return {}
  return isList ? [] : undefined
}

/** Undefined when the pack changed an order that matters, which makes the whole list one change. */
function compareElements(list: Spot, values: readonly Json[], swaps: boolean): Change[] | undefined {
  const elements = list.children
  const originals = elements.map(({ json }) => json)
  const matches = matchElements(originals, values, elementRole(list.role), swaps)
  const kept = matches.filter((match) => match !== undefined)
  if (list.role.order && kept.some((match, at) => match < (kept[at - 1] ?? 0))) return undefined

  const survivors = new Set(kept)
  const removals = elements.flatMap((spot, at): Change[] =>
    survivors.has(at) ? [] : [{ op: 'remove', spot }],
  )
  let passed = 0
  const others = values.flatMap((value, at): Change[] => {
    const original = elements[matches[at] ?? -1]
    if (!original) return [{ op: 'add', list, value, before: elements[kept[passed] ?? -1] }]
    passed++
    return [...compareValue(original, value, swaps)]
  })
  return [...removals, ...others]
}

/** Whether a change is to something that no player would miss. */
export function isIncidental(change: Change): boolean {
  return change.op === 'set' && !!change.holder.role.incidental?.includes(String(change.key))
}

export function applyChange(change: Change, edit: Edit): void {
  if (change.op === 'remove') remove(change.spot, edit)
  else if (change.op === 'add') applyAddition(change, edit)
  else {
    set(change.holder, change.key, change.value, edit)
    // One pack's lower bound and another's upper bound make one range only if they are the right way round.
    if (change.context && isBackwards(change.holder.current())) overwrite(change.holder, change.context, edit)
  }
}

function isBackwards(range: Json | undefined): boolean {
  return isObject(range) && (asNumber(range.min) ?? -Infinity) > (asNumber(range.max) ?? Infinity)
}

function applyAddition({ list, value, before }: Change & { op: 'add' }, edit: Edit): void {
  const isOthers = (spot: Spot | undefined): boolean =>
    spot?.key === undefined &&
    !!spot?.writtenBy.length &&
    spot.writtenBy.every(({ pack }) => pack !== edit.pack)
  restore(list, edit)

  const claim = claimOf(value, list)
  const rival =
    claim && list.liveChildren.find((spot) => isOthers(spot) && claimOf(spot.json, list) === claim)
  if (rival && !sameMeaning(rival.json, value, rival.role)) remove(rival, edit)

  let at = before ? list.children.indexOf(before) : list.children.length
  // Where the first match counts, the higher pack gets the first try.
  if (list.role.order === 'first-match') while (isOthers(list.children[at - 1])) at--
  add(list, value, edit, { before: list.children[at] })
}

/** Of two such functions on one item, the game would let the second silently undo the first. */
const OVERWRITING_FUNCTIONS = new Set(['set_count', 'set_damage', 'set_name', 'set_potion', 'set_item'])

function claimOf(value: Json, list: Spot): string | undefined {
  const role = elementRole(list.role)
  if (role.name !== 'function' || !isObject(value) || value.add === true) return undefined
  const sort = sortOf(value, role)
  if (!OVERWRITING_FUNCTIONS.has(sort)) return undefined
  const scope = ['conditions', 'condition', 'target'].map((key) =>
    fingerprint(getKey(value, key) ?? [], memberRole(role, key)),
  )
  return [sort, ...scope].join()
}
