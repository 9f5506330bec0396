import { describe, expect, it } from 'vitest'
import { libraryProvider } from '#backend/library/provider.ts'
import { archive } from '#testing/archives.ts'
import { catalogueScene } from '#testing/catalogue-scene.ts'
import { dataPack, needs, resourcePack } from '#testing/catalogue-server.ts'

async function updateScene() {
  const scene = await catalogueScene()
  const { api, worldId } = scene
  const versions = () => api.catalogues.versions({ worldId })
  const check = () => api.catalogues.checkForUpdates({ worldId })
  async function offers() {
    await check()
    return (await versions()).map(({ update }) => update?.version)
  }
  async function updateAll() {
    await check()
    const wanted = (await versions()).flatMap(({ update }) => update ?? [])
    const { packs } = await api.catalogues.plan({ worldId, wanted })
    await api.catalogues.install({ worldId, releases: packs.filter(({ action }) => action !== 'keep') })
    return packs
  }
  async function goBack() {
    const { key, previous } = (await versions()).at(-1)!
    await api.catalogues.switchVersion({ worldId, key, packId: previous!.packId })
  }
  return { ...scene, versions, check, offers, updateAll, goBack }
}

describe('checking for updates', () => {
  it('recognises a hand-added pack by its hash, and names the packs that nobody knows', async () => {
    const { server, addByHand, check, versions, updateAll, list, keys } = await updateScene()
    const bags = server.add('modrinth', 'Bags')
    const { bytes, hashes } = (await server.publish(bags, '1.0')).files[0]!
    await server.publish(bags, '1.1', { data: dataPack('rewritten', '1.1'), changelog: 'Bigger bags' })
    await addByHand(
      { filename: 'download.zip', bytes },
      { filename: 'Mine 1.0.zip', bytes: await archive(dataPack('mine', '1')) },
    )
    const before = await keys()
    expect(await versions()).toHaveLength(2)
    expect(server.requests).toEqual([])

    expect(await check()).toEqual({ checked: 1, unknown: ['Mine'], failures: [] })
    expect(JSON.parse(server.requests[0]!.body)).toEqual({
      algorithm: 'sha512',
      hashes: [hashes.sha512, expect.any(String)],
    })
    expect(await updateAll()).toMatchObject([{ action: 'replace', changelog: 'Bigger bags' }])
    expect(await list()).toEqual(['Bags 1.1 data', 'Mine 1.0 data'])
    expect(await keys()).toEqual(before)
  })

  it('offers nothing that is older, for another game, a test version, a mod or the same file', async () => {
    const { server, add, offers } = await updateScene()
    const bags = server.add('modrinth', 'Bags')
    await server.publish(bags, '9.0')
    const installed = await server.publish(bags, '2.0')
    await add(bags, installed.id)
    await server.publish(bags, '1.9.1')
    await server.publish(bags, '2.1', { games: ['26.2'] })
    await server.publish(bags, '2.2', { channel: 'beta' })
    await server.publish(bags, '2.3', { loaders: ['fabric'], extension: 'jar' })
    await server.publish(bags, '2.0.1', { data: installed.files[0]!.bytes })
    expect(await offers()).toEqual([undefined])

    await server.publish(bags, '2.0.2')
    await server.publish(bags, '1.9.2')
    expect(await offers()).toEqual(['2.0.2'])
    bags.versions.splice(-2)
    expect(await offers()).toEqual([undefined])
  })

  it('offers the same number built for the world’s version, when the installed build is for another', async () => {
    const { server, add, offers } = await updateScene()
    const bags = server.add('modrinth', 'Bags')
    await server.publish(bags, '1.0')
    await add(
      bags,
      (await server.publish(bags, '1.0', { games: ['26.2'], data: dataPack('bags', 'late') })).id,
    )
    expect(await offers()).toEqual(['1.0'])
  })

  it('still checks Smithed while Modrinth is down, and asks Modrinth no more', async () => {
    const { server, add, check, versions } = await updateScene()
    for (const pack of [
      server.add('modrinth', 'A'),
      server.add('modrinth', 'B'),
      server.add('smithed', 'C'),
    ]) {
      await server.publish(pack, '1.9.0')
      await add(pack)
      await server.publish(pack, '1.10.0')
    }
    server.requests.length = 0
    server.fault(/modrinth/, 410)
    expect(await check()).toMatchObject({ checked: 1, failures: [{ code: 'catalogue-retired' }] })
    expect((await versions()).map(({ update }) => update?.version)).toEqual([undefined, undefined, '1.10.0'])
    expect(server.asked(/modrinth/)).toHaveLength(1)
  })

  it('names a pack that has been withdrawn', async () => {
    const { server, add, check } = await updateScene()
    const bags = server.add('modrinth', 'Bags')
    await server.publish(bags, '1.0')
    await add(bags)
    server.projects.length = 0
    expect(await check()).toEqual({ checked: 0, unknown: ['Bags'], failures: [] })
  })
})

