import { ignored, rejected } from '../note.ts'
import type { Step } from '../step.ts'

const PREFIX = /^(minecraft:)?(?:generic|player|zombie|horse)\./
const IN_PATH = /(?<=^attributes\[\{\s*id\s*:\s*["']?(?:minecraft:)?)(?:generic|player|zombie)\./
const NOTE = rejected(
  'Attributes have lost the first part of their names: "generic.max_health" is now "max_health".',
)

export const attributePrefixes: Step = {
  id: 'attribute-prefixes',
  since: '1.21.2',
  hint: /\b(?:generic|player|zombie|horse)\.[a-z]/,
  telltale: /\bgeneric\.[a-z]/,
  scalars: {
    attribute_id(id, site) {
      if (typeof id === 'string' && PREFIX.test(id)) site.replace(NOTE, id.replace(PREFIX, '$1'))
    },
    entity_path(path, site) {
      if (typeof path === 'string' && IN_PATH.test(path))
        site.replace(ignored(NOTE.message), path.replace(IN_PATH, ''))
    },
  },
}
