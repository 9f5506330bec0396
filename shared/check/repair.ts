import { APP_VERSION } from '#shared/app-version.ts'
import { remembered } from '#shared/caching.ts'
import { PACK_KINDS, type PackKind } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import type { Pack, PackHalf } from '#shared/pack/pack.ts'
import { targetKey, type CheckTarget } from './target.ts'
import type { Upgrade } from './upgrade/result.ts'
import { UPGRADE_REVISION, upgradePack } from './upgrade/upgrade-pack.ts'

const upgradesOf = remembered((_files: PackFiles) => new Map<string, Upgrade>())

/** `upgradePack`, run once for as long as the pack stays open. */
export function upgradeOf(files: PackFiles, kind: PackKind, target: CheckTarget): Upgrade {
  const key = `${kind} ${targetKey(target)}`
  const known = upgradesOf(files).get(key)
  if (known) return known
  const upgrade = upgradePack(files, kind, target.game, target.vanilla?.files)
  // A second run would change nothing, and would take the new label at its word and forget some leftovers.
  upgradesOf(upgrade.files).set(key, { ...upgrade, changes: [] })
  upgradesOf(files).set(key, upgrade)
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
