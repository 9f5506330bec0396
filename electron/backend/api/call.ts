import type { AnyProcedure } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { BUG, describeFailure } from '#backend/failure.ts'
import { log } from '#backend/log.ts'
import type { Failure } from '#shared/problem.ts'
import { apiRouter } from './router.ts'
import type { Context, Placement } from './trpc.ts'

/** A request and its answer as JSON text, which crosses to a worker thread at almost no cost. */
export interface ApiCall {
  readonly procedure: string
  readonly body: string
}

export interface ApiAnswer {
  readonly status: number
  readonly body: string
}

/** Undefined for a procedure that runs on the main thread. */
export function placementOf(procedure: string): Placement | undefined {
  const procedures = apiRouter._def.procedures as unknown as Record<string, AnyProcedure | undefined>
  const meta = procedures[procedure]?._def?.meta as { placement: Placement } | undefined
  return meta?.placement
}

export async function answer({ procedure, body }: ApiCall, context: Context): Promise<ApiAnswer> {
  const response = await fetchRequestHandler({
    endpoint: '',
    req: new Request(`http://api/${encodeURIComponent(procedure)}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: body || undefined,
    }),
    router: apiRouter,
    allowMethodOverride: true,
    allowBatching: false,
    createContext: () => context,
    onError: ({ error }) => {
      const cause = error.cause ?? error
      const { code, message } = describeFailure(cause)
      log(context.backend.home, `${procedure} failed`, code === BUG ? cause : message)
    },
  })
  return { status: response.status, body: await response.text() }
}

/** An answer in the form of the API's own errors, for a call that never reached its procedure. */
export function failedAnswer(failure: Failure): ApiAnswer {
  const error = { message: failure.message, code: -32603, data: { failure } }
  return { status: 500, body: JSON.stringify({ error }) }
}
