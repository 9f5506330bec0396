import { shortId } from '#shared/game/ids.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

const NOTE = rejected('The particle “flash” now needs a colour, so it is given the white that it had.')

export const flashColour: Step = {
  id: 'flash-colour',
  since: '1.21.9',
  hint: /\bflash\b/,
  command({ name, args: [particle] }, site) {
    if (name === 'particle' && particle && shortId(particle.text) === 'flash')
      site.edit(NOTE, { ...particle, text: `${particle.text}{color:-1}` })
  },
}
