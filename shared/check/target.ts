import type { GameVersion } from '#shared/game/versions.ts'
import type { Vanilla } from '#shared/pack/pack.ts'

/** The game that packs are checked against and repaired for. */
export interface CheckTarget {
  readonly game: GameVersion
  /** Without it, whatever is named in the `minecraft` namespace is taken to exist. */
  readonly vanilla?: Vanilla
}

/** Equal for targets that give equal results. */
export function targetKey({ game, vanilla }: CheckTarget): string {
  return `${game.id}-${game.dataVersion}-${vanilla?.files.size ?? 0}`
}
