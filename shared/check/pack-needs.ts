import { LATEST_RELEASE, PACK_KINDS, type GameVersion } from '#shared/game/versions.ts'
import { releasesIn } from '#shared/pack/mcmeta-formats.ts'
import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import { readMeta } from '#shared/pack/mcmeta.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { findMissing, type Need } from './missing.ts'
import { scanContent } from './scan/scan-content.ts'
import { Supply } from './supply.ts'
import { repairedPack } from './repair.ts'

/** The other packs, mods and resource pack that a pack needs, judged in a version that it was made for. */
export function packNeeds(pack: Pack): Pick<Need, 'kind' | 'name' | 'message'>[] {
  const game = ownVersion(pack)
  const around = { game, supply: new Supply([pack], game), mods: [] }
  const repaired = repairedPack(pack, { game })
  return PACK_KINDS.flatMap((kind) => {
    const half = repaired[kind]
    const scan = half && scanContent(flatten(half.files, kind, game).files, { game })
    return scan ? findMissing(pack, scan, around).needs : []
  }).map(({ kind, name, message }) => ({ kind, name, message }))
}

/** The newest that it declares, unless its range runs on into the future, which its author cannot have tried. */
function ownVersion(pack: Pack): GameVersion {
  const kind = pack.data ? 'data' : 'resource'
  const formats = pack[kind] && readMeta(pack[kind].files).formats
  if (!formats) return LATEST_RELEASE
  const isOpenEnded = formats.max[0] > LATEST_RELEASE[kind][0]
  return releasesIn(formats, kind).at(isOpenEnded ? 0 : -1) ?? LATEST_RELEASE
}
