import { describe, expect, it } from 'vitest'
import { setRepairs } from '#backend/checks/repairs.ts'
import { basisOf, replaceChoices } from '#backend/conflicts/choices.ts'
import { changePriorityRules } from '#backend/priority/rules.ts'
import { planWorld } from '#backend/worlds/plan-world.ts'
import { openWorld } from '#backend/worlds/world.ts'
import { archive } from '#testing/archives.ts'
import { catalogueScene } from '#testing/catalogue-scene.ts'
import { dataPack, resourcePack } from '#testing/catalogue-server.ts'
import { catalogueFiles } from '../file-routes.ts'
import { readList } from './list-file.ts'
import { setupOf } from './world-setup.ts'

const CLASH = 'data/minecraft/function/clash.mcfunction'

/** One pack from each catalogue, one added by hand that Modrinth has, and one that nobody has. */
async function sharedScene() {
  const sharer = await catalogueScene()
  const { server, backend, api, worldId } = sharer
  const [bags, crafter, heads] = [
    server.add('modrinth', 'Bags'),
    server.add('smithed', 'Crafter'),
    server.add('modrinth', 'Heads'),
  ]
  await server.publish(bags, '1.0', {
    data: dataPack('bags', '1', { [CLASH]: 'say bags' }),
    resources: resourcePack('bags', '1'),
  })
  await server.publish(crafter, '0.5.0', { data: dataPack('crafter', '1', { [CLASH]: 'say crafter' }) })
  await sharer.add(bags)
  await sharer.add(crafter)
  const mine = { filename: 'Mine 1.0.zip', bytes: await archive(dataPack('mine', '1')) }
  await sharer.addByHand(
    { ...(await server.publish(heads, '3.0')).files[0]!, filename: 'Renamed 3.0.zip' },
    mine,
  )
  await server.publish(bags, '2.0')

  const [bagsKey, crafterKey, headsKey, mineKey] = (await sharer.keys()) as [string, string, string, string]
  await api.worlds.setEnabled({ worldId, key: headsKey, enabled: false })
  await api.catalogues.setPinned({ worldId, key: bagsKey, pinned: true })
  setRepairs(backend, worldId, [crafterKey], true)
  replaceChoices(backend, worldId, [], [{ path: CLASH, choice: { use: 'pack', pack: bagsKey }, basis: 'x' }])
  const add = [
    { winner: crafterKey, loser: headsKey },
    { winner: mineKey, loser: bagsKey },
  ]
  changePriorityRules(backend, worldId, { remove: [], add })
  const response = await catalogueFiles.request(`/worlds/${worldId}/list`, {}, { backend })
  return {
    sharer,
    server,
    bags,
    crafter,
    mine,
    file: { fileName: 'Home.packlist', text: await response.text() },
  }
}

const states = ({ packs }: { packs: { name: string; state: string }[] }) =>
  packs.map(({ name, state }) => `${name} ${state}`)

