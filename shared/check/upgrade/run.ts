import type { ResourcePath } from '#shared/game/resource-path.ts'
import { harmOf, type Note } from './note.ts'
import type { Change, Finding, Leftover } from './result.ts'
import type { Step } from './step.ts'
import type { Workspace } from './workspace.ts'

/** One upgrade of one pack: its steps, its files and what was found. */
export interface Run {
  readonly pack: Workspace
  readonly steps: readonly Step[]
  /** Whether any step could have something to do in a text. */
  mayBeOld(text: string): boolean
  readonly changes: Change[]
  readonly leftovers: Leftover[]
}

export interface Place {
  readonly run: Run
  readonly path: string
  readonly resource: ResourcePath
}

type Cause = Pick<Step, 'id' | 'since'>

export function startRun(pack: Workspace, steps: readonly Step[]): Run {
  const hints = steps.flatMap(({ hint }) => hint?.source ?? [])
  const hint = new RegExp(hints.join('|') || '(?!)')
  return { pack, steps, mayBeOld: (text) => hint.test(text), changes: [], leftovers: [] }
}

export function findingOf({ pack }: Run, step: Cause, note: Note, path: string, line?: number): Finding {
  const harm = harmOf(note, path, pack.game)
  return { step: step.id, since: step.since, message: note.message, harm, path: pack.origin(path), line }
}

const EXCERPT = 300
const LEAD_IN = 80

export function addChange(run: Run, finding: Finding, before: string, after: string): void {
  let same = 0
  while (same < before.length && before[same] === after[same]) same++
  const from = Math.max(before.length, after.length) > EXCERPT ? Math.max(0, same - LEAD_IN) : 0
  run.changes.push({ ...finding, before: excerpt(before, from), after: excerpt(after, from) })
}

export function addLeftover(run: Run, finding: Finding, text: string): void {
  run.leftovers.push({ ...finding, text: excerpt(text, 0) })
}

function excerpt(text: string, from: number): string {
  const part = text.slice(from, from + EXCERPT).toWellFormed()
  return `${from > 0 ? '…' : ''}${part}${text.length > from + EXCERPT ? '…' : ''}`
}
