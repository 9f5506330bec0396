import type { Backend } from '#backend/backend.ts'
import type { World } from '#backend/worlds/world.ts'
import type { PlanInput } from '#shared/merge/plan-types.ts'
import type { Pack } from '#shared/pack/pack.ts'

/** `base` is merged in below the world's list: a map's own resource pack. */
export function packsInFolder(
  _backend: Backend,
  _world: World,
): { base: Pack[]; neighbours: PlanInput['neighbours'] } {
  return { base: [], neighbours: undefined }
}
