import { TRPCClientError } from '@trpc/client'
import { Refusal, type Failure } from '#shared/problem.ts'

const UNREACHABLE: Failure = {
  code: 'unreachable',
  message: 'Packwright is no longer answering.',
  remedy: 'Start it again. In a browser, open the new address that it prints.',
}

export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return error
  if (error instanceof TRPCClientError)
    return (error.data as { failure?: Failure } | undefined)?.failure ?? UNREACHABLE
  const message = `Something went wrong on this screen: ${error instanceof Error ? error.message : String(error)}`
  return { code: 'unexpected', message, remedy: 'Try again. Your packs and worlds are not affected.' }
}

/** `fetch` for the backend's file routes. It throws what they refuse, in the form `failureOf` reads. */
export async function fetchFile(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => undefined)
  if (response?.ok) return response
  const body = (await response?.json().catch(() => undefined)) as
    { error?: { data?: { failure?: Failure } } } | undefined
  const { code, message, remedy } = body?.error?.data?.failure ?? UNREACHABLE
  throw new Refusal(code, message, remedy)
}
