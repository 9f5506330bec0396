import type { Backend } from '#backend/backend.ts'
import { packsInFolder } from '#backend/export/packs-in-folder.ts'
import { enabledPacks } from '#backend/worlds/enabled-packs.ts'
import type { World } from '#backend/worlds/world.ts'
import { checkPacks } from '#shared/check/check-packs.ts'
import type { CheckedPack } from '#shared/check/standing.ts'
import type { Job } from '#shared/progress.ts'
import { worldBlockers } from './blockers.ts'
import { modsOf } from './mods.ts'
import { isRepairOn } from './repairs.ts'
import { storedScanner } from './stored-scans.ts'

export interface WorldReport {
  readonly game: string
  /** The game's own files were at hand to look names up in. */
  readonly hasVanilla: boolean
  /** Those that are switched on, lowest priority first. */
  readonly packs: readonly CheckedPack[]
}

export function checkWorld(backend: Backend, world: World, job: Job): WorldReport {
  const { game, vanilla, level } = world
  const { base, neighbours } = packsInFolder(backend, world)
  const reports = checkPacks(
    {
      game,
      vanilla,
      packs: enabledPacks(backend, world),
      others: [...base, ...(neighbours?.below ?? []), ...(neighbours?.above ?? [])],
      world: { features: level.features, mods: modsOf(level) },
      scanner: storedScanner(backend, world),
    },
    job,
  )
  const blockers = worldBlockers(backend, world, job)
  const packs = reports.map((report) => ({
    ...report,
    repairOn: isRepairOn(backend, world.id, report.key),
    blocker: blockers.find(({ pack }) => pack === report.key),
  }))
  return { game: game.id, hasVanilla: vanilla !== undefined, packs }
}
