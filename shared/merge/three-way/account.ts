import type { Contender, LostEdit, Step, StepEdit } from '#shared/weld/combine-types.ts'

export type PackName = Pick<Contender, 'key' | 'name'>

/** What became of one edit. */
export interface Outcome extends StepEdit {
  readonly pack: PackName
  readonly lostTo?: PackName
  /** Set when it concerns a custom model value, on which the game's own file has no bearing. */
  readonly isCustom?: boolean
}

export function lostOutcome(
  edit: Pick<Outcome, 'pack' | 'text' | 'where' | 'isCustom'>,
  winner: PackName,
  note = `${winner.name} changes the same thing, and wins.`,
): Outcome {
  return { ...edit, status: 'lost', lostTo: winner, note }
}

export function stepOf(pack: PackName, how: Step['how'], outcomes: readonly Outcome[]): Step {
  const edits = outcomes.map(({ text, where, status, note }) => ({
    text,
    where,
    status,
    ...(note && { note }),
  }))
  return { pack: pack.key, title: pack.name, how, edits }
}

export function lostEdits(outcomes: readonly Outcome[]): LostEdit[] {
  return outcomes
    .filter(({ status }) => status === 'lost')
    .map(({ pack, text, note, lostTo }) => ({
      pack: pack.key,
      to: lostTo?.key,
      message:
        `${pack.name} ${text.charAt(0).toLowerCase()}${text.slice(1)}, but that is left out. ${note ?? ''}`.trim(),
    }))
}
