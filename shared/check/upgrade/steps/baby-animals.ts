import { isObject, type Json } from '#shared/json/value.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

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
      const { asset_id } = variant
      if (asset_id !== undefined && variant.baby_asset_id === undefined)
        site.edit(NOTE, () => (variant.baby_asset_id = babyOf(asset_id)))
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
