import type { Backend } from '#backend/backend.ts'
import type { World } from '#backend/worlds/world.ts'
import { repairedPack } from '#shared/check/repair.ts'
import type { Pack } from '#shared/pack/pack.ts'

export function isRepairOn({ db }: Backend, worldId: string, key: string): boolean {
  return db.prepare('SELECT 1 FROM repairs WHERE world_id = ? AND key = ?').get(worldId, key) !== undefined
}

export function setRepairs({ db }: Backend, worldId: string, keys: readonly string[], on: boolean): void {
  const change = db.prepare(
    on ? 'INSERT OR IGNORE INTO repairs VALUES (?, ?)' : 'DELETE FROM repairs WHERE world_id = ? AND key = ?',
  )
  db.transaction(() => keys.forEach((key) => change.run(worldId, key))).immediate()
}

/** The pack as it is exported. The stored original is never changed. */
export function withRepairs(backend: Backend, world: World, pack: Pack): Pack {
  return isRepairOn(backend, world.id, pack.key) ? repairedPack(pack, world) : pack
}
