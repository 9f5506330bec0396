import type { Backend } from '#backend/backend.ts'
import { addPacks } from '#backend/worlds/add-packs.ts'
import { listedPacks } from '#backend/worlds/pack-list.ts'
import { worldRecord } from '#backend/worlds/world.ts'
import type { ImportReport } from './import-paths.ts'

export interface AddedToWorld {
  readonly id: string
  readonly name: string
  /** The cards of the report that the world now lists. Of several versions of one pack, that is the last. */
  readonly packIds: readonly string[]
  /** Those of them that took the place of another version. */
  readonly replacingIds: readonly string[]
}

/** The packs inside a zipped world are only offered: the user dropped a world, and may not want them all. */
export function addImportedToWorld(
  backend: Backend,
  worldId: string,
  { inputs }: ImportReport,
): AddedToWorld {
  const { id, name } = worldRecord(backend, worldId)
  const cards = inputs.flatMap(({ packs, isWorld }) => (isWorld ? [] : packs.map(({ card }) => card)))
  const added = [...new Map(cards.map((card) => [card.family, card])).values()]
  const before = listedPacks(backend, id)
  addPacks(
    backend,
    id,
    added.map((card) => ({ type: 'library', id: card.id })),
  )
  const replacing = added.filter((card) =>
    before.some(({ key, source }) => key === card.family && source.id !== card.id),
  )
  return { id, name, packIds: added.map((card) => card.id), replacingIds: replacing.map((card) => card.id) }
}
