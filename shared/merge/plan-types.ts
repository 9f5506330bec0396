import type { GameVersion, PackKind } from '#shared/game/versions.ts'
import type { PackFile } from '#shared/pack/files.ts'
import type { Pack, Vanilla } from '#shared/pack/pack.ts'
import type { Problem } from '#shared/problem.ts'
import type { Combination, LostEdit } from '#shared/weld/combine-types.ts'

export type Choice =
  { readonly use: 'both' } | { readonly use: 'pack'; readonly pack: string } | { readonly use: 'vanilla' }

/** The user's own rule that one pack, by key, wins over another wherever they stand in the list. */
export interface PriorityRule {
  readonly winner: string
  readonly loser: string
}

export interface PlanInput {
  /** Lowest priority first. */
  readonly packs: readonly Pack[]
  readonly game: GameVersion
  readonly vanilla?: Vanilla
  /** By file path. */
  readonly choices?: ReadonlyMap<string, Choice>
  readonly priorityRules?: readonly PriorityRule[]
  /** Packs that the game loads beside the merged one, lowest first. They show in conflicts and are never written. */
  readonly neighbours?: { readonly below: readonly Pack[]; readonly above: readonly Pack[] }
}

export interface PlannedFile {
  readonly file: PackFile
  readonly how: 'copied' | 'stacked' | 'combined' | 'generated'
  /** Keys of the packs whose content is in it, lowest first. */
  readonly from: readonly string[]
}

/** Whether a pack is in the merged one, or is a neighbour that the game loads below or above it. */
export type Place = 'below' | 'merged' | 'above'

export interface PlacedPack extends Pack {
  readonly place: Place
  /** The top-level `id` of its pack.mcmeta. */
  readonly weldId?: string
}

/** One pack's copy of a file. */
export interface Copy {
  readonly pack: PlacedPack
  readonly file: PackFile
  /** Where it lies in its pack, which differs from the overlap's path when an overlay supplied it. */
  readonly originalPath: string
  /** Set when a higher pack's filter hides it, or when it describes a texture that another pack replaced. */
  readonly hidden?: { readonly by: PlacedPack; readonly how: 'filter' | 'texture' }
}

/** What becomes of the copies of one file. */
export interface Decision {
  /**
   * `same`: the copies do not differ in meaning. `stacked`: joined as the game joins this kind. `combined`: joined
   * by Weld rules or by comparison. `whole`: one pack's copy is used. `none`: no pack's copy is used.
   */
  readonly outcome: 'same' | 'stacked' | 'combined' | 'whole' | 'none'
  readonly result?: PackFile
  /** Keys of the packs whose content is in the result, lowest first. */
  readonly from: readonly string[]
  /** The key of the pack whose copy is used whole. */
  readonly winner?: string
  readonly why?: 'highest' | 'override' | 'choice'
  /** Everything of a pack's that does not reach the game. */
  readonly lost: readonly LostEdit[]
  /** Present when Weld rules or a comparison had a say. */
  readonly combination?: Combination
  readonly problems: readonly Problem[]
}

/** A file that several packs have, that a pack hides, or that the user made a choice for. Neighbours count. */
export interface Overlap extends Decision {
  readonly path: string
  /** Lowest first. */
  readonly copies: readonly Copy[]
  /** The user's choice, if it is in effect. */
  readonly choice?: Choice
}

/** Packs by key. */
export interface Relations {
  readonly addOns: readonly { readonly addOn: string; readonly parent: string }[]
  readonly libraries: readonly string[]
  /** Groups of packs that are versions of one another, lowest first. */
  readonly versions: readonly (readonly string[])[]
}

/** A required tag entry that names nothing, and would have made the game drop the whole tag. */
export interface MissingEntry {
  readonly path: string
  readonly id: string
  /** The key of the pack that lists it. */
  readonly pack: string
  /** False before 1.16.2, which has no optional entries: there it is left out. */
  readonly madeOptional: boolean
}

export interface Plan {
  readonly game: GameVersion
  readonly vanilla?: Vanilla
  /** In the order that the game stacks them, lowest first: after the priority rules, and with the neighbours. */
  readonly packs: readonly PlacedPack[]
  /** For each pack that the priority rules moved up, the highest pack that it passed. By key. */
  readonly lifts: ReadonlyMap<string, string>
  readonly relations: Relations
  /** Every file of each merged pack, with pack.mcmeta, the manifest and licences. Empty when no pack has that kind. */
  readonly outputs: Readonly<Record<PackKind, ReadonlyMap<string, PlannedFile>>>
  /** By path. */
  readonly overlaps: ReadonlyMap<string, Overlap>
  readonly missingEntries: readonly MissingEntry[]
  readonly problems: readonly Problem[]
}
