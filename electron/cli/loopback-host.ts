import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { parse as parseCookies } from 'hono/utils/cookie'
import type { Handler } from '#backend/api/handler.ts'
import { errorCode } from '#backend/failure.ts'
import { Refusal } from '#shared/problem.ts'

export interface LoopbackHost {
  /** Holds the token. */
  readonly url: string
  close(): Promise<void>
}

/** Any port: an SSH tunnel may use another on its own side. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/

export async function serveOnLoopback(handler: Pick<Handler, 'fetch'>, port: number): Promise<LoopbackHost> {
  const token = randomBytes(24).toString('base64url')
  const listener = getRequestListener((request) => turnAway(request, token) ?? handler.fetch(request), {
    overrideGlobalObjects: false,
  })
  // An upload of two gigabytes through a tunnel may take longer than Node's default allows.
  const server = createServer({ requestTimeout: 0 }, (request, response) => void listener(request, response))
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening')
  } catch (error) {
    if (errorCode(error) !== 'EADDRINUSE' && errorCode(error) !== 'EACCES') throw error
    throw new Refusal(
      'port-taken',
      `Port ${port} is in use or reserved.`,
      'Choose another, or leave --port out.',
    )
  }
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}

/** The response for a request that may not reach the backend: a refusal, or the trade of the token for a cookie. */
function turnAway(request: Request, token: string): Response | undefined {
  const host = request.headers.get('host') ?? ''
  const origin = request.headers.get('origin')
  // Cookies ignore ports, so a page on another local port sends ours too; only these headers give it away.
  const fromOtherPage = ['same-site', 'cross-site'].includes(request.headers.get('sec-fetch-site') ?? '')
  if (!LOOPBACK_HOST.test(host) || (origin !== null && origin !== `http://${host}`)) return forbidden()

  const cookieName = `packwright-${host.replace(/\W/g, '-')}`
  const url = new URL(request.url)
  if (url.pathname === '/' && matches(url.searchParams.get('token'), token)) {
    const cookie = `${cookieName}=${token}; Path=/; HttpOnly; SameSite=Lax`
    return new Response(null, { status: 303, headers: { location: '/', 'set-cookie': cookie } })
  }
  if (fromOtherPage && url.pathname !== '/') return forbidden()
  const cookie = parseCookies(request.headers.get('cookie') ?? '')[cookieName]
  const bearer = request.headers.get('authorization')?.replace(/^Bearer /, '')
  if (matches(cookie, token) || matches(bearer, token)) return undefined
  return new Response('Open the whole address that Packwright printed, with its token.', { status: 401 })
}

function forbidden(): Response {
  return new Response('Packwright answers only its own page, on this computer.', { status: 403 })
}

function matches(given: string | null | undefined, token: string): boolean {
  const bytes = Buffer.from(given ?? '')
  return bytes.length === token.length && timingSafeEqual(bytes, Buffer.from(token))
}