describe('a shared list', () => {
  it('sets up a friend’s world with the same versions, order, switches and choices, and says what is missing', async () => {
    const { sharer, server, file } = await sharedScene()
    expect(file.text).not.toContain(sharer.backend.machine.homeFolder)
    expect(file.text).not.toContain(server.origin)
    const { api, backend, worldId, list, keys } = await catalogueScene(server)
    server.requests.length = 0
    expect(await api.catalogues.previewList(file)).toMatchObject({
      name: 'Home',
      game: '1.21.4',
      decisions: 3,
    })
    expect(server.requests).toEqual([])

    const opened = await api.catalogues.openList({ worldId, ...file })
    expect(states(opened)).toEqual(['Bags fetched', 'Crafter fetched', 'Heads fetched', 'Mine missing'])
    expect(opened.leftOut).toBe(1)
    expect(await list()).toEqual(['Bags 1.0 data+resource', 'Crafter 0.5.0 data', 'Heads 3.0 data off'])
    const [bags, crafter, heads] = await keys()
    const plan = planWorld(backend, await openWorld(backend, worldId))
    expect(setupOf(backend, worldId)).toMatchObject({
      packs: [{ pinned: true, repair: false }, { pinned: false, repair: true }, {}],
      choices: [{ choice: { use: 'pack', pack: bags }, basis: basisOf(plan, CLASH) }],
      rules: [{ winner: crafter, loser: heads }],
    })
    expect(Buffer.from(plan.outputs.data.get(CLASH)!.file.read()).toString()).toBe('say bags')
  })

  it('uses what the library has while offline, keeps the world’s own packs below, and can be undone', async () => {
    const { server, mine, file } = await sharedScene()
    const { api, backend, worldId, addByHand, list } = await catalogueScene(server, {
      PACKWRIGHT_OFFLINE: '1',
    })
    await addByHand(mine, { filename: 'Own 1.0.zip', bytes: await archive(dataPack('own', '1')) })
    const before = setupOf(backend, worldId)
    const opened = await api.catalogues.openList({ worldId, ...file })
    expect(opened.packs.map(({ failure, state }) => failure?.code ?? state)).toEqual([
      'offline',
      'offline',
      'offline',
      'in-library',
    ])
    expect(await list()).toEqual(['Own 1.0 data', 'Mine 1.0 data'])
    await api.catalogues.restoreSetup({ worldId, setup: opened.before })
    expect(setupOf(backend, worldId)).toEqual(before)
  })

  it('says when an author has swapped a file, and leaves a pinned pack in its version', async () => {
    const { server, bags, crafter, file } = await sharedScene()
    crafter.versions.length = 0
    await server.publish(crafter, '0.5.0', { data: dataPack('crafter', 'swapped') })
    const { api, worldId, add, keys, list } = await catalogueScene(server)
    await add(bags, bags.versions[0]!.id)
    await api.catalogues.install({
      worldId,
      releases: [{ project: bags.project, releaseId: bags.versions[1]!.id }],
    })
    await api.catalogues.setPinned({ worldId, key: (await keys())[0]!, pinned: true })
    expect(states(await api.catalogues.openList({ worldId, ...file })).slice(0, 2)).toEqual([
      'Bags pinned',
      'Crafter differs',
    ])
    expect((await list())[0]).toMatch(/^Bags 2\.0/)
  })
})

describe('reading a list', () => {
  const pack = { key: 'a', name: 'A', enabled: true, halves: [] }
  const list = { type: 'packwright-list', format: 1, name: 'Home', game: '1.21.4', packs: [pack] }
  const read = (text: string) => readList({ fileName: 'Home.packlist', text })
  const changed = (change: object) => JSON.stringify({ ...list, ...change }, null, 2)

  it('takes comments, CRLF and fields from later releases', () => {
    expect(read(`// From Sam\r\n${changed({ later: true }).replaceAll('\n', '\r\n')}`)).toEqual(
      read(changed({})),
    )
  })

  it.each([
    ['an empty file', '', 'not-a-list'],
    ['other JSON', '{"pack":{}}', 'not-a-list'],
    ['a huge file', changed({ name: 'x'.repeat(5_000_000) }), 'not-a-list'],
    ['half a file', changed({}).slice(0, 90), 'damaged-list'],
    ['a later format', changed({ format: 2, packs: 'anything' }), 'newer-list'],
    ['a key used twice', changed({ packs: [pack, pack] }), 'damaged-list'],
    ['a path as a project', changed({ packs: [{ ...pack, project: 'modrinth:../user' }] }), 'damaged-list'],
    [
      'a path as a hash',
      changed({ packs: [{ ...pack, halves: [{ content: '../x', sha512: [] }] }] }),
      'damaged-list',
    ],
  ])('refuses %s by name', (_title, text, code) => {
    expect(() => read(text)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining('Home.packlist') }),
    )
  })
})
