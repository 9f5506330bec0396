import type { Backend } from '#backend/backend.ts'
import { libraryProvider } from '#backend/library/provider.ts'
import { workshopProvider } from '#backend/workshop/provider.ts'
import { Refusal } from '#shared/problem.ts'
import { editPackList, type ListedPack, type PackSource } from './pack-list.ts'
import type { PackCard, PackProvider } from './pack-provider.ts'

export function providerOf(source: Pick<PackSource, 'type'>): PackProvider {
  return source.type === 'library' ? libraryProvider : workshopProvider
}

export function cardOf(backend: Backend, source: PackSource): PackCard | undefined {
  return providerOf(source).card(backend, source.id)
}

function listEntries(backend: Backend, sources: readonly PackSource[]): (ListedPack & { family: string })[] {
  return sources.map((source) => {
    const card = cardOf(backend, source)
    if (!card) throw new Refusal('unknown-pack', 'That pack is no longer in the library.', 'Add it again.')
    return {
      key: card.family,
      family: card.family,
      source: { type: source.type, id: card.id },
      enabled: true,
    }
  })
}

/** Puts packs on top of a world's list, the last highest. Another version of a listed pack takes that one's place. */
export function addPacks(backend: Backend, worldId: string, sources: readonly PackSource[]): void {
  editPackList(backend, worldId, (list) => {
    for (const added of listEntries(backend, sources)) {
      const index = list.findIndex((listed) => listed.key === added.key)
      list[index < 0 ? list.length : index] = added
    }
    return list
  })
}

/** Makes the list exactly these packs, lowest first, even where two are versions of one pack. */
export function replacePacks(backend: Backend, worldId: string, sources: readonly PackSource[]): void {
  const entries = listEntries(backend, sources)
  const distinct = entries.filter(
    ({ source }, index) => index === entries.findLastIndex((other) => other.source.id === source.id),
  )
  editPackList(backend, worldId, () =>
    distinct.map((entry, index) => {
      const earlier = distinct.slice(0, index).filter((other) => other.family === entry.family).length
      return earlier === 0 ? entry : { ...entry, key: `${entry.key}#${earlier + 1}` }
    }),
  )
}
