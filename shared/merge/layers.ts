import { isAtLeast, type GameVersion, type PackKind } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { flatten, type FlatPack } from '#shared/pack/mcmeta-overlays.ts'
import { readMeta, type PackMeta } from '#shared/pack/mcmeta.ts'
import { filterOf, type Filter } from './filters/filter.ts'
import type { Copy, PlacedPack } from './plan-types.ts'

/** One pack's data or resources in the game's stack. */
export interface Layer extends FlatPack {
  readonly pack: PlacedPack
  /** The whole archive, with its root files. */
  readonly archive: PackFiles
  readonly meta: PackMeta
  readonly filter?: Filter
}

/** Lowest first. */
export function layersOf(packs: readonly PlacedPack[], kind: PackKind, game: GameVersion): Layer[] {
  return packs.flatMap((pack) => {
    const archive = pack[kind]?.files
    if (!archive) return []
    const meta = readMeta(archive)
    const filter =
      meta.filters.length > 0 && isAtLeast(game, '1.19') ? filterOf(meta.filters, pack.name) : undefined
    return [{ ...flatten(archive, kind, game), pack, archive, meta, filter }]
  })
}

/** Every pack's copy of every file, by path and lowest first. */
export function gatherCopies(layers: readonly Layer[]): Map<string, Copy[]> {
  const copies = new Map<string, Copy[]>()
  for (const [index, layer] of layers.entries()) {
    const hiders = hidersOf(layer, layers.slice(index + 1))
    layer.files.forEach((file, path) => {
      const by = hiders.get(path)
      const hidden = by && ({ by, how: 'filter' } as const)
      const copy = { pack: layer.pack, file, originalPath: layer.originalPath(path), hidden }
      const others = copies.get(path)
      if (others) others.push(copy)
      else copies.set(path, [copy])
    })
  }
  return copies
}

/** For each hidden file of `layer`, the lowest pack that hides it. */
function hidersOf(layer: Layer, higher: readonly Layer[]): Map<string, PlacedPack> {
  const hiders = new Map<string, PlacedPack>()
  for (const { pack, filter } of higher.toReversed()) {
    for (const path of filter?.hiddenAmong(layer.files) ?? []) hiders.set(path, pack)
  }
  return hiders
}
