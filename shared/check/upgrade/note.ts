import { parseResourcePath } from '#shared/game/resource-path.ts'
import { isAtLeast, type GameVersion } from '#shared/game/versions.ts'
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

const READ_AT_OPENING =
  /^(?:worldgen\/.+|dimension(?:_type)?|enchantment(?:_provider)?|(?:damage|chat)_type|banner_pattern|trim_\w+|\w+_variant|jukebox_song|instrument|trial_spawner|dialog|timeline|test_\w+|world_clock|villager_trade|trade_set|sulfur_cube_archetype|decorated_pot_pattern)$/
const READ_AT_RELOAD = /^(?:loot_table|recipe|advancement|predicate|item_modifier)$/

export function isReadByGame(type: string): boolean {
  return type.startsWith('tags/') || READ_AT_OPENING.test(type) || READ_AT_RELOAD.test(type)
}

export function harmOf({ effect }: Note, path: string, game: GameVersion): Harm {
  if (effect !== 'rejected') return effect === 'ignored' ? 'does-nothing' : 'none'
  const resource = parseResourcePath(path)
  const type = resource?.root === 'data' ? resource.type : ''
  const stops = READ_AT_OPENING.test(type) || (READ_AT_RELOAD.test(type) && isAtLeast(game, '26.3'))
  return stops ? 'stops-world' : 'breaks-file'
}
