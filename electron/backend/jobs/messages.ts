import type { ApiAnswer, ApiCall } from '#backend/api/call.ts'
import { Refusal } from '#shared/problem.ts'
import type { Progress } from '#shared/progress.ts'

export type ToWorker =
  /** `cancelled` is shared memory, because a worker that is busy reads no messages. */
  | { readonly type: 'call'; readonly id: number; readonly call: ApiCall; readonly cancelled: Int32Array }
  | { readonly type: 'cancel'; readonly id: number }

export type FromWorker =
  | { readonly type: 'progress'; readonly id: number; readonly progress: Progress }
  | { readonly type: 'answer'; readonly id: number; readonly answer: ApiAnswer }

export interface RunningJob {
  readonly id: number
  /** Such as `exports.run`. */
  readonly procedure: string
  readonly title: string
  readonly progress: Progress
}

export function cancellation(): Refusal {
  return new Refusal('cancelled', 'Cancelled.', 'Start it again whenever you like.')
}
