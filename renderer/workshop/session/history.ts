import { joined, reversed, type Change } from '#shared/workshop/saving/changes.ts'

/** Typing in one field without a longer pause than this is undone in one go. */
const PAUSE_MS = 1500
const MOST_STEPS = 500

export interface Step {
  readonly changes: readonly Change[]
  /** The screen to show with it, so that the player sees what comes back. */
  readonly place: string
}

/** This window's own changes. Undoing one leaves another window's alone. */
export class History {
  private readonly steps: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] }
  private typing?: { topic: string; at: number }

  can(direction: 'undo' | 'redo'): boolean {
    return this.steps[direction].length > 0
  }

  record(changes: readonly Change[], place: string, topic?: string): void {
    const { undo } = this.steps
    const goesOn =
      topic !== undefined && topic === this.typing?.topic && Date.now() - this.typing.at < PAUSE_MS
    const earlier = goesOn ? undo.pop() : undefined
    undo.push({ changes: joined(reversed(changes), earlier?.changes ?? []), place })
    if (undo.length > MOST_STEPS) undo.shift()
    this.steps.redo = []
    this.typing = topic === undefined ? undefined : { topic, at: Date.now() }
  }

  /** The step to apply. Its opposite leads back to `place`. */
  take(direction: 'undo' | 'redo', place: string): Step | undefined {
    const step = this.steps[direction].pop()
    if (step)
      this.steps[direction === 'undo' ? 'redo' : 'undo'].push({ changes: reversed(step.changes), place })
    this.typing = undefined
    return step
  }
}
