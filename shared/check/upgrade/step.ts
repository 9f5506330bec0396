import type { Edit } from '#shared/check/commands/edit.ts'
import type { Command } from '#shared/check/commands/read.ts'
import type { ResourcePath } from '#shared/game/resource-path.ts'
import type { GameVersion, PackKind } from '#shared/game/versions.ts'
import type { Json, JsonObject } from '#shared/json/value.ts'
import type { Age } from './age.ts'
import type { Note } from './note.ts'
import type { Shape } from './shapes.ts'
import type { Source } from './source.ts'
import type { Workspace } from './workspace.ts'

/**
 * One change that a release made. A step runs when the target is `since` or later, and must do nothing
 * to content that is already right: the checker reports whatever a step touches.
 */
export interface Step {
  readonly id: string
  readonly since: string
  /** Data packs, unless it says otherwise. */
  readonly kinds?: readonly PackKind[]
  /** Found in the text of every file and command that the visitors below could change. Other text is never parsed. */
  readonly hint?: RegExp
  /** Visitors by what a value means, whether it stands in a JSON file, in a command or in a Weld rule. */
  readonly objects?: Visitors<JsonObject>
  readonly lists?: Visitors<Json[]>
  /** Strings and numbers. */
  readonly scalars?: Visitors<Json>
  /** The keys that the visitors move, so that Weld rules can follow. */
  readonly moves?: readonly Move[]
  /** Shows that an argument is old even when a macro keeps it from being read. */
  readonly telltale?: RegExp
  command?(command: Command, site: CommandSite): void
  /** Says why a file must be written out afresh. */
  rewrite?(source: Source, game: GameVersion): (Note & { readonly line?: number }) | undefined
  /** For work across files. All of these run before any file is visited. */
  pack?(pack: Workspace, site: PackSite): void
}

export type Visitors<Value> = { readonly [shape in Shape]?: (value: Value, site: Site) => void }

export interface Move {
  readonly shape: Shape
  readonly from: readonly string[]
  /** Limits it to some types of loot function or entry, as far as the pack's own copy of the file shows. */
  readonly only?: RegExp
  /** Left out when the value changes too much for a rule to follow it. */
  readonly to?: readonly string[]
  /** The old key held a list and the new one may not, so positions in it mean nothing. */
  readonly collapses?: boolean
}

interface Context {
  readonly pack: Workspace
  readonly resource: ResourcePath
  /** Whether the pack says that this file was written before the step's release. For content that cannot tell. */
  readonly age: Age
  /** Lists old content that cannot be repaired safely. */
  leave(note: Note): void
}

export interface Site extends Context {
  /** Whether the value stands alone, is merged into a larger one, or is what a larger one must match. */
  readonly use: 'whole' | 'merged' | 'test'
  /** The object that the value is a member of. */
  readonly holder: JsonObject | undefined
  /** For changing the visited object in place. */
  edit(note: Note, change: () => void): void
  replace(note: Note, value: Json): void
}

export interface CommandSite extends Context {
  edit(note: Note, ...edits: Edit[]): void
}

export interface PackSite {
  age(path: string): Age
  changed(path: string, note: Note, before: string, after: string): void
  leave(path: string, note: Note): void
}
