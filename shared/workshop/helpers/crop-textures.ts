import type { PackFiles } from '#shared/pack/files.ts'
import { texturePath } from '../assets.ts'
import type { Item } from '../model/item.ts'
import { tintedTexture } from './templates.ts'

const GROWING = ['crop_0', 'crop_1', 'crop_2'] as const

/** Textures for a seed and each of its stages, with fruit in `color` on the last. */
export function cropTextures(seed: Item, color: string): PackFiles {
  const stages = seed.crop?.stages ?? []
  const pictures = stages.map(({ texture }, stage) => {
    const template = GROWING[Math.floor((stage / (stages.length - 1)) * GROWING.length)] ?? 'crop_3'
    return [texturePath(texture), tintedTexture(template, color)] as const
  })
  return new Map([[texturePath(seed.texture), tintedTexture('seeds', color)], ...pictures])
}
