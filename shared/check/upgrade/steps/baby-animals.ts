import { assetPath } from '#shared/game/resource-path.ts'
import { asString, isObject, type Json } from '#shared/json/value.ts'
import { ignored, rejected } from '../note.ts'
import type { Step } from '../step.ts'
import { movedPath } from './moved-assets.ts'

const NOTE = rejected(
  'Young animals now have looks and sounds of their own. Here they keep those of the adults.',
)

export const babyAnimals: Step = {
  id: 'baby-animals',
  since: '26.1',
  hint: /"(?:asset_id|assets|whine_sound)"/,
  objects: {
    wolf_variant(variant, site) {
      const { assets } = variant
      if (isObject(assets) && variant.baby_assets === undefined) {
        site.edit(
          NOTE,
          () =>
            (variant.baby_assets = Object.fromEntries(
              Object.entries(assets).map(([mood, id]) => [mood, babyOf(id)]),
            )),
        )
      }
    },
    animal_variant(variant, site) {
      const old = asString(variant.asset_id)
      if (old === undefined) return
      const moved = movedPath(assetPath('textures', old), '26.1')?.replace(
        /^.*?textures\/(.*)\.png$/,
        'minecraft:$1',
      )
      if (moved)
        site.edit(
          ignored('The game’s own picture of this animal has a new name.'),
          () => (variant.asset_id = moved),
        )
      if (variant.baby_asset_id !== undefined || site.resource.type === 'frog_variant') return
      site.edit(NOTE, () => (variant.baby_asset_id = moved ? `${moved}_baby` : old))
    },
    wolf_sounds(sounds, site) {
      if (sounds.whine_sound === undefined || sounds.adult_sounds !== undefined) return
      const adult = { ...sounds, step_sound: 'minecraft:entity.wolf.step' }
      site.replace(NOTE, { adult_sounds: adult, baby_sounds: { ...adult } })
    },
  },
}

/** The game's own wolves have pictures for their young. */
function babyOf(texture: Json): Json {
  return typeof texture === 'string' && texture.startsWith('minecraft:entity/wolf/')
    ? `${texture}_baby`
    : texture
}
