import { APP_VERSION } from '#shared/app-version.ts'
import { PACK_KINDS, type PackKind } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import type { Pack, PackHalf } from '#shared/pack/pack.ts'
import { targetKey, type CheckTarget } from './target.ts'
import type { Upgrade } from './upgrade/result.ts'
import { UPGRADE_REVISION, upgradePack } from './upgrade/upgrade-pack.ts'

const upgrades = new WeakMap<PackFiles, Map<string, Upgrade>>()

/** `upgradePack`, run once for as long as the pack stays open. */
export function upgradeOf(files: PackFiles, kind: PackKind, target: CheckTarget): Upgrade {
  const key = `${kind} ${targetKey(target)}`
  const known = upgrades.get(files) ?? new Map<string, Upgrade>()
  const upgrade = known.get(key) ?? upgradePack(files, kind, target.game, target.vanilla?.files)
  upgrades.set(files, known.set(key, upgrade))
  return upgrade
}

/** The files are upgraded when first asked for, so a stored scan of them can be found by the hash alone. */
export function repairedHalf(half: PackHalf, kind: PackKind, target: CheckTarget): PackHalf {
  return {
    hash: [half.hash, 'repaired', kind, targetKey(target), APP_VERSION, UPGRADE_REVISION].join('-'),
    get files() {
      return upgradeOf(half.files, kind, target).files
    },
  }
}

export function repairedPack(pack: Pack, target: CheckTarget): Pack {
  const [data, resource] = PACK_KINDS.map((kind) => pack[kind] && repairedHalf(pack[kind], kind, target))
  return { ...pack, data, resource }
}
