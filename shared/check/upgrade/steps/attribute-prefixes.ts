import { hasMacro } from '#shared/check/commands/read.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

const PREFIX = /^(minecraft:)?(?:generic|player|zombie|horse)\./
const NOTE = rejected(
  'Attributes have lost the first part of their names: “generic.max_health” is now “max_health”.',
)

export const attributePrefixes: Step = {
  id: 'attribute-prefixes',
  since: '1.21.2',
  hint: /\b(?:generic|player|zombie|horse)\.[a-z$]/,
  telltale: /\bgeneric\.[a-z$]/,
  // `generic.$(name)` is hidden whole from the visitor below.
  command(command, site) {
    const id = command.name === 'attribute' ? command.args[1] : undefined
    if (id && hasMacro(command, id) && PREFIX.test(id.text))
      site.edit(NOTE, { ...id, text: id.text.replace(PREFIX, '$1') })
  },
  scalars: {
    attribute_id(id, site) {
      if (typeof id === 'string' && PREFIX.test(id)) site.replace(NOTE, id.replace(PREFIX, '$1'))
    },
  },
}
