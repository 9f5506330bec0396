import path from 'node:path'
import { isOlderThanADay } from '#backend/age.ts'
import type { Backend } from '#backend/backend.ts'
import { worldBlockers } from '#backend/checks/blockers.ts'
import { childrenOf, statOf } from '#backend/file-system.ts'
import { requireSoundCopies } from '#backend/library/soundness.ts'
import { candidateJars } from '#backend/vanilla/find-jars.ts'
import { targetForVersion } from '#backend/vanilla/target.ts'
import { planWorld } from '#backend/worlds/plan-world.ts'
import { openWorld, type World } from '#backend/worlds/world.ts'
import { PACK_KINDS, type PackKind } from '#shared/game/versions.ts'
import { outputFiles } from '#shared/merge/plan.ts'
import { Refusal, type Problem } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import { diskFor } from './disk.ts'
import { rememberWritten } from './installed.ts'
import { storeIn } from './kept-files.ts'
import { DATA_PACK_NAME, pathOf } from './layout.ts'
import { PACK_NAMES } from './status.ts'

/** The names they have in a world, so that an export there replaces them rather than doubling them. */
export const ZIP_NAMES: Readonly<Record<PackKind, string>> = {
  data: DATA_PACK_NAME,
  resource: 'resources.zip',
}

const zipsFolder = (home: string): string => path.join(home, 'saved-zips')
export const savedZip = (home: string, hash: string): string => path.join(zipsFolder(home), `${hash}.zip`)

export interface SavedZips {
  readonly game: string
  readonly zips: readonly { kind: PackKind; name: string; size: number; url: string; placeInWorld: string }[]
  /** What would keep a world of that version from opening. */
  readonly blockers: readonly Problem[]
}

/** Merges a world's list for download, for its own version or another. The world is neither locked nor changed. */
export async function saveZips(
  backend: Backend,
  worldId: string,
  version: string | undefined,
  job: Job,
): Promise<SavedZips> {
  const { home } = backend
  const disk = diskFor(backend.machine.platform)
  const world = retargeted(backend, await openWorld(backend, worldId), version)
  await requireSoundCopies(backend, world.id, job)
  job.report({ step: 'Combining the packs' })
  const outputs = outputFiles(planWorld(backend, world))
  const kinds = PACK_KINDS.filter((kind) => outputs[kind].size > 0)
  if (kinds.length === 0)
    throw new Refusal('no-packs', 'There are no packs to save.', 'Add a pack to the list first.')

  for (const file of childrenOf(zipsFolder(home))) {
    if (isOlderThanADay(file)) disk.remove(file)
  }
  const zips = kinds.map((kind) => {
    const total = outputs[kind].size
    const report = (done: number): void =>
      job.report({ step: `Writing the ${PACK_NAMES[kind]}`, done, total })
    const write = (draft: string): string => disk.writeZip(draft, outputs[kind], report).sha256
    const hash = storeIn(disk, zipsFolder(home), (written) => savedZip(home, written), write)
    rememberWritten(backend, hash)
    return {
      kind,
      name: ZIP_NAMES[kind],
      size: statOf(savedZip(home, hash))?.size ?? 0,
      url: `/files/exports/zips/${hash}/${kind}`,
      placeInWorld: pathOf(kind, world.game.dataVersion),
    }
  })
  return { game: world.game.id, zips, blockers: worldBlockers(backend, world, job) }
}

function retargeted(backend: Backend, world: World, version: string | undefined): World {
  if (!version || version === world.game.id) return world
  const target = targetForVersion(version, { candidates: () => candidateJars(backend, world.serverFolder) })
  return { ...world, ...target, vanilla: target.vanilla }
}
