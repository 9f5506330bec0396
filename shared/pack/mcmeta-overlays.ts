import { remembered } from '#shared/caching.ts'
import { CONTENT_ROOT, isAtLeast, type GameVersion, type PackKind } from '#shared/game/versions.ts'
import type { PackFile, PackFiles } from './files.ts'
import { hasMinorFormats, inRange } from './mcmeta-formats.ts'
import { readMeta } from './mcmeta.ts'

/** One kind of a pack's content as one game version sees it. */
export interface FlatPack {
  /** Only what is under `data/` or `assets/`, with the overlays laid over it. */
  readonly files: PackFiles
  /** Where a file of `files` lies in the pack, which is elsewhere when an overlay supplied it. */
  originalPath(path: string): string
}

/** The overlay folders that `game` reads, lowest first. */
export function activeOverlays(files: PackFiles, kind: PackKind, game: GameVersion): string[] {
  if (!isAtLeast(game, '1.20.2')) return []
  return readMeta(files)
    .overlays.filter(({ range, wholeRange }) => {
      const read = hasMinorFormats(game, kind) ? (range ?? wholeRange) : (wholeRange ?? range)
      return read && inRange(read, game[kind])
    })
    .map(({ directory }) => directory)
}

const flatteningsOf = remembered((_files: PackFiles) => new Map<string, FlatPack>())

/** Gives the same object for the same files and overlays, so the result can key a `WeakMap` too. */
export function flatten(files: PackFiles, kind: PackKind, game: GameVersion): FlatPack {
  const overlays = activeOverlays(files, kind, game)
  const key = JSON.stringify([kind, overlays])
  const known = flatteningsOf(files)
  const flat = known.get(key) ?? layOver(files, `${CONTENT_ROOT[kind]}/`, overlays)
  known.set(key, flat)
  return flat
}

function layOver(files: PackFiles, root: string, overlays: readonly string[]): FlatPack {
  const flat = new Map<string, PackFile>()
  const origins = new Map<string, string>()
  files.forEach((file, path) => path.startsWith(root) && flat.set(path, file))
  for (const directory of overlays) {
    const prefix = `${directory}/${root}`
    files.forEach((file, original) => {
      if (!original.startsWith(prefix)) return
      const path = original.slice(directory.length + 1)
      flat.set(path, file)
      origins.set(path, original)
    })
  }
  return { files: flat, originalPath: (path) => origins.get(path) ?? path }
}
