import type { Backend } from '#backend/backend.ts'
import { importPaths } from '#backend/library/import-paths.ts'
import { providerOf } from '#backend/worlds/add-packs.ts'
import { enabledPacks } from '#backend/worlds/enabled-packs.ts'
import { editPackList, listedPacks, type ListedPack } from '#backend/worlds/pack-list.ts'
import type { World } from '#backend/worlds/world.ts'
import { refusalOf, type Problem } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import { listOf } from '#shared/words.ts'
import { currentExport } from './history.ts'
import { installed, MAP_RESOURCES, openPackZip } from './installed.ts'
import { fileOf } from './layout.ts'
import { isPart, partsOf, type Part } from './merged-parts.ts'

// A world that was renamed, copied, downloaded or created from a saved zip holds a merged pack, but has no list yet.

/** The packs merged into the world that its list knows nothing of, and that an export would therefore take out. */
export function unlistedParts(backend: Backend, world: World): Part[] {
  const current = currentExport(backend, world)
  const [data, resource] = (['data', 'resource'] as const).map((kind) => {
    const { file, hash, origin } = installed(backend, world, kind, current)
    // Someone else's resource pack is kept as the lowest layer.
    const isAtStake =
      hash !== current?.files[kind] && origin !== 'absent' && (kind === 'data' || origin !== 'foreign')
    return (isAtStake && partsOf(openPackZip(file))) || []
  })
  const parts = new Map([...(data ?? []), ...(resource ?? [])].map((part) => [part.key, part]))
  if (parts.size === 0) return []
  const enabled = enabledPacks(backend, world)
  const known = [
    ...listedPacks(backend, world.id),
    ...(current?.contents.packs ?? []),
    ...enabled.flatMap((pack) => partsOf(pack.data?.files) ?? []),
    { key: MAP_RESOURCES },
  ].map(({ key }) => key)
  return [...parts.values()].filter(
    (part) => !known.includes(part.key) && !enabled.some((pack) => isPart(part, pack)),
  )
}

export function earlierMergeProblems(backend: Backend, world: World): Problem[] {
  const names = unlistedParts(backend, world).map(({ name }) => name)
  if (names.length === 0) return []
  const message = `An earlier merge put ${listOf(names)} in this world. Exporting this list takes ${names.length > 1 ? 'them' : 'it'} out.`
  return [
    { code: 'earlier-merge', severity: 'warning', message, remedy: 'Add to the list what you want to keep.' },
  ]
}

/** Puts them at the bottom of the list: one by one if the library has them all, or else as the one merged pack. */
export async function keepEarlierMerge(backend: Backend, world: World, job: Job): Promise<void> {
  const parts = unlistedParts(backend, world)
  const found = parts.flatMap((part) => entryFor(backend, part) ?? [])
  const entries = found.length === parts.length ? found : await importedWhole(backend, world, job)
  editPackList(backend, world.id, (list) => [
    ...entries.filter((entry) => !list.some(({ key }) => key === entry.key)),
    ...list,
  ])
}

/** That very version if the library still has it, and otherwise another. */
export function entryFor(backend: Backend, { key, hashes }: Part): ListedPack | undefined {
  for (const type of ['library', 'workshop'] as const) {
    const provider = providerOf({ type })
    const card =
      provider.card(backend, hashes.data ?? hashes.resource ?? '') ??
      provider.cards(backend).find(({ family }) => family === key)
    if (card) return { key: card.family, source: { type, id: card.id }, enabled: true }
  }
  return undefined
}

async function importedWhole(backend: Backend, world: World, job: Job): Promise<ListedPack[]> {
  const input = { path: fileOf(world, 'data'), name: `Packs of ${world.name}` }
  const [imported] = (await importPaths(backend, [input], job)).inputs
  const { refusal, packs = [] } = imported ?? {}
  if (refusal) throw refusalOf(refusal)
  return packs.map(({ card }) => ({
    key: card.family,
    source: { type: 'library', id: card.id },
    enabled: true,
  }))
}
