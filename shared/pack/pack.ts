import type { GameVersion } from '#shared/game/versions.ts'
import type { Problem } from '#shared/problem.ts'
import type { PackFiles } from './files.ts'

/** One archive, with its own pack.mcmeta, overlays and licence. */
export interface PackHalf {
  /** Identifies the content: equal hashes mean equal files. */
  readonly hash: string
  /** The same object for as long as the archive stays open, so it can key a `WeakMap` cache. */
  readonly files: PackFiles
}

/** What a player thinks of as one pack. When one archive holds `data/` and `assets/`, both halves are that archive. */
export interface Pack {
  /** Unique within a list, and unchanged by an update or a reordering, so that choices can refer to it. */
  readonly key: string
  readonly name: string
  /** Shared by all versions of the pack, where that is known. */
  readonly family?: string
  readonly version?: string
  readonly data?: PackHalf
  readonly resource?: PackHalf
  /** What went wrong in making it, for a pack that is built here. */
  readonly problems?: readonly Problem[]
}

/** The game's own files, from the user's jar. A server jar has no `assets/`. */
export interface Vanilla {
  readonly game: GameVersion
  readonly files: PackFiles
}
