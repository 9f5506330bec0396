import { expect, it } from 'vitest'
import { startCatalogues } from '#testing/catalogue-scene.ts'
import { packwright } from '#testing/command-line.ts'

async function scene() {
  const server = await startCatalogues()
  await server.publish(server.add('modrinth', 'Big Bags', { summary: 'Carry \u001b[31mmore.' }), '1.0')
  await server.publish(server.add('smithed', 'Big Bags Too'), '1.0.0', { games: ['26.2'] })
  return { server, search: (...args: string[]) => packwright(['search', ...args], { env: server.env }) }
}

it('searches both catalogues for a game version', async () => {
  const { search } = await scene()
  expect((await search('big', 'bags', '--game', '26.2', '--json')).json()).toMatchObject({
    page: 1,
    catalogues: [
      { catalogue: 'modrinth', total: 0 },
      { catalogue: 'smithed', total: 1, hits: [{ name: 'Big Bags Too', project: 'smithed:P0000001' }] },
    ],
  })
})

it('prints one catalogue’s packs as plain text while the other fails', async () => {
  const { server, search } = await scene()
  server.fault(/smithed/, 410)
  const { status, stdout } = await search('bags')
  expect(status).toBe(0)
  expect(stdout).toContain('Big Bags (by example, MIT, 12,345 downloads)')
  expect(stdout).toContain('Smithed no longer answers')
  expect(stdout).not.toContain('\u001b')
})

it('says in a sentence that it is offline, and asks nobody', async () => {
  const { server } = await scene()
  const { status, stderr } = await packwright(['search', 'bags'], {
    env: { ...server.env, PACKWRIGHT_OFFLINE: '1' },
  })
  expect([status, server.requests]).toEqual([1, []])
  expect(stderr).toContain('set to stay off the internet')
})

it('takes a page that is no number for wrong usage', async () => {
  expect((await (await scene()).search('bags', '--page', 'two')).status).toBe(2)
})
