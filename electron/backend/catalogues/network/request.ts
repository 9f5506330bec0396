import type { IncomingMessage } from 'node:http'
import { setTimeout as pause } from 'node:timers/promises'
import { errorCode } from '#backend/failure.ts'
import { Refusal } from '#shared/problem.ts'
import { allowedAddresses, refusedAddress } from './address-guard.ts'
import type { Network } from './network.ts'
import { awaitTurn, noteAllowance, waitFor } from './rate-limit.ts'
import {
  cutOff,
  failedWith,
  hasCode,
  noConnection,
  offline,
  rateLimited,
  timedOut,
  tooLarge,
} from './refusals.ts'

const ATTEMPTS = 3
const MOST_REDIRECTS = 5
const REDIRECTS = [301, 302, 303, 307, 308]
const WORTH_RETRYING = ['cut-off', 'server-trouble', 'rate-limited']
/** A small answer must be whole within this many times the allowed silence. */
const SMALL_ANSWER_SILENCES = 4

export interface Wanted {
  readonly url: string
  /** What it is called in messages. */
  readonly label: string
  readonly maxBytes: number
  readonly body?: string
  readonly signal: AbortSignal
}

/** Called anew for each attempt. `length` is what the server announced. */
type Reader<T> = (chunks: AsyncIterable<Buffer>, length: number | undefined) => Promise<T>

/** The one way out to the internet: guarded, limited in size and time, and retried a bounded number of times. */
export async function request<T>(network: Network, wanted: Wanted, read: Reader<T>): Promise<T> {
  if (network.offline) throw offline()
  const { signal } = wanted
  for (let attempt = 1; ; attempt++) {
    try {
      return await requestOnce(network, wanted, read)
    } catch (error) {
      signal.throwIfAborted()
      if (attempt === ATTEMPTS || !hasCode(error, ...WORTH_RETRYING)) throw error
    }
    await pause(network.retryMs * attempt)
  }
}

/** For answers that are held in memory. Unlike a download, these may not trickle in for ever. */
export async function requestBytes(network: Network, wanted: Wanted): Promise<Buffer> {
  const deadline = AbortSignal.timeout(network.silenceMs * SMALL_ANSWER_SILENCES)
  const signal = AbortSignal.any([wanted.signal, deadline])
  try {
    return await request(network, { ...wanted, signal }, async (chunks) => {
      const parts: Buffer[] = []
      for await (const chunk of chunks) parts.push(chunk)
      return Buffer.concat(parts)
    })
  } catch (error) {
    throw error === deadline.reason ? timedOut(wanted.label) : error
  }
}

async function requestOnce<T>(network: Network, wanted: Wanted, read: Reader<T>): Promise<T> {
  const { label, maxBytes } = wanted
  const silence = new AbortController()
  const timer = setTimeout(() => silence.abort(), network.silenceMs)
  let response: IncomingMessage | undefined
  try {
    response = await follow(network, { ...wanted, signal: AbortSignal.any([wanted.signal, silence.signal]) })
    const length = Number(response.headers['content-length']) || undefined
    if (length && length > maxBytes) throw tooLarge(label, maxBytes)
    return await read(
      chunksOf(response, wanted, () => timer.refresh()),
      length,
    )
  } catch (error) {
    throw silence.signal.aborted ? timedOut(label) : error
  } finally {
    clearTimeout(timer)
    response?.destroy()
  }
}

async function follow(
  network: Network,
  { url: first, label, body, signal }: Wanted,
): Promise<IncomingMessage> {
  let url = URL.parse(first)
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    if (!url) throw refusedAddress(label, 'is not a web address')
    await awaitTurn(url.origin, label, signal)
    const response = await connect(network, url, { label, body, signal })
    noteAllowance(url.origin, response)
    const status = response.statusCode ?? 0
    if (status === 200) return response
    response.destroy()
    if (status === 429) throw rateLimited(label, waitFor(url.origin))
    if (!REDIRECTS.includes(status) || !response.headers.location) throw failedWith(label, status)
    url = URL.parse(response.headers.location, url.href)
  }
  throw refusedAddress(label, 'keeps leading on to other addresses')
}

async function connect(
  network: Network,
  url: URL,
  { label, body, signal }: Pick<Wanted, 'label' | 'body' | 'signal'>,
): Promise<IncomingMessage> {
  try {
    return await network.send({ url, addresses: await allowedAddresses(network, url, label), body, signal })
  } catch (error) {
    if (error instanceof Refusal) throw error
    throw errorCode(error) === 'ECONNRESET' ? cutOff(label) : noConnection(label, error)
  }
}

async function* chunksOf(
  response: AsyncIterable<Buffer>,
  { label, maxBytes }: Wanted,
  onChunk: () => void,
): AsyncGenerator<Buffer> {
  let size = 0
  try {
    for await (const chunk of response) {
      onChunk()
      size += chunk.length
      if (size > maxBytes) throw tooLarge(label, maxBytes)
      yield chunk
    }
  } catch (error) {
    throw error instanceof Refusal ? error : cutOff(label)
  }
}
