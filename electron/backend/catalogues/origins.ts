import type { Backend } from '#backend/backend.ts'
import { cardFrom, faceOf, findEntry, type Entry } from '#backend/library/entries.ts'
import { changeRecord } from '#backend/library/records.ts'
import { listedPacks, type ListedPack } from '#backend/worlds/pack-list.ts'
import type { PackCard } from '#backend/worlds/pack-provider.ts'
import type { Edition } from './catalogue.ts'
import type { Catalogues } from './catalogues.ts'

export interface Origin extends Edition {
  /** False for a resource pack that came with the release but is a pack of its own in the library. */
  readonly isMain: boolean
}

/** A pack of the library in a world's list. */
export interface InstalledPack extends ListedPack {
  readonly entry: Entry
  readonly card: PackCard
  readonly origin?: Origin
  readonly pinned: boolean
}

type OriginRow = Omit<Edition, 'published'> & { published: number | null; isMain: number }

function originOf({ db }: Backend, packId: string): Origin | undefined {
  const row = db
    .prepare<[string], OriginRow>(
      `SELECT project, release_id AS releaseId, version, channel, published, is_main AS isMain
       FROM pack_origins WHERE pack_id = ?`,
    )
    .get(packId)
  return row && { ...row, published: row.published ?? undefined, isMain: !!row.isMain }
}

export function saveOrigin({ db }: Backend, packId: string, origin: Origin): void {
  const { project, releaseId, version, channel, published = null, isMain } = origin
  db.prepare('INSERT OR REPLACE INTO pack_origins VALUES (?, ?, ?, ?, ?, ?, ?)').run(
    ...[packId, project, releaseId, version, channel, published, Number(isMain)],
  )
}

export function pinnedKeys({ db }: Backend, worldId: string): string[] {
  return db.prepare<[string], string>('SELECT key FROM pinned_packs WHERE world_id = ?').pluck().all(worldId)
}

export function setPinned({ db }: Backend, worldId: string, key: string, pinned: boolean): void {
  db.prepare(
    pinned
      ? 'INSERT OR IGNORE INTO pinned_packs VALUES (?, ?)'
      : 'DELETE FROM pinned_packs WHERE world_id = ? AND key = ?',
  ).run(worldId, key)
}

/** Lowest priority first. */
export function installedPacks(backend: Backend, worldId: string): InstalledPack[] {
  const pinned = pinnedKeys(backend, worldId)
  return listedPacks(backend, worldId).flatMap((listed) => {
    const entry = listed.source.type === 'library' && findEntry(backend, listed.source.id)
    if (!entry) return []
    const origin = originOf(backend, entry.lead.id)
    return [{ ...listed, entry, card: cardFrom(entry), origin, pinned: pinned.includes(listed.key) }]
  })
}

/** Asks Modrinth which releases a world's hand-added packs are. It is told their hashes and nothing else. */
export async function recognisePacks(
  backend: Backend,
  catalogues: Catalogues,
  worldId: string,
): Promise<void> {
  const hashesOf = ({ entry }: InstalledPack): string[] =>
    faceOf(entry).downloads.flatMap(({ sha512 }) => sha512 ?? [])
  const unknown = installedPacks(backend, worldId).filter(({ origin }) => !origin)
  const matches = await catalogues.modrinth.matchHashes(unknown.flatMap(hashesOf))
  for (const pack of unknown) {
    const match = hashesOf(pack).flatMap((hash) => matches.get(hash) ?? [])[0]
    if (!match) continue
    const { release, file } = match
    saveOrigin(backend, pack.card.id, { ...release, isMain: !file || file === release.files[0] })
    // With this mark, the library takes later downloads for versions of the same pack.
    const { id, marks } = faceOf(pack.entry)
    changeRecord(backend, id, { marks: { ...marks, project: marks.project ?? release.project } })
  }
}
