import type { Backend } from '#backend/backend.ts'
import type { World } from '#backend/worlds/world.ts'
import type { Problem } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'

/** What would stop the world from opening. An export waits on these unless the user insists. */
export function worldBlockers(_backend: Backend, _world: World, _job: Job): Problem[] {
  return []
}
