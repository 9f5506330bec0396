import { remembered } from '#shared/caching.ts'
import { asString } from '#shared/json/value.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import type { Problem } from '#shared/problem.ts'
import { compoundAfter } from './commands.ts'
import { functionsWith, type Command } from './functions.ts'
import type { Registration } from './types.ts'

export const REGISTERS = /function (?:block|crop):add\b/
const CALL = /(?:^\$?|\srun )function (block|crop):add(?: +|$)/

export interface Registrations {
  readonly registrations: readonly Registration[]
  /** Calls whose argument is only known while the game runs. */
  readonly problems: readonly Problem[]
}

/** The blocks and crops that a pack registers. Give it files from `flatten`; it reads each set once. */
export const findRegistrations = remembered(
  (files: PackFiles): readonly Registration[] =>
    readRegistrations([...functionsWith(files, REGISTERS).values()].flat()).registrations,
)

export function readRegistrations(commands: readonly Command[]): Registrations {
  const registrations: Registration[] = []
  const problems: Problem[] = []
  for (const { text, path, line } of commands) {
    const called = CALL.exec(text)?.[1]
    if (!called) continue
    const kind = called === 'crop' ? 'crop' : 'block'
    const args = text.startsWith('$') ? undefined : compoundAfter(text, CALL)
    const id = asString(args?.id)
    if (args && id) registrations.push({ kind, id, args, path, line })
    else {
      const message = `This pack adds a ${kind} whose details cannot be read without running the game, so it is not listed among the items. The pack itself is left as it is.`
      problems.push({ code: 'registration-unresolved', severity: 'note', message, path, line })
    }
  }
  return { registrations, problems }
}
