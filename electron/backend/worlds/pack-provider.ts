import type { Backend } from '#backend/backend.ts'
import type { TextSpan } from '#shared/game/text.ts'
import type { GameVersion, PackKind } from '#shared/game/versions.ts'
import type { Pack } from '#shared/pack/pack.ts'

/** What a list shows of a pack. It comes from the database alone. */
export interface PackCard {
  readonly id: string
  /** The same for every version of the pack. */
  readonly family: string
  readonly name: string
  readonly version?: string
  readonly description: readonly TextSpan[]
  readonly iconUrl?: string
  readonly kinds: readonly PackKind[]
}

/** Somewhere that a world's packs come from: the library or the Workshop. */
export interface PackProvider {
  /** Everything that can be added to a world. A pair of halves is one card. */
  cards(backend: Backend): PackCard[]
  /** Undefined once it has been removed. */
  card(backend: Backend, id: string): PackCard | undefined
  /** Both halves, with the same `files` objects for as long as the content is unchanged. */
  open(backend: Backend, id: string, game: GameVersion): Omit<Pack, 'key'>
}
