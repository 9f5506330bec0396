import type { Problem, Severity } from '#shared/problem.ts'
import { count, someOf } from '#shared/words.ts'

export interface Place {
  readonly path: string
  readonly line?: number
  /** What stands there, or what is wrong with it. */
  readonly detail?: string
}

/** One thing wrong in one place. Faults with the same code and message have one cause. */
export interface Fault extends Place {
  readonly code: string
  readonly severity: Severity
  /** With a `subject`, the sentence has no full stop: the subjects of all its faults are listed after it. */
  readonly message: string
  readonly subject?: string
  readonly remedy?: string
  /** The game refuses the whole file. For some kinds of file it then refuses the world. */
  readonly refused?: boolean
}

/** All the faults of one cause, as a player reads them. `path` and `line` are those of the first. */
export interface Reason extends Problem {
  readonly fileCount: number
  readonly placeCount: number
  /** The first few. */
  readonly places: readonly Place[]
}

export const ASK_FOR_UPDATE = 'Look for a version of the pack that is made for your Minecraft.'
export const TELL_AUTHOR = 'Look for a newer version of the pack, or tell its author.'

/** The share of a pack's files up to which faults leave most of it working. */
export const FEW_FILES = 0.05

const PLACES_SHOWN = 50
const SUBJECTS_NAMED = 3
const WORST_FIRST: readonly Severity[] = ['error', 'warning', 'note']

export function causeOf({ code, message }: Fault): string {
  return `${code} ${message}`
}

/** The worst first, and among equals the most widespread. */
export function groupByCause(faults: readonly Fault[]): Reason[] {
  const bySeverity = (a: Fault | Reason, b: Fault | Reason): number =>
    WORST_FIRST.indexOf(a.severity) - WORST_FIRST.indexOf(b.severity)
  const reasons = [...Map.groupBy(faults.toSorted(bySeverity), causeOf).values()].flatMap((group) => {
    const [first] = group
    if (!first) return []
    const subjects = [...new Set(group.flatMap((fault) => fault.subject ?? []))]
    const named = someOf(subjects, SUBJECTS_NAMED, (more) => count(more, 'other'))
    const message = subjects.length > 0 ? `${first.message}: ${named}.` : first.message
    const { code, severity, remedy, path, line } = first
    return { code, severity, message, remedy, path, line, ...placesOf(group) }
  })
  return reasons.sort((a, b) => bySeverity(a, b) || b.fileCount - a.fileCount)
}

export function placesOf(all: readonly Place[]): Pick<Reason, 'fileCount' | 'placeCount' | 'places'> {
  return {
    fileCount: new Set(all.map((place) => place.path)).size,
    placeCount: all.length,
    places: all.slice(0, PLACES_SHOWN).map(({ path, line, detail }) => ({ path, line, detail })),
  }
}
