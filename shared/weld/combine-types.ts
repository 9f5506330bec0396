import type { GameVersion } from '#shared/game/versions.ts'
import type { Json } from '#shared/json/value.ts'
import type { PackFile } from '#shared/pack/files.ts'
import type { Problem } from '#shared/problem.ts'

/** One pack's copy of a file. */
export interface Contender {
  readonly key: string
  readonly name: string
  /** The top-level `id` of its pack.mcmeta. */
  readonly weldId?: string
  /** Whether its pack.mcmeta says `"__smithed__": {"override": true}`. */
  readonly override?: boolean
  readonly file: PackFile
}

export interface CombineInput {
  readonly path: string
  readonly game: GameVersion
  /** The game's own copy. */
  readonly vanilla?: PackFile
  /** Whether the jar that would hold the game's copy was found. A server jar does not count for `assets/`. */
  readonly hasJar: boolean
  /** Lowest priority first. */
  readonly contenders: readonly Contender[]
  /** The Weld ids of all enabled packs. */
  readonly enabledIds: ReadonlySet<string>
  /** Whether the changes of packs without rules may be worked out by comparison. */
  readonly threeWay: boolean
}

export interface StepEdit {
  /** In a player's words, such as "Adds Zombie head". */
  readonly text: string
  /** The place in the file, in Weld's path grammar. */
  readonly where: string
  /** `repeated`: another pack made the same edit. `skipped`: its author's condition does not hold. */
  readonly status: 'applied' | 'repeated' | 'skipped' | 'lost'
  /** Why it is not simply applied. */
  readonly note?: string
}

/** One stop on the way from the starting file to the result. Plain data, fit for the API. */
export interface Step {
  /** Undefined for the game's own file. */
  readonly pack?: string
  readonly title: string
  readonly how: 'base' | 'rules' | 'compared' | 'whole' | 'hidden'
  readonly edits: readonly StepEdit[]
}

export interface LostEdit {
  readonly pack: string
  /** The pack that took the spot. Undefined when the edit itself is at fault, which is also a problem. */
  readonly to?: string
  /** A whole sentence that names both packs. */
  readonly message: string
}

interface Account {
  /** Keys of the packs whose content is in the result, lowest first. */
  readonly from: readonly string[]
  readonly steps: readonly Step[]
  readonly lost: readonly LostEdit[]
  readonly problems: readonly Problem[]
}

export type Combination = Account &
  (
    | { readonly outcome: 'combined'; readonly value: Json }
    /** The winner's file is copied as it is. */
    | { readonly outcome: 'whole'; readonly winner: string; readonly why: 'highest' | 'override' }
  )
