import { parseJson } from '#shared/json/parse.ts'
import type { Json } from '#shared/json/value.ts'

/** What an `Origin` recorded. Null if it was damaged in the project's JSON, and the entry is then written afresh. */
export function sourceOf(text: string): Json {
  const parsed = parseJson(text)
  return parsed.ok ? parsed.value : null
}
