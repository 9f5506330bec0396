import { z } from 'zod'
import { isObject, sameJson } from '#shared/json/value.ts'
import { plainJsonSchema, type PlainJson, type PlainObject } from '../model/values.ts'
import { fits, type Parts } from './parts.ts'

type Value = PlainJson | undefined

/** One part as it was and as it became. Without `before` it is new, and without `after` it is gone. */
const changeSchema = z.object({
  key: z.string(),
  before: plainJsonSchema.optional(),
  after: plainJsonSchema.optional(),
})
export type Change = z.infer<typeof changeSchema>

/** What one window has to save. Its steps are numbered, so that sending one twice does no harm. */
export const savingSchema = z.object({
  id: z.string(),
  writer: z.string().max(64),
  steps: z.array(z.object({ number: z.int(), changes: z.array(changeSchema) })),
})
export type Saving = z.infer<typeof savingSchema>

const same = (a: Value, b: Value): boolean =>
  a === b || (a !== undefined && b !== undefined && sameJson(a, b))

export function changesBetween(before: Parts, after: Parts): Change[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((key) => ({ key, before: before.get(key), after: after.get(key) }))
    .filter((change) => !same(change.before, change.after))
}

export function reversed(changes: readonly Change[]): Change[] {
  return changes.map(({ key, before, after }) => ({ key, before: after, after: before }))
}

/** The changes that do `first` and then `second`. */
export function joined(first: readonly Change[], second: readonly Change[]): Change[] {
  const all = new Map(first.map((change) => [change.key, change]))
  for (const change of second)
    all.set(change.key, { ...(all.get(change.key) ?? change), after: change.after })
  return [...all.values()]
}

/** Keeps whatever another window has changed meanwhile, except in a field that these changes set too. */
export function withChanges(parts: Parts, changes: readonly Change[]): Parts {
  const result = new Map(parts)
  for (const change of changes) {
    const value = changedPart(change, result.get(change.key))
    if (value === undefined) result.delete(change.key)
    else result.set(change.key, value)
  }
  return result
}

export function changedPart({ key, before, after }: Change, current: Value): Value {
  const value = merged(before, after, current)
  // Fields from two windows may not go together, such as those of two kinds of Fortune.
  return value === after || value === undefined || fits(key, value) ? value : after
}

function merged(before: Value, after: Value, current: Value): Value {
  if (same(before, current)) return after
  if (same(before, after)) return current
  if (!isObject(before) || !isObject(after) || !isObject(current)) return after
  const own = (object: PlainObject, key: string): Value =>
    Object.hasOwn(object, key) ? object[key] : undefined
  const members = Object.keys({ ...current, ...after }).flatMap((key) => {
    const value = merged(own(before, key), own(after, key), own(current, key))
    return value === undefined ? [] : [[key, value] as const]
  })
  return Object.fromEntries(members)
}
