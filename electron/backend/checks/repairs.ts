import type { Backend } from '#backend/backend.ts'
import { inTransaction } from '#backend/database/transaction.ts'
import type { World } from '#backend/worlds/world.ts'
import { repairedPack } from '#shared/check/repair.ts'
import type { Pack } from '#shared/pack/pack.ts'

export function isRepairOn({ db }: Backend, worldId: string, key: string): boolean {
  return db.prepare('SELECT 1 FROM repairs WHERE world_id = ? AND key = ?').get(worldId, key) !== undefined
}

export function setRepairs(backend: Backend, worldId: string, keys: readonly string[], on: boolean): void {
  const change = backend.db.prepare(
    on ? 'INSERT OR IGNORE INTO repairs VALUES (?, ?)' : 'DELETE FROM repairs WHERE world_id = ? AND key = ?',
  )
  inTransaction(backend, () => keys.forEach((key) => change.run(worldId, key)))
}

/** The pack as it is exported. The stored original is never changed. */
export function withRepairs(backend: Backend, world: World, pack: Pack): Pack {
  return isRepairOn(backend, world.id, pack.key) ? repairedPack(pack, world) : pack
}
