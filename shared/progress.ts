export interface Progress {
  /** What is happening, such as "Reading Mob Heads.zip". */
  readonly step: string
  readonly done?: number
  readonly total?: number
}

/** Handed to long work. Once the user has cancelled, `report` throws, so call it only where stopping is safe. */
export interface Job {
  report(progress: Progress): void
  /** For handing to asynchronous calls. Synchronous work learns of a cancellation through `report`. */
  readonly signal: AbortSignal
}

export const UNWATCHED: Job = { report: () => undefined, signal: new AbortController().signal }
