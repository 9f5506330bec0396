import type { Backend } from '#backend/backend.ts'
import { libraryProvider } from '#backend/library/provider.ts'
import { editPackList } from '#backend/worlds/pack-list.ts'
import type { PackCard } from '#backend/worlds/pack-provider.ts'
import { Refusal } from '#shared/problem.ts'

export function noteReplacement({ db }: Backend, worldId: string, previousId: string, packId: string): void {
  if (previousId === packId) return
  db.prepare('INSERT OR REPLACE INTO replaced_packs VALUES (?, ?, ?)').run(worldId, packId, previousId)
}

/** The version that this one replaced in the world, or else the next older one in `library`. */
export function previousVersion(
  backend: Backend,
  worldId: string,
  card: PackCard,
  library: readonly PackCard[],
): PackCard | undefined {
  const replacedId = backend.db
    .prepare<[string, string], string>(
      'SELECT previous_id FROM replaced_packs WHERE world_id = ? AND pack_id = ?',
    )
    .pluck()
    .get(worldId, card.id)
  const newestFirst = library.filter(({ family }) => family === card.family)
  return (
    library.find(({ id }) => id === replacedId) ??
    newestFirst[newestFirst.findIndex(({ id }) => id === card.id) + 1]
  )
}

/** Puts a version from the library in a listed pack's place. It needs no network. */
export function switchVersion(backend: Backend, worldId: string, key: string, packId: string): void {
  if (!libraryProvider.card(backend, packId)) {
    throw new Refusal('unknown-pack', 'That version is no longer in the library.', 'Add its download again.')
  }
  editPackList(backend, worldId, (list) =>
    list.map((listed) =>
      listed.key === key ? { ...listed, source: { type: 'library', id: packId } } : listed,
    ),
  )
}
