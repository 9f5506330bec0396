import { packs } from './001-packs.ts'
import { worlds } from './002-worlds.ts'
import { exports } from './003-exports.ts'
import { choices } from './004-choices.ts'
import { priority } from './005-priority.ts'
import { items } from './006-items.ts'
import { workshop } from './007-workshop.ts'
import { checks } from './008-checks.ts'
import { catalogues } from './009-catalogues.ts'

/** The database's format version is the number of these it has run. Append only: never edit a released one. */
export const MIGRATIONS: readonly string[] = [
  packs,
  worlds,
  exports,
  choices,
  priority,
  items,
  workshop,
  checks,
  catalogues,
]
