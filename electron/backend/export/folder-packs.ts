import fs from 'node:fs'
import path from 'node:path'
import type { Backend } from '#backend/backend.ts'
import { childrenOf, isFolder, statOf } from '#backend/file-system.ts'
import { openAsTheGameSees } from '#backend/import/as-the-game-sees.ts'
import type { PackLists } from '#backend/worlds/level-dat.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { areVersions, identify, type MarkedFiles } from '#shared/pack/identity.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { unlessRefused } from '#shared/problem.ts'
import { DATA_PACK_NAME, packListId } from './layout.ts'
import { isPart, partsOf } from './merged-parts.ts'

/** A zip or a folder in a world's `datapacks/`, other than the merged pack. */
export interface FolderPack {
  readonly name: string
  /** As in level.dat. */
  readonly id: string
  readonly file: string
  /** Its data half only, which is all that the game reads there. Undefined when the game ignores it. */
  readonly pack?: Pack
}

export function folderPacks(worldFolder: string): FolderPack[] {
  return childrenOf(path.join(worldFolder, 'datapacks')).flatMap((file) => {
    const name = path.basename(file)
    if (name === DATA_PACK_NAME || !statOf(file) || !(isFolder(file) || /\.zip$/i.test(name))) return []
    // A world with a link in it opens only if the player has allowed links, and then linked packs load.
    const seen = unlessRefused(() => openAsTheGameSees(fs.realpathSync(file)))
    const id = packListId(name)
    return {
      name,
      id,
      file,
      pack: seen && { key: id, name: seen.name, version: seen.version, data: seen.data },
    }
  })
}

/** The packs that the user handed over, by name in the folder, with their keys in the world's list. */
export function adoptions({ db }: Backend, worldId: string): { name: string; key: string }[] {
  return db
    .prepare<[string], { name: string; key: string }>(
      'SELECT name, key FROM adopted_packs WHERE world_id = ?',
    )
    .all(worldId)
}

/** Whether the merged pack would hold the same again: the pack itself, another version, or an earlier merge of them. */
export function isCoveredBy(pack: Pack, listed: readonly Pack[]): boolean {
  const merged = partsOf(pack.data?.files)
  if (merged?.every((part) => listed.some((other) => isPart(part, other)))) return true
  return listed.some((other) => isSamePack(pack, other))
}

/** The listed packs that are also inside `pack`, if that is a merged pack under another name. */
export function alsoMergedInto(pack: Pack, listed: readonly Pack[]): Pack[] {
  const merged = partsOf(pack.data?.files) ?? []
  return listed.filter((other) => merged.some((part) => isPart(part, other)))
}

/** The ids of packs that are off, and that would be loaded twice if they were switched on. */
export function withCopyOn(packs: readonly FolderPack[], { disabled }: PackLists): string[] {
  const on = packs.flatMap(({ id, pack }) => (pack && !disabled.includes(id) ? pack : []))
  return packs
    .filter(({ id, pack }) => pack && disabled.includes(id) && on.some((other) => isSamePack(pack, other)))
    .map(({ id }) => id)
}

function isSamePack(a: Pack, b: Pack): boolean {
  if (!a.data || !b.data) return false
  const [ours, theirs] = [marked(a.data.files, a.name), marked(b.data.files, b.name)]
  return ours.listing === theirs.listing || areVersions(ours, theirs)
}

interface Marked extends MarkedFiles {
  /** The paths and checksums of what the game reads. */
  readonly listing: string
}

const known = new WeakMap<PackFiles, Marked>()

function marked(files: PackFiles, name: string): Marked {
  const remembered = known.get(files)
  if (remembered) return remembered
  const read = [...files].filter(([file]) => /^([^/]+\/)?data\//.test(file))
  const listing = read
    .map(([file, { crc32 }]) => `${file} ${crc32}`)
    .sort()
    .join('\n')
  const result = { marks: identify(files, [name]).marks, files: () => files, listing }
  known.set(files, result)
  return result
}
