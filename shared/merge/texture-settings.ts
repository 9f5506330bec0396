import type { Choice, Copy, PlacedPack } from './plan-types.ts'

/** The texture that a `.mcmeta` file describes. Undefined for any other file. */
export function textureOf(path: string): string | undefined {
  return path.endsWith('.mcmeta') ? path.slice(0, -'.mcmeta'.length) : undefined
}

/**
 * The game takes a texture's `.mcmeta` from the texture's own pack or a higher one. In a single merged pack a lower
 * pack's would apply too, and cut another pack's picture into the wrong frames, so it is marked as hidden.
 */
export function pairWithTexture(
  settings: readonly Copy[],
  textures: readonly Copy[],
  choice: Choice | undefined,
  order: readonly PlacedPack[],
): readonly Copy[] {
  const chosen = textures.find(({ pack }) => choice?.use === 'pack' && pack.key === choice.pack)
  const used = chosen ?? textures.findLast(({ hidden, pack }) => !hidden && pack.place === 'merged')
  if (!used) return settings
  const isUsed = (pack: PlacedPack): boolean => pack === used.pack && choice?.use !== 'vanilla'
  return settings.map((copy) => {
    const hasOwnTexture = textures.some(({ pack }) => pack === copy.pack)
    const isHigher = order.indexOf(copy.pack) > order.indexOf(used.pack)
    if (isUsed(copy.pack)) return chosen ? { ...copy, hidden: undefined } : copy
    const stays = copy.hidden || copy.pack.place === 'above' || (isHigher && (!hasOwnTexture || !choice))
    return stays ? copy : { ...copy, hidden: { by: used.pack, how: 'texture' } }
  })
}
