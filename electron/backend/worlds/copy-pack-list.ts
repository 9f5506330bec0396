import type { Backend } from '#backend/backend.ts'
import { editPackList, listedPacks } from './pack-list.ts'

/** Puts one world's list, in its order, on top of another's. Packs that only the other world has stay below. */
export function copyPackList(backend: Backend, fromWorldId: string, toWorldId: string): void {
  const copied = listedPacks(backend, fromWorldId)
  const keys = new Set(copied.map((pack) => pack.key))
  editPackList(backend, toWorldId, (list) => [...list.filter((pack) => !keys.has(pack.key)), ...copied])
}
