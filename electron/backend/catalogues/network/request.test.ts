import { describe, expect, it } from 'vitest'
import { environmentOf } from '#backend/environment.ts'
import { APP_VERSION } from '#shared/app-version.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { testMachine } from '#testing/backend.ts'
import { startCatalogues } from '#testing/catalogue-scene.ts'
import { networkOf, type Network } from './network.ts'
import { requestBytes } from './request.ts'

async function scene(overrides: Partial<Network> = {}) {
  const server = await startCatalogues()
  const file = server.host('a.zip', Buffer.from('0123456789'))
  const network = { ...networkOf(environmentOf(testMachine({ env: server.env }))), retryMs: 0, ...overrides }
  const get = async ({ maxBytes = 100, url = file.url, signal = UNWATCHED.signal } = {}, using = network) =>
    String(await requestBytes(using, { url, label: 'a.zip', maxBytes, signal }))
  return { server, file, network, get }
}

describe('a request', () => {
  it('names Packwright and its version, and sends nothing else about the player', async () => {
    const { server, get } = await scene()
    await get()
    const { headers } = server.requests[0]!
    expect(headers['user-agent']).toContain(`Packwright/${APP_VERSION}`)
    expect(Object.keys(headers).sort()).toEqual(['connection', 'host', 'user-agent'])
  })

  it('connects to the address that the resolver gave, without a second look-up', async () => {
    const { server, file, network, get } = await scene()
    const origin = server.origin.replace('127.0.0.1', 'localhost')
    const names: string[] = []
    // The system would answer 127.0.0.1 for this name as well, so the proof is what the socket was handed.
    let reads = 0
    const answer = {
      family: 4,
      get address() {
        reads++
        return '127.0.0.1'
      },
    }
    const resolve = async (host: string) => (names.push(host), [answer])
    expect(await get({ url: origin + file.path }, { ...network, trustedOrigins: [origin], resolve })).toBe(
      '0123456789',
    )
    expect(names).toEqual(['localhost'])
    expect(reads).toBeGreaterThan(0)
  })

  it('is not redirected from a trusted origin to another port of this computer', async () => {
    const { server, get } = await scene()
    const other = await startCatalogues()
    server.fault(/a\.zip/, (response) => response.writeHead(302, { location: other.origin }).end())
    await expect(get()).rejects.toMatchObject({ code: 'address-refused' })
    expect(other.requests).toEqual([])
  })

  it('is never sent while offline', async () => {
    const { server, get } = await scene({ offline: true })
    await expect(get()).rejects.toMatchObject({ code: 'offline' })
    expect(server.requests).toEqual([])
  })

  it('says so when the name cannot be looked up', async () => {
    const { get } = await scene({ resolve: () => Promise.reject(new Error('ENOTFOUND')) })
    await expect(get({ url: 'https://a.test/' })).rejects.toMatchObject({ code: 'no-connection' })
  })

  it.each([
    [404, 'not-found', 1],
    [410, 'gone', 1],
    [403, 'request-refused', 1],
    [503, 'server-trouble', 3],
  ])('meets %i with %s after %i attempts', async (status, code, attempts) => {
    const { server, get } = await scene()
    server.fault(/a\.zip/, status)
    await expect(get()).rejects.toMatchObject({ code })
    expect(server.requests).toHaveLength(attempts)
  })

  it('tries again after a 429 with a short wait', async () => {
    const { server, get } = await scene()
    server.fault(/a\.zip/, (response) => response.writeHead(429, { 'x-ratelimit-reset': '0' }).end(), 2)
    expect(await get()).toBe('0123456789')
  })

  it.each([
    [429, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '300' }],
    [429, { 'retry-after': '300' }],
    [200, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '300' }],
  ])('leaves a server alone after %i with %o, and says for how long', async (status, headers) => {
    const { server, get } = await scene()
    server.fault(/a\.zip/, (response) => response.writeHead(status, headers).end(), 1)
    await get().catch(() => undefined)
    await expect(get()).rejects.toMatchObject({
      code: 'rate-limited',
      remedy: expect.stringMatching(/in \d{3} seconds/),
    })
    expect(server.requests).toHaveLength(1)
  })

  it.each([false, true])('gives up on a silent server (headers sent: %s)', async (hasBegun) => {
    const { server, get } = await scene({ silenceMs: 50 })
    server.fault(/a\.zip/, (response) => hasBegun && response.write('0'))
    await expect(get()).rejects.toMatchObject({ code: 'timed-out' })
  })

  it.each([true, false])('stops at the size cap (length announced: %s)', async (isAnnounced) => {
    const { server, get } = await scene()
    if (!isAnnounced) server.fault(/a\.zip/, (response) => response.write('0123456789'))
    await expect(get({ maxBytes: 9 })).rejects.toMatchObject({ code: 'too-large' })
  })
})
