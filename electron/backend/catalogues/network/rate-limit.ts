import type { IncomingMessage } from 'node:http'
import { setTimeout as pause } from 'node:timers/promises'
import { rateLimited } from './refusals.ts'

/** A longer wait is told to the user instead. */
const PATIENCE_MS = 5000
const USUAL_WAIT_SECONDS = 2
const LONGEST_WAIT_SECONDS = 600

/** By origin, the time before which it is to be left alone. */
const quietUntil = new Map<string, number>()

export const waitFor = (origin: string): number => (quietUntil.get(origin) ?? 0) - Date.now()

export async function awaitTurn(origin: string, label: string, signal: AbortSignal): Promise<void> {
  const wait = waitFor(origin)
  if (wait > PATIENCE_MS) throw rateLimited(label, wait)
  if (wait > 0) await pause(wait, undefined, { signal })
}

/** Modrinth says when its allowance is used up, and sends no Retry-After; other hosts send only that. */
export function noteAllowance(origin: string, { statusCode, headers }: IncomingMessage): void {
  if (statusCode !== 429 && headers['x-ratelimit-remaining'] !== '0') return
  const asked = Number(headers['retry-after'] ?? headers['x-ratelimit-reset'])
  const seconds = Number.isFinite(asked) ? Math.min(asked, LONGEST_WAIT_SECONDS) : USUAL_WAIT_SECONDS
  quietUntil.set(origin, Date.now() + seconds * 1000)
}
