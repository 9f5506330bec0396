import type { JsonObject } from '#shared/json/value.ts'
import type { PackFile } from '#shared/pack/files.ts'
import type { Copy } from '../plan-types.ts'

/** A copy that could be read. */
export interface Part {
  readonly copy: Copy
  readonly value: JsonObject
}

export interface StackContext {
  /** The user chose to keep both, so a `replace` wipes only what lies below the merged pack. */
  readonly keepAll: boolean
  readonly vanilla?: PackFile
  /** Notes that an entry of `loser` does not reach the game because of `winner`. */
  lose(loser: Part, winner: Part, entry: string): void
  /** Notes something of `part` that is left out because it would spoil the joined file for every pack. */
  leaveOut(part: Part, what: string): void
}

/** A kind of file that the game reads from every pack and joins. */
export interface Stacker {
  /** What one entry is called. */
  readonly entry: string
  /** Whether a second, equal copy changes what the game does. */
  readonly repeatsCount?: boolean
  /** The one file that does what `parts`, lowest first, do together. */
  join(parts: readonly Part[], context: StackContext): JsonObject
}

/** The keys that a stacker does not know, such as those of mods. The highest pack's value is kept. */
export function otherKeys(parts: readonly Part[], known: readonly string[]): JsonObject {
  const entries = parts.flatMap(({ value }) => Object.entries(value))
  return Object.fromEntries(entries.filter(([key]) => !known.includes(key)))
}
