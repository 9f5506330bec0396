import type { Backend } from '#backend/backend.ts'
import { planInputOf, planWorld } from '#backend/worlds/plan-world.ts'
import type { World } from '#backend/worlds/world.ts'
import { findBlockers } from '#shared/check/blockers.ts'
import type { Reason } from '#shared/check/fault.ts'
import type { Plan } from '#shared/merge/plan-types.ts'
import type { Job } from '#shared/progress.ts'
import { modsOf } from './mods.ts'
import { storedScanner } from './stored-scans.ts'

/** Screens ask again after every change, and most changes leave the plan as it was. */
const found = new WeakMap<Plan, { isModded: boolean; blockers: Reason[] }>()

/** What would stop the world from opening. An export waits on these unless the user insists. */
export function worldBlockers(backend: Backend, world: World, job: Job): Reason[] {
  job.report({ step: 'Checking that the world will open' })
  const plan = planWorld(backend, world)
  const isModded = modsOf(world.level).length > 0
  const known = found.get(plan)
  if (known?.isModded === isModded) return known.blockers
  const blockers = findBlockers({
    input: planInputOf(backend, world),
    plan,
    scanner: storedScanner(backend, world),
    isModded,
  })
  found.set(plan, { isModded, blockers })
  return blockers
}