describe('updating', () => {
  it('keeps place and switch, brings a new library, leaves other worlds alone, and can be taken back', async () => {
    const { server, api, worldId, otherId, add, updateAll, goBack, versions, list, keys } =
      await updateScene()
    const [bags, core] = [server.add('modrinth', 'Bags'), server.add('modrinth', 'Core')]
    await server.publish(bags, '1.0', { resources: resourcePack('bags', '1.0') })
    await add(bags)
    await add(bags, undefined, otherId)
    await api.worlds.setEnabled({ worldId, key: (await keys())[0]!, enabled: false })
    await server.publish(core, '1.0')
    await server.publish(bags, '2.0', { resources: resourcePack('bags', '2.0'), dependencies: [needs(core)] })

    await updateAll()
    expect(await list()).toEqual(['Core 1.0 data', 'Bags 2.0 data+resource off'])
    expect(await list(otherId)).toEqual(['Bags 1.0 data+resource'])
    expect((await versions())[1]).toMatchObject({ update: undefined, previous: { version: '1.0' } })
    server.stop()
    await goBack()
    expect(await list()).toEqual(['Core 1.0 data', 'Bags 1.0 data+resource off'])
    expect((await versions())[1]).toMatchObject({ update: { version: '2.0' }, previous: undefined })
  })

  it('treats a release that changes only the resource pack as a version of its own', async () => {
    const { server, backend, api, worldId, otherId, add, updateAll, goBack, list } = await updateScene()
    const bags = server.add('modrinth', 'Bags')
    const data = dataPack('bags', 'same')
    await server.publish(bags, '1.0', { data, resources: resourcePack('bags', 'old') })
    await add(bags)
    await add(bags, undefined, otherId)
    await server.publish(bags, '1.1', { data, resources: resourcePack('bags', 'new') })
    async function looks(id: string) {
      const [pack] = await api.worlds.packs({ worldId: id })
      const { resource } = libraryProvider.open(backend, pack!.source.id, undefined!)
      const text = Buffer.from(resource!.files.get('assets/bags/lang/en_us.json')!.read()).toString()
      return `${await list(id)} ${JSON.parse(text)['bags.version']}`
    }
    await updateAll()
    expect(await looks(worldId)).toBe('Bags 1.1 data+resource new')
    expect(await looks(otherId)).toBe('Bags 1.0 data+resource old')
    await goBack()
    expect(await looks(worldId)).toBe('Bags 1.0 data+resource old')
  })

  it('never moves a pinned pack, even for a pack that asks for a newer one', async () => {
    const { server, api, worldId, add, plan, list, keys } = await updateScene()
    const [bags, core] = [server.add('smithed', 'Bags'), server.add('smithed', 'Core')]
    for (const number of ['1.0.0', '2.0.0']) await server.publish(core, number)
    await server.publish(bags, '1.0.0', { dependencies: [{ id: 'core', version: '^2' }] })
    await add(core, '1.0.0')
    const pin = { worldId, key: (await keys())[0]! }
    await api.catalogues.setPinned({ ...pin, pinned: true })
    expect(await plan(bags)).toMatchObject({
      packs: [{ action: 'keep' }, {}],
      problems: [{ code: 'dependency-version' }],
    })
    const releases = [{ project: core.project, releaseId: '2.0.0' }]
    await expect(api.catalogues.install({ worldId, releases })).rejects.toMatchObject({
      cause: { code: 'pinned' },
    })

    await api.catalogues.setPinned({ ...pin, pinned: false })
    await add(bags)
    expect(await list()).toEqual(['Core 2.0.0 data', 'Bags 1.0.0 data'])
  })

  it('can go back from a version that was dropped in by hand', async () => {
    const { addByHand, goBack, list } = await updateScene()
    for (const number of ['1.0', '1.1']) {
      await addByHand({ filename: `Bags ${number}.zip`, bytes: await archive(dataPack('bags', number)) })
    }
    await goBack()
    expect(await list()).toEqual(['Bags 1.0 data'])
  })
})
