import { initTRPC } from '@trpc/server'
import { z } from 'zod'
import type { Backend } from '#backend/backend.ts'
import { describeFailure } from '#backend/failure.ts'
import type { Failure } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'

export interface Context {
  readonly backend: Backend
  readonly job: Job
}

/** Which thread runs a procedure; see `jobs/workers.ts`. */
export type Placement = { lane: 'reading' } | { lane: 'checking' } | { lane: 'jobs'; title: string }

const trpc = initTRPC
  .context<Context>()
  .meta<{ placement: Placement }>()
  .create({
    isDev: false,
    errorFormatter: ({ shape, error }) => {
      const failure = failureOf(error.cause ?? error)
      return { ...shape, message: failure.message, data: { ...shape.data, failure } }
    },
  })

function failureOf(error: Error): Failure {
  if (!(error instanceof z.ZodError)) return describeFailure(error)
  return { code: 'invalid-request', message: z.prettifyError(error), remedy: 'Correct it and try again.' }
}

export const router = trpc.router

/** Runs on the host's main thread, so it may do no more than a few database queries. */
export const quick = trpc.procedure

/** Opens packs or folders for a screen that is waiting. Runs in a worker that keeps its caches. */
export const reading = trpc.procedure.meta({ placement: { lane: 'reading' } })

/** Slow analysis that no screen waits for. It has a worker of its own, so it never holds up `reading`. */
export const checking = trpc.procedure.meta({ placement: { lane: 'checking' } })

/** Long work that changes something. Jobs run one at a time, show `title` with their progress, and can be cancelled. */
export function job(title: string): typeof trpc.procedure {
  return trpc.procedure.meta({ placement: { lane: 'jobs', title } })
}
