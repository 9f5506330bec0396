import { parseResourcePath } from '#shared/game/resource-path.ts'
import { wordsFor } from '#shared/merge/conflicts/names.ts'
import type { Problem, Severity } from '#shared/problem.ts'
import type { Fault } from './block.ts'
import type { Contender } from './combine-types.ts'
import type { Unreadable } from './version.ts'

export const TELL_THE_AUTHOR = 'Look for a newer version of the pack, or pass this message on to its author.'

/** The file as its author knows it: `entities/zombie`, or `skies:chests/cloud` outside the game's namespace. */
export function fileLabel(path: string): string {
  const parsed = parseResourcePath(path)
  if (!parsed) return path
  return parsed.namespace === 'minecraft' ? parsed.name : `${parsed.namespace}:${parsed.name}`
}

export function faultProblem(
  path: string,
  pack: Contender,
  fault: Fault,
  severity: Severity = 'warning',
): Problem {
  const subject = fault.rule === undefined ? 'The merge rules' : `Merge rule ${fault.rule}`
  const effect = fault.fatal ? ' That change is left out whenever the file is merged; the rest is kept.' : ''
  const message = `${subject} of ${pack.name} for ${fileLabel(path)} ${fault.reason}.${effect}`
  return { code: fault.code, severity, message, remedy: TELL_THE_AUTHOR, pack: pack.key, path }
}

export function unreadableProblem(path: string, pack: Contender, { reason, line }: Unreadable): Problem {
  const message = `${pack.name}’s copy of “${wordsFor(path).name}” cannot be read (${reason}), so the other packs’ changes are merged without it.`
  return {
    code: 'weld-file-unreadable',
    severity: 'warning',
    message,
    remedy: TELL_THE_AUTHOR,
    pack: pack.key,
    path,
    line,
  }
}

export function otherGrammarProblem(path: string, pack: Contender): Problem {
  return {
    code: 'loot-grammar-differs',
    severity: 'warning',
    message: `${pack.name}’s copy of “${wordsFor(path).name}” is written for another version of Minecraft (loot tables changed in 26.3), so its changes cannot be combined with other packs’.`,
    remedy: 'Repair the pack on the Check tab, or use the edition that is made for this version.',
    pack: pack.key,
    path,
  }
}

export function missingJarProblem(path: string, anythingLost: boolean): Problem {
  const gain = anythingLost
    ? 'With it, Packwright could tell each pack’s changes from the game’s own and keep them all.'
    : 'With it, Packwright would start from the game’s own file, and also see what a pack removes.'
  return {
    code: 'jar-would-help',
    severity: anythingLost ? 'warning' : 'note',
    message: `Minecraft’s game file was not found, so “${wordsFor(path).name}” is merged from the packs’ copies alone. ${gain}`,
    remedy: 'Start this version of Minecraft once, or choose its game file (the .jar) in Settings.',
    path,
  }
}

export function olderCopyProblem(path: string, pack: Contender): Problem {
  return {
    code: 'older-game-copy',
    severity: 'note',
    message: `${pack.name} carries an older Minecraft’s version of “${wordsFor(path).name}”. Its own changes are kept, and so is what the game has changed since.`,
    remedy: 'Nothing needs doing. To have its copy exactly as it is, choose that pack for this file.',
    pack: pack.key,
    path,
  }
}

export function beyondRulesProblem(path: string, pack: Contender): Problem {
  return {
    code: 'weld-body-differs',
    severity: 'note',
    message: `${pack.name}’s own copy of “${wordsFor(path).name}” has changes that its merge rules do not ask for. They are left out, as its author’s rules say.`,
    remedy: 'The file’s steps on the Conflicts tab list them. To have them, choose that pack for this file.',
    pack: pack.key,
    path,
  }
}
