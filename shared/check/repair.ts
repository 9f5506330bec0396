import { APP_VERSION } from '#shared/app-version.ts'
import { PACK_KINDS, type GameVersion, type PackKind } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import type { Pack, PackHalf } from '#shared/pack/pack.ts'
import type { Upgrade } from './upgrade/result.ts'
import { upgradePack } from './upgrade/upgrade-pack.ts'

const upgrades = new WeakMap<PackFiles, Map<string, Upgrade>>()

/** `upgradePack`, run once for as long as the pack stays open. */
export function upgradeOf(files: PackFiles, kind: PackKind, game: GameVersion): Upgrade {
  const key = `${kind} ${game.dataVersion}`
  const known = upgrades.get(files) ?? new Map<string, Upgrade>()
  const upgrade = known.get(key) ?? upgradePack(files, kind, game)
  upgrades.set(files, known.set(key, upgrade))
  return upgrade
}

/** The files are upgraded when first asked for, so a stored scan of them can be found by the hash alone. */
export function repairedHalf(half: PackHalf, kind: PackKind, game: GameVersion): PackHalf {
  return {
    hash: `${half.hash}-${kind}-repaired-for-${game.dataVersion}-by-${APP_VERSION}`,
    get files() {
      return upgradeOf(half.files, kind, game).files
    },
  }
}

export function repairedPack(pack: Pack, game: GameVersion): Pack {
  const [data, resource] = PACK_KINDS.map((kind) => pack[kind] && repairedHalf(pack[kind], kind, game))
  return { ...pack, data, resource }
}
