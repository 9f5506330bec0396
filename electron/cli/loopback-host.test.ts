import http from 'node:http'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createHandler } from '#backend/api/handler.ts'
import { testBackend } from '#testing/backend.ts'
import { serveOnLoopback } from './loopback-host.ts'

async function startHost() {
  const handler = createHandler(testBackend())
  const host = await serveOnLoopback(handler, 0)
  onTestFinished(async () => {
    await host.close()
    await handler.close()
  })
  const url = new URL(host.url)
  // `fetch` will not set a Host header of our choosing.
  const send = (path: string, headers = {}, method = 'POST') =>
    new Promise<http.IncomingMessage>((resolve, reject) => {
      http
        .request({ host: url.hostname, port: url.port, path, method, headers }, (response) =>
          resolve(response.resume()),
        )
        .on('error', reject)
        .end()
    })
  const token = url.searchParams.get('token')
  return { url, send, token, bearer: { authorization: `Bearer ${token}` } }
}

const CALL = '/api/settings.about'

describe('the loopback host', () => {
  it('answers a call that carries the token, under a policy that runs only its own scripts', async () => {
    const { send, bearer } = await startHost()
    const response = await send(CALL, bearer)
    expect(response.statusCode).toBe(200)
    expect(response.headers['content-security-policy']).toContain("script-src 'self';")
  })

  it('trades the token in the address for a cookie that scripts cannot read', async () => {
    const { send, token } = await startHost()
    const { headers } = await send(`/?token=${token}`, {}, 'GET')
    expect(headers.location).toBe('/')
    expect(headers['set-cookie'][0]).toContain('HttpOnly')
    expect((await send(CALL, { cookie: headers['set-cookie'][0].split(';')[0] })).statusCode).toBe(200)
  })

  it('refuses a request with no token or a wrong one', async () => {
    const { send } = await startHost()
    expect((await send('/', {}, 'GET')).statusCode).toBe(401)
    expect((await send(CALL, { authorization: `Bearer ${'x'.repeat(32)}` })).statusCode).toBe(401)
  })

  it.each([
    { host: 'packs.example' },
    { host: '127.0.0.1.example' },
    { origin: 'https://packs.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'same-site' },
  ])('refuses %j even with the token', async (foreign) => {
    const { send, bearer } = await startHost()
    expect((await send(CALL, { ...bearer, ...foreign })).statusCode).toBe(403)
  })

  it('works through a tunnel whose own port differs', async () => {
    const { send, bearer } = await startHost()
    expect(
      (await send(CALL, { ...bearer, host: 'localhost:9000', origin: 'http://localhost:9000' })).statusCode,
    ).toBe(200)
  })

  it('serves no file from outside the build', async () => {
    const { send, bearer } = await startHost()
    expect((await send('/assets/..%2F..%2F..%2Fpackage.json', bearer, 'GET')).statusCode).toBe(404)
  })

  it('says so when its port is taken', async () => {
    const { url } = await startHost()
    await expect(serveOnLoopback({ fetch }, Number(url.port))).rejects.toThrow(`Port ${url.port} is in use`)
  })
})
