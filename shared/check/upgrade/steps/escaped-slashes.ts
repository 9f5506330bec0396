import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

const NOTE = rejected('Text may no longer have a backslash before a slash, so the backslash is taken out.')

/** JSON allows `\/`, and some command generators write every slash so. NBT, which text now is, does not. */
export const escapedSlashes: Step = {
  id: 'escaped-slashes',
  since: '1.21.5',
  hint: /\\\//,
  command({ name, args }, site) {
    const written = name === 'tellraw' || name === 'title' ? args.at(-1) : undefined
    if (!written) return
    const text = written.text.replace(/\\./g, (escape) => (escape === '\\/' ? '/' : escape))
    if (text !== written.text) site.edit(NOTE, { ...written, text })
  },
}
