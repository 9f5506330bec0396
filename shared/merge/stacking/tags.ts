import { isLegalId, withNamespace } from '#shared/game/ids.ts'
import { asArray, isObject, type Json } from '#shared/json/value.ts'
import { otherKeys, type Part, type Stacker, type StackContext } from './stacker.ts'

export interface TagEntry {
  /** With its namespace, and with `#` when it names another tag. */
  readonly id: string
  readonly required: boolean
  readonly json: Json
}

export function readTagEntry(json: Json): TagEntry | undefined {
  const id = isObject(json) ? json.id : json
  if (typeof id !== 'string' || !isLegalId(id.replace(/^#/, ''))) return undefined
  const required = isObject(json) ? (json.required ?? true) : true
  return typeof required === 'boolean' ? { id: withNamespace(id), required, json } : undefined
}

export function isFunctionTag(path: string): boolean {
  return /^data\/[^/]+\/tags\/functions?\//.test(path)
}

export const tags: Stacker = {
  entry: 'entry',
  join(parts, context) {
    const listed = parts.map((part) => ({ part, entries: entriesOf(part, context) }))
    const replacing = listed.findLast(({ part }) => part.value.replace === true)
    const firstKept = replacing && !context.keepAll ? listed.indexOf(replacing) : 0
    const kept = new Map<string, TagEntry>()
    for (const entry of listed.slice(firstKept).flatMap(({ entries }) => entries)) {
      if (!kept.has(entry.id) || (entry.required && !kept.get(entry.id)?.required)) kept.set(entry.id, entry)
    }
    for (const { part, entries } of listed.slice(0, firstKept)) {
      for (const { id } of entries) if (replacing && !kept.has(id)) context.lose(part, replacing.part, id)
    }
    return {
      ...otherKeys(parts, ['replace', 'values']),
      // The flag stays, so that it still clears the game's own entries.
      ...(replacing && { replace: true }),
      values: [...kept.values()].map(({ json }) => json),
    }
  },
}

function entriesOf(part: Part, context: StackContext): TagEntry[] {
  const values = asArray(part.value.values)
  if (!values) context.leaveOut(part, 'everything, as it has no list of “values”')
  return (values ?? []).flatMap((json) => {
    const entry = readTagEntry(json)
    if (!entry) context.leaveOut(part, `the entry ${JSON.stringify(json)}`)
    return entry ?? []
  })
}
