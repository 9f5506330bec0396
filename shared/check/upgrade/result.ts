import type { PackFiles } from '#shared/pack/files.ts'

/** What old content does in the target version if nobody repairs it, mildest first. */
export const HARMS = [
  /** Only the pack's label is out of date. Its content works. */
  'none',
  /** The file loads, but this part is ignored or behaves differently. */
  'does-nothing',
  /** The game drops the whole file. */
  'breaks-file',
  'stops-world',
] as const

export type Harm = (typeof HARMS)[number]

export interface Finding {
  /** Stable and kebab-case, such as `game-rule-names`. */
  readonly step: string
  /** The release that made the content old. */
  readonly since: string
  /** One sentence in a player's words. */
  readonly message: string
  readonly harm: Harm
  /** In the pack as it was given, overlay folder included. */
  readonly path: string
  readonly line?: number
}

export interface Change extends Finding {
  /** The command, the part of the JSON or the path. Long ones are cut short. */
  readonly before: string
  readonly after: string
}

/** Old content that cannot be repaired safely. Its `message` says why. */
export interface Leftover extends Finding {
  readonly text: string
}

export interface Upgrade {
  /** The whole pack. A file that did not change is the same object as before. */
  readonly files: PackFiles
  readonly changes: readonly Change[]
  readonly leftovers: readonly Leftover[]
}
