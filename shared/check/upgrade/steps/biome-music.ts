import { asObject } from '#shared/json/value.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

export const biomeMusic: Step = {
  id: 'biome-music',
  since: '1.21.4',
  hint: /"music"\s*:\s*\{/,
  objects: {
    biome(biome, site) {
      const effects = asObject(biome.effects)
      const music = asObject(effects?.music)
      if (!effects || !music) return
      site.edit(
        rejected('A biome’s music is now a list of tracks.'),
        () => (effects.music = [{ data: music, weight: 1 }]),
      )
    },
  },
}
