import { PACK_KINDS } from '#shared/game/versions.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const textEncoding: Step = {
  id: 'text-encoding',
  since: '1.13',
  kinds: PACK_KINDS,
  rewrite({ encoding, resource }) {
    // The game's JSON reader skips a byte-order mark. Its function reader takes one for part of the first line.
    const isUnreadable =
      encoding.startsWith('utf-16') || (encoding === 'utf-8-bom' && resource.extension === '.mcfunction')
    return isUnreadable
      ? rejected('This file is saved again in the text encoding that Minecraft reads.')
      : undefined
  },
}
