export type Severity = 'error' | 'warning' | 'note'

/** Something wrong in a user's files. Problems are collected and shown; they never stop the work. */
export interface Problem {
  /** Stable, kebab-case and part of the `--json` output, such as `weld-target-missing`. */
  readonly code: string
  readonly severity: Severity
  /** What happened and what it means in the game, in a player's words. */
  readonly message: string
  /** What to do about it. */
  readonly remedy?: string
  /** The `key` of the pack at fault. */
  readonly pack?: string
  /** The file's path inside that pack. */
  readonly path?: string
  readonly line?: number
}

/** An operation that cannot go on, for a reason the user can act on. Any other error is a bug. */
export class Refusal extends Error {
  override readonly name = 'Refusal'
  readonly code: string
  readonly remedy: string

  /** `message` names the file and the cause. */
  constructor(code: string, message: string, remedy: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
    this.remedy = remedy
  }
}

/** A failure as plain data, for the API, worker messages and `--json`. */
export interface Failure {
  readonly code: string
  readonly message: string
  readonly remedy: string
}

/** For reading something that the work can do without, such as another's zip. A bug still throws. */
export function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof Refusal) return undefined
    throw error
  }
}

/** For a failure that was collected as data, and must stop the work after all. */
export function refusalOf({ code, message, remedy }: Failure): Refusal {
  return new Refusal(code, message, remedy)
}
