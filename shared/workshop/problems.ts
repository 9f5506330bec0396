import type { Problem, Severity } from '#shared/problem.ts'
import { ENTRY_NOUNS, type EntryRef } from './model/project.ts'

/** A problem that a form can show beside its field. Its message does not repeat the entry's name. */
export interface ProjectProblem extends Problem {
  /** Absent for the project's own settings. */
  readonly entry?: EntryRef
  /** The dotted path within the entry, such as `block.drops.0.item`. Empty for the entry as a whole. */
  readonly field: string
}

type Add = (field: string, code: string, message: string, remedy: string) => void

/** Collects the problems of one entry. An entry with an error is left out of the build. */
export type Report = Readonly<Record<Severity, Add>>

export function reportInto(problems: ProjectProblem[], entry?: EntryRef): Report {
  const add =
    (severity: Severity): Add =>
    (field, code, message, remedy) =>
      void problems.push({ code, severity, message, remedy, ...(entry && { entry }), field })
  return { error: add('error'), warning: add('warning'), note: add('note') }
}

/** Messages of these kinds speak of "this" and "here", which is clear only beside the field. */
const NEEDS_ITS_FIELD = ['number-out-of-range', 'value-missing']

/** For lists away from the form: the message then says which entry it is about. */
export function withEntryName<T extends ProjectProblem>(problem: T): T {
  const { entry, field, code, message } = problem
  if (!entry) return problem
  const where = NEEDS_ITS_FIELD.includes(code) ? ` (${field.replace(/^(otherC|c)omponents\./, '')})` : ''
  return { ...problem, message: `${ENTRY_NOUNS[entry.section]} “${entry.id}”${where}: ${message}` }
}

/** Several models may miss one texture, for instance. */
export function distinctProblems(problems: readonly ProjectProblem[]): ProjectProblem[] {
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()]
}
