import type { Backend } from '#backend/backend.ts'
import { cachedByFile } from '#backend/file-cache.ts'
import type { World } from '#backend/worlds/world.ts'
import { openZip } from '#backend/zip/read.ts'
import type { PackKind } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { MCMETA_PATH } from '#shared/pack/mcmeta.ts'
import { unlessRefused } from '#shared/problem.ts'
import { diskFor } from './disk.ts'
import type { Exported } from './history.ts'
import { contentOf, keepForGood, keptForGood } from './kept-files.ts'
import { fileOf } from './layout.ts'
import { partsOf } from './merged-parts.ts'

/** The key under which a map's own resource pack takes part in the merge. */
export const MAP_RESOURCES = 'world-resources'

/** Undefined for what is not a readable pack. */
export const openPackZip = cachedByFile(8, (file): PackFiles | undefined =>
  unlessRefused(() => {
    const { files } = openZip(file)
    return files.has(MCMETA_PATH) || files.keys().some((name) => name.startsWith('assets/'))
      ? files
      : undefined
  }),
)

export function rememberWritten({ db }: Backend, hash: string): void {
  db.prepare('INSERT OR IGNORE INTO written_packs VALUES (?)').run(hash)
}

export function wasWritten({ db }: Backend, hash: string): boolean {
  return db.prepare('SELECT 1 FROM written_packs WHERE sha256 = ?').get(hash) !== undefined
}

/** What lies where one of the merged packs goes. */
export interface Installed {
  readonly file: string
  readonly hash?: string
  /** `edited` is ours, changed or damaged since. `foreign` came with the world or was put there by someone else. */
  readonly origin: 'absent' | 'ours' | 'edited' | 'foreign'
}

export function installed(backend: Backend, world: World, kind: PackKind, current?: Exported): Installed {
  const file = fileOf(world, kind)
  const hash = contentOf(file)
  if (!hash) return { file, origin: 'absent' }
  const expected = current?.files[kind]
  if (hash === expected || wasWritten(backend, hash)) return { file, hash, origin: 'ours' }
  const files = openPackZip(file)
  return { file, hash, origin: expected && (!files || partsOf(files)) ? 'edited' : 'foreign' }
}

/**
 * The hash of the resource pack that the world came with, which from now on is among the files kept for good.
 * Once it is merged into ours, the history or our manifest says which it was. Should that copy be damaged, or
 * on another computer, the merged pack takes its place whole, so the map's textures are never lost.
 */
export function mapResourcesOf(
  backend: Backend,
  world: World,
  current: Exported | undefined,
  disk = diskFor(backend.machine.platform),
): string | undefined {
  const { file, hash, origin } = installed(backend, world, 'resource', current)
  const keepWhole = (): string => keepForGood(backend.home, disk, file)
  if (origin === 'foreign') return keepWhole()
  const parts = hash && hash !== current?.files.resource ? partsOf(openPackZip(file)) : undefined
  const recorded = current?.files.resource && current.mapResources
  const inside = parts ? parts.find(({ key }) => key === MAP_RESOURCES)?.hashes.resource : recorded
  if (!inside) return undefined
  if (contentOf(keptForGood(backend.home, inside)) === inside) return inside
  return hash && keepWhole()
}

/** For each place that holds a pack of ours, what belongs there without it. Other people's files are left out. */
export function filesWithout(
  backend: Backend,
  world: World,
  current: Exported | undefined,
): Partial<Record<PackKind, { hash: string | undefined }>> {
  const isOurs = (kind: PackKind): boolean => {
    const { origin } = installed(backend, world, kind, current)
    return origin === 'absent' ? current?.files[kind] !== undefined : origin !== 'foreign'
  }
  return {
    ...(isOurs('data') && { data: { hash: undefined } }),
    ...(isOurs('resource') && { resource: { hash: mapResourcesOf(backend, world, current) } }),
  }
}
