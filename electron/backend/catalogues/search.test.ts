import { describe, expect, it } from 'vitest'
import { catalogueScene } from '#testing/catalogue-scene.ts'
import { GAME } from '#testing/catalogue-server.ts'
import { catalogueFiles } from './file-routes.ts'

const PNG = Buffer.from('89504e470d0a1a0a0000000d', 'hex')

describe.each(['modrinth', 'smithed'] as const)('searching %s', (catalogue) => {
  it('pages through the packs for one game version, and ends in an empty page', async () => {
    const { server, api } = await catalogueScene()
    for (let index = 0; index < 23; index++)
      await server.publish(server.add(catalogue, `Pack ${index}`), '1.0.0')
    await server.publish(server.add(catalogue, 'Pack of old'), '1.0.0', { games: ['1.20.4'] })
    const pages = await Promise.all(
      [1, 2, 3].map((page) => api.catalogues.search({ catalogue, words: 'pack', game: GAME, page })),
    )
    expect(pages.map(({ hits, total }) => `${hits.length}/${total}`)).toEqual(['20/23', '3/23', '0/23'])
    expect(pages[1]!.hits[0]).toMatchObject({
      name: 'Pack 20',
      summary: 'All about Pack 20.',
      downloads: expect.any(Number),
    })
  })

  it('puts the pack of that very name first, and does not ask twice', async () => {
    const { server, api } = await catalogueScene()
    for (const name of ["Tom's A&B Extras", "Tom's A&B"])
      await server.publish(server.add(catalogue, name), '1.0.0')
    const search = () => api.catalogues.search({ catalogue, words: 'Tom’s A&B' })
    expect((await search()).hits.map(({ name }) => name)).toEqual(["Tom's A&B", "Tom's A&B Extras"])
    const asked = server.requests.length
    await search()
    expect(server.requests).toHaveLength(asked)
  })

  it.each([
    ['a retired API', 410, '', 'catalogue-retired'],
    ['a hotel’s sign-in page', 200, '<html>Sign in</html>', 'not-understood'],
    ['another shape', 200, '{"results":[]}', 'not-understood'],
  ])('explains %s', async (_title, status, body, code) => {
    const { server, api } = await catalogueScene()
    server.fault(/./, (response) => response.writeHead(status).end(body))
    await expect(api.catalogues.search({ catalogue })).rejects.toMatchObject({ cause: { code } })
  })

  it('says that a project is no longer listed', async () => {
    const { api } = await catalogueScene()
    await expect(api.catalogues.project({ project: `${catalogue}:gone` })).rejects.toMatchObject({
      cause: { code: 'not-listed' },
    })
  })
})

it('Modrinth’s mods are left out, and its resource packs come when asked for', async () => {
  const { server, api } = await catalogueScene()
  for (const loader of ['fabric', 'datapack', 'minecraft']) {
    await server.publish(server.add('modrinth', loader), '1.0', { loaders: [loader] })
  }
  const names = async (kind: 'data' | 'resource' | 'any') =>
    (await api.catalogues.search({ catalogue: 'modrinth', kind })).hits.map(
      ({ name, licence }) => `${name} ${licence}`,
    )
  expect(await names('data')).toEqual(['datapack MIT'])
  expect(await names('resource')).toEqual(['minecraft MIT'])
  expect(await names('any')).toHaveLength(2)
})

it('Smithed is not asked about a game version that it would refuse', async () => {
  const { api } = await catalogueScene()
  const page = await api.catalogues.search({ catalogue: 'smithed', game: '26.3' })
  expect(page).toEqual({ hits: [], total: 0, note: 'Smithed has no packs marked for Minecraft 26.3.' })
})

it('a Smithed readme is shown, and one at a refused address is done without', async () => {
  const { server, api } = await catalogueScene()
  const good = server.add('smithed', 'Good', { body: server.host('README.md', Buffer.from('# Hello')).url })
  const bad = server.add('smithed', 'Bad', { body: 'file:///README.md' })
  expect((await api.catalogues.project(good)).description).toBe('# Hello')
  expect(await api.catalogues.project(bad)).toMatchObject({ name: 'Bad', description: undefined })
})

describe('an icon', () => {
  async function iconScene(bytes: Buffer, env = {}) {
    const { server, backend } = await catalogueScene(undefined, env)
    const { url } = server.host('icon.png', bytes)
    return {
      server,
      get: async () => catalogueFiles.request(`/icon?${new URLSearchParams({ url })}`, {}, { backend }),
    }
  }

  it.each([
    ['image/png', PNG],
    ['image/webp', Buffer.from('RIFF0000WEBPVP8 ')],
  ])('is served as the %s that it is, and fetched once', async (type, bytes) => {
    const { server, get } = await iconScene(bytes)
    await get()
    const response = await get()
    expect(response.headers.get('content-type')).toBe(type)
    expect(Buffer.from(await response.arrayBuffer())).toEqual(bytes)
    expect(server.requests).toHaveLength(1)
  })

  it.each([
    ['an SVG', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), {}],
    ['too large', Buffer.concat([PNG, Buffer.alloc(1024 * 1024)]), {}],
    ['asked for offline', PNG, { PACKWRIGHT_OFFLINE: '1' }],
  ])('is not served when it is %s', async (_title, bytes, env) => {
    expect((await (await iconScene(bytes, env)).get()).status).toBe(404)
  })
})
