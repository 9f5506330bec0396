import type { LookupAddress } from 'node:dns'
import dns from 'node:dns/promises'
import http, { type IncomingMessage } from 'node:http'
import https from 'node:https'
import type { LookupFunction } from 'node:net'
import type { Environment } from '#backend/environment.ts'
import { APP_VERSION } from '#shared/app-version.ts'
import type { CatalogueId } from '#shared/catalogues.ts'

const USER_AGENT = `Packwright/${APP_VERSION} (desktop manager for Minecraft data packs)`

const SERVICES: Readonly<Record<CatalogueId, { variable: string; standard: string }>> = {
  modrinth: { variable: 'PACKWRIGHT_MODRINTH_URL', standard: 'https://api.modrinth.com/v2' },
  smithed: { variable: 'PACKWRIGHT_SMITHED_URL', standard: 'https://api.smithed.dev/v2' },
}

/** One request, with no redirect followed. */
export interface Hop {
  readonly url: URL
  /** The only addresses that it may connect to. */
  readonly addresses: readonly LookupAddress[]
  /** JSON text, which makes it a POST. */
  readonly body?: string
  readonly signal: AbortSignal
}

/** All that requests need of the outside, so that tests can stand in for any part of it. */
export interface Network {
  readonly offline: boolean
  /** The origins that the user set by hand. The address guard lets these through. */
  readonly trustedOrigins: readonly string[]
  /** How long a server may say nothing. */
  readonly silenceMs: number
  /** The pause before the first retry. */
  readonly retryMs: number
  readonly resolve: (host: string) => Promise<LookupAddress[]>
  readonly send: (hop: Hop) => Promise<IncomingMessage>
}

export function baseUrlOf({ machine }: Environment, catalogue: CatalogueId): string {
  const { variable, standard } = SERVICES[catalogue]
  return (machine.env[variable] || standard).replace(/\/+$/, '')
}

export function networkOf({ machine, offline }: Environment): Network {
  return {
    offline,
    trustedOrigins: Object.values(SERVICES).flatMap(
      ({ variable }) => URL.parse(machine.env[variable] ?? '')?.origin ?? [],
    ),
    silenceMs: 15_000,
    retryMs: 300,
    resolve: (host) => dns.lookup(host, { all: true }),
    send,
  }
}

/** `fetch` would look the name up a second time, and might then be told another address than the checked one. */
function send({ url, addresses, body, signal }: Hop): Promise<IncomingMessage> {
  const lookup: LookupFunction = (_host, { all }, answer) => {
    if (all) answer(null, [...addresses])
    else answer(null, addresses[0]?.address ?? '', addresses[0]?.family)
  }
  const headers = { 'user-agent': USER_AGENT, ...(body && { 'content-type': 'application/json' }) }
  const options = { method: body ? 'POST' : 'GET', headers, lookup, signal }
  return new Promise((resolve, reject) => {
    ;(url.protocol === 'https:' ? https : http).request(url, options, resolve).on('error', reject).end(body)
  })
}
