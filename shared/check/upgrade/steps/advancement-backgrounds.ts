import { asString } from '#shared/json/value.ts'
import { ignored } from '../note.ts'
import type { Step } from '../step.ts'

const FILE_NAME = /^([^:]*:)?textures\/(.+)\.png$/

export const advancementBackgrounds: Step = {
  id: 'advancement-backgrounds',
  since: '1.21.5',
  hint: /\.png"/,
  objects: {
    display(display, site) {
      const background = asString(display.background) ?? ''
      if (!FILE_NAME.test(background)) return
      site.edit(
        ignored(
          'The background of an advancement tab is named in a new way. Unrepaired, it would be purple and black.',
        ),
        () => (display.background = background.replace(FILE_NAME, '$1$2')),
      )
    },
  },
}
