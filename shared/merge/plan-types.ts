import type { GameVersion, PackKind } from '#shared/game/versions.ts'
import type { PackFile } from '#shared/pack/files.ts'
import type { Pack, Vanilla } from '#shared/pack/pack.ts'
import type { Problem } from '#shared/problem.ts'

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

export interface Plan {
  readonly game: GameVersion
  /** Every file of each merged pack, with pack.mcmeta, the manifest and licences. Empty when no pack has that kind. */
  readonly outputs: Readonly<Record<PackKind, ReadonlyMap<string, PlannedFile>>>
  readonly problems: readonly Problem[]
}
