import { LATEST_RELEASE, PACK_KINDS, type GameVersion } from '#shared/game/versions.ts'
import { releasesIn } from '#shared/pack/mcmeta-formats.ts'
import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import { readMeta } from '#shared/pack/mcmeta.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { findMissing, type Need } from './missing.ts'
import { scanContent } from './scan/scan-content.ts'
import { Supply } from './supply.ts'
import { repairedPack } from './repair.ts'

/** The other packs, mods and resource pack that a pack needs, judged in the newest version that it declares. */
export function packNeeds(pack: Pack): Pick<Need, 'kind' | 'name' | 'message'>[] {
  const game = newestDeclared(pack)
  const around = { game, supply: new Supply([pack], game), mods: [] }
  const repaired = repairedPack(pack, { game })
  return PACK_KINDS.flatMap((kind) => {
    const half = repaired[kind]
    const scan = half && scanContent(flatten(half.files, kind, game).files, { game })
    return scan ? findMissing(pack, scan, around).needs : []
  }).map(({ kind, name, message }) => ({ kind, name, message }))
}

function newestDeclared(pack: Pack): GameVersion {
  const kind = pack.data ? 'data' : 'resource'
  const formats = pack[kind] && readMeta(pack[kind].files).formats
  return (formats && releasesIn(formats, kind).at(-1)) ?? LATEST_RELEASE
}
