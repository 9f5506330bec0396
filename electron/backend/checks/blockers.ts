import type { Backend } from '#backend/backend.ts'
import { planInputOf, planWorld } from '#backend/worlds/plan-world.ts'
import type { World } from '#backend/worlds/world.ts'
import { findBlockers } from '#shared/check/blockers.ts'
import type { Reason } from '#shared/check/fault.ts'
import type { Job } from '#shared/progress.ts'
import { modsOf } from './mods.ts'
import { storedScanner } from './stored-scans.ts'

/** What would stop the world from opening. An export waits on these unless the user insists. */
export function worldBlockers(backend: Backend, world: World, job: Job): Reason[] {
  job.report({ step: 'Checking that the world will open' })
  return findBlockers({
    input: planInputOf(backend, world),
    plan: planWorld(backend, world),
    scanner: storedScanner(backend, world),
    isModded: modsOf(world.level).length > 0,
  })
}
