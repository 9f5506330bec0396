import { gameFileAt, isOfVitalKind } from '#shared/check/file-kinds.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import type { Harm } from './result.ts'

/** What a step says about old content. How much a rejection hurts depends on the file that it is in. */
export interface Note {
  readonly message: string
  readonly effect: 'harmless' | 'ignored' | 'rejected'
}

export function harmless(message: string): Note {
  return { message, effect: 'harmless' }
}

/** The game reads the file, and passes over this part or takes it for something else. */
export function ignored(message: string): Note {
  return { message, effect: 'ignored' }
}

/** The game refuses the whole file. */
export function rejected(message: string): Note {
  return { message, effect: 'rejected' }
}

/** For content in an entity's or block's NBT, which no file is refused over. It only fails when it is used. */
export function softened(note: Note): Note {
  return note.effect === 'rejected' ? ignored(note.message) : note
}

export function harmOf({ effect }: Note, path: string, game: GameVersion): Harm {
  if (effect !== 'rejected') return effect === 'ignored' ? 'does-nothing' : 'none'
  return isOfVitalKind(gameFileAt(path), game) ? 'stops-world' : 'breaks-file'
}
