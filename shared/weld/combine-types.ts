import type { GameVersion, PackFormat } from '#shared/game/versions.ts'
import type { Json } from '#shared/json/value.ts'
import type { PriorityRule } from '#shared/merge/plan-types.ts'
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
  /** The oldest data format that it declares, which tells what the game's own file looked like to its author. */
  readonly madeFor?: PackFormat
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
  /** The user's own rules, which overrule the order that authors ask for. */
  readonly priorityRules?: readonly PriorityRule[]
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

/** An author's wish that one pack's edits run before another's. What runs later wins a collision. */
export interface OrderLink {
  readonly first: string
  readonly second: string
  /** `before` is the wish of `first`, `after` that of `second`. */
  readonly reason: 'before' | 'after' | 'stage' | 'default'
  /** False when it was set aside. */
  readonly holds: boolean
}

export interface RunOrder {
  readonly links: readonly OrderLink[]
  /** Wishes that contradict each other and that no rule of the user's settles. The first of each is set aside. */
  readonly cycles: readonly (readonly OrderLink[])[]
}

interface Account {
  /** Keys of the packs whose content is in the result, lowest first. */
  readonly from: readonly string[]
  readonly steps: readonly Step[]
  readonly lost: readonly LostEdit[]
  readonly problems: readonly Problem[]
  readonly order?: RunOrder
}

export type Combination = Account &
  (
    | { readonly outcome: 'combined'; readonly value: Json }
    /** The winner's file is copied as it is. */
    | { readonly outcome: 'whole'; readonly winner: string; readonly why: 'highest' | 'override' }
  )
