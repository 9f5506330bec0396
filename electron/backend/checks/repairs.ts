import type { Backend } from '#backend/backend.ts'
import type { World } from '#backend/worlds/world.ts'
import type { Pack } from '#shared/pack/pack.ts'

export function withRepairs(_backend: Backend, _world: World, pack: Pack): Pack {
  return pack
}
