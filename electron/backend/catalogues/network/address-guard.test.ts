import type { IncomingMessage } from 'node:http'
import { isIP } from 'node:net'
import { Readable } from 'node:stream'
import { describe, expect, it } from 'vitest'
import { UNWATCHED } from '#shared/progress.ts'
import { allowedAddresses } from './address-guard.ts'
import type { Hop, Network } from './network.ts'
import { requestBytes } from './request.ts'

const PUBLIC = '93.184.215.14'

/** Both the resolver and the sender are stand-ins, so nothing here can open a connection. */
function unplugged(names: Record<string, string[]>, redirects: Record<string, string> = {}) {
  const hops: Hop[] = []
  const network: Network = {
    offline: false,
    trustedOrigins: ['http://mirror.test:8080'],
    silenceMs: 60_000,
    retryMs: 0,
    resolve: async (host) => (names[host] ?? []).map((address) => ({ address, family: isIP(address) })),
    async send(hop) {
      hops.push(hop)
      const location = redirects[hop.url.href]
      const answer = { statusCode: location ? 302 : 200, headers: { location } }
      return Object.assign(Readable.from([Buffer.from('pack')]), answer) as IncomingMessage
    },
  }
  const get = (url: string) =>
    requestBytes(network, { url, label: 'a.zip', maxBytes: 9, signal: UNWATCHED.signal })
  const check = (url: string) => allowedAddresses(network, new URL(url), 'a.zip')
  return { hops, get, check }
}

const REFUSED = { code: 'address-refused' }

describe('the address guard', () => {
  it.each([PUBLIC, '2606:4700::1111'])('lets HTTPS to %s through', async (address) => {
    expect(await unplugged({ 'a.test': [address] }).check('https://a.test/')).toMatchObject([{ address }])
  })

  it.each([
    ...[
      '127.0.0.1',
      '0.0.0.0',
      '10.1.2.3',
      '172.16.0.1',
      '192.168.1.1',
      '169.254.1.1',
      '100.64.0.1',
      '224.0.0.1',
    ],
    ...['255.255.255.255', '198.18.0.1', '::1', '::', 'fe80::1', 'fd00::1', 'fec0::1', '::ffff:10.0.0.1'],
    ...['64:ff9b::a00:1', '2002:a00:1::', '::a00:1'],
  ])('refuses a name that leads to %s, even beside a public address', async (address) => {
    await expect(unplugged({ 'a.test': [PUBLIC, address] }).check('https://a.test/')).rejects.toMatchObject(
      REFUSED,
    )
  })

  it.each([
    ...['http://a.test/', 'ftp://a.test/', 'file:///pack.zip', 'data:,pack', 'https://me:secret@a.test/'],
    ...[
      'https://2130706433/',
      'https://0x7f.1/',
      'https://[::ffff:127.0.0.1]/',
      'https://nowhere.test/',
      'pack.zip',
    ],
  ])('sends nothing to %s', async (url) => {
    const { get, hops } = unplugged({ 'a.test': [PUBLIC] })
    await expect(get(url)).rejects.toMatchObject(REFUSED)
    expect(hops).toEqual([])
  })

  it('exempts an origin that the user set, and no other port or scheme of that host', async () => {
    const { check } = unplugged({ 'mirror.test': ['10.0.0.2'] })
    expect(await check('http://mirror.test:8080/v2')).toHaveLength(1)
    await expect(check('http://mirror.test:8081/')).rejects.toMatchObject(REFUSED)
    await expect(check('https://mirror.test:8080/')).rejects.toMatchObject(REFUSED)
  })

  it('follows redirects between public hosts, and hands each the address that it checked', async () => {
    const names = { 'a.test': [PUBLIC], 'b.test': ['2606:4700::1111'] }
    const { get, hops } = unplugged(names, {
      'https://a.test/': '/moved',
      'https://a.test/moved': 'https://b.test/',
    })
    expect(String(await get('https://a.test/'))).toBe('pack')
    expect(hops.map(({ addresses }) => addresses[0]?.address)).toEqual([PUBLIC, PUBLIC, '2606:4700::1111'])
  })

  it.each(['https://inside.test/', 'http://a.test/', 'https://192.168.1.1/'])(
    'stops at a redirect to %s',
    async (to) => {
      const { get, hops } = unplugged(
        { 'a.test': [PUBLIC], 'inside.test': ['10.0.0.9'] },
        { 'https://a.test/': to },
      )
      await expect(get('https://a.test/')).rejects.toMatchObject(REFUSED)
      expect(hops).toHaveLength(1)
    },
  )

  it('checks a name again when it changes its address between redirects', async () => {
    const answers = [[PUBLIC], ['10.0.0.9']]
    const names = Object.defineProperty({}, 'a.test', { get: () => answers.shift() })
    const { get, hops } = unplugged(names, { 'https://a.test/': '/again' })
    await expect(get('https://a.test/')).rejects.toMatchObject(REFUSED)
    expect(hops).toHaveLength(1)
  })

  it('gives up on a circle of redirects', async () => {
    const { get, hops } = unplugged({ 'a.test': [PUBLIC] }, { 'https://a.test/': '/' })
    await expect(get('https://a.test/')).rejects.toMatchObject(REFUSED)
    expect(hops).toHaveLength(6)
  })
})
