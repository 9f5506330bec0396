import { withoutDefaultNamespace } from '#shared/game/ids.ts'
import { formatSnbt } from '#shared/game/snbt-write.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import type { ItemStack } from './types.ts'

/** The most that the chat box takes. A longer command needs a command block. */
export const CHAT_LIMIT = 256

/** `@p` rather than `@s`, so that it works from a command block too. `game` is the version the item was read for. */
export function giveCommand({ id, components, tag }: ItemStack, game: GameVersion): string {
  const parts = Object.entries(components).map(([name, value]) =>
    name.startsWith('!')
      ? `!${withoutDefaultNamespace(name.slice(1))}`
      : `${withoutDefaultNamespace(name)}=${formatSnbt(value, game)}`,
  )
  const listed = parts.length > 0 ? `[${parts.join(',')}]` : ''
  return `/give @p ${withoutDefaultNamespace(id)}${tag ? formatSnbt(tag, game) : listed}`
}
