import fs from 'node:fs'
import { describe, expect, it } from 'vitest'
import { apiRouter } from '#backend/api/router.ts'
import { childrenOf } from '#backend/file-system.ts'
import { cancellation } from '#backend/jobs/messages.ts'
import { incomingFolder } from '#backend/library/store.ts'
import { archive, under } from '#testing/archives.ts'
import { catalogueScene } from '#testing/catalogue-scene.ts'
import { dataPack, needs, resourcePack } from '#testing/catalogue-server.ts'
import { describeWithData } from '#testing/real-data.ts'
import { publishedPackPath } from '#testing/shared-data.ts'

const codes = ({ problems }: { problems: { code: string }[] }) => problems.map(({ code }) => code)

describe('adding from Modrinth', () => {
  it('fetches the data pack, its resource pack and its library, and never the mod', async () => {
    const { server, plan, add, list } = await catalogueScene()
    const [bags, core] = [server.add('modrinth', 'Bags'), server.add('modrinth', 'Core')]
    await server.publish(core, '1.0')
    await server.publish(bags, '2.0', { resources: resourcePack('bags', '2.0'), dependencies: [needs(core)] })
    await server.publish(bags, '2.0+mod', { loaders: ['fabric'], extension: 'jar' })
    await server.publish(bags, '2.1+mod', { loaders: ['datapack', 'fabric'], extension: 'jar' })
    await server.publish(bags, '3.0-beta', { channel: 'beta' })
    await server.publish(bags, '4.0', { games: ['26.2'] })

    expect((await plan(bags)).packs).toMatchObject([
      { name: 'Core', action: 'add', neededBy: 'Bags' },
      { name: 'Bags', action: 'add', version: '2.0', kinds: ['data', 'resource'] },
    ])
    expect(server.asked(/^\/files/)).toEqual([])
    await add(bags)
    expect(await list()).toEqual(['Core 1.0 data', 'Bags 2.0 data+resource'])
    expect(server.asked(/jar$/)).toEqual([])
    expect((await plan(bags)).packs.map(({ action }) => action)).toEqual(['keep', 'keep'])
  })

  it('finds a resource pack that was published as a version of its own', async () => {
    const { server, add, list } = await catalogueScene()
    const bags = server.add('modrinth', 'Bags')
    await server.publish(bags, '1.0')
    for (const number of ['1.0', '1.1']) {
      await server.publish(bags, `${number}-rp`, {
        loaders: ['minecraft'],
        data: resourcePack('bags', number),
      })
    }
    await add(bags)
    expect(await list()).toEqual(['Bags 1.0 data+resource'])
    expect(server.asked(/-rp/).map(({ path }) => path)).toEqual([expect.stringContaining('1.0-rp')])
  })

  it('keeps both where the data pack has resources of its own beside its resource pack', async () => {
    const { server, add, list } = await catalogueScene()
    const bags = server.add('modrinth', 'Bags')
    for (const number of ['1.0', '1.1']) {
      const data = dataPack('bags', number, { 'assets/bags/lang/de_de.json': {} })
      await server.publish(bags, number, { data, resources: resourcePack('bags', number) })
    }
    for (const { id, number } of bags.versions) {
      await add(bags, id)
      expect(await list()).toEqual([`Bags ${number} data+resource`, `Bags resource pack ${number} resource`])
    }
  })

  it('adds every pack of a download that holds several', async () => {
    const { server, add, list } = await catalogueScene()
    const kit = server.add('modrinth', 'Kit')
    await server.publish(kit, '1.0', {
      data: { ...under('Axes', dataPack('axes', '1')), ...under('Bows', dataPack('bows', '1')) },
    })
    await add(kit)
    expect(await list()).toEqual([expect.stringMatching(/^Axes/), expect.stringMatching(/^Bows/)])
  })

  it('takes each pack of a dependency cycle once', async () => {
    const { server, add, list } = await catalogueScene()
    const [hen, egg] = [server.add('modrinth', 'Hen'), server.add('modrinth', 'Egg')]
    await server.publish(hen, '1.0', { dependencies: [needs(egg), needs(hen)] })
    await server.publish(egg, '1.0', { dependencies: [needs(hen)] })
    await add(hen)
    expect(await list()).toEqual(['Egg 1.0 data', 'Hen 1.0 data'])
  })

  it('tells missing, mod, optional, embedded and incompatible dependencies apart', async () => {
    const { server, plan, add } = await catalogueScene()
    const [bags, mod, extra, inside, rival] = ['Bags', 'Mod', 'Extra', 'Inside', 'Rival'].map((name) =>
      server.add('modrinth', name),
    )
    for (const pack of [extra!, inside!, rival!]) await server.publish(pack, '1.0')
    await server.publish(mod!, '1.0', { loaders: ['fabric'], extension: 'jar' })
    const byFile = {
      dependency_type: 'required',
      project_id: null,
      version_id: null,
      file_name: 'ItemIO_v1.4.zip',
    }
    const dependencies = [
      needs({ id: 'withdrawn' }),
      byFile,
      needs(mod!),
      needs(extra!, 'optional'),
      needs(inside!, 'embedded'),
    ]
    await server.publish(bags!, '1.0', { dependencies: [...dependencies, needs(rival!, 'incompatible')] })
    await add(rival!)
    const planned = await plan(bags!)
    expect(planned).toMatchObject({ packs: [{ name: 'Bags' }], extras: [{ name: 'Extra' }] })
    expect(codes(planned)).toEqual([
      'dependency-missing',
      'dependency-missing',
      'dependency-is-mod',
      'incompatible',
    ])
    expect(planned.problems[1]?.find).toBe('ItemIO')
  })

  it('follows a dependency that names only a version', async () => {
    const { server, plan } = await catalogueScene()
    const [bags, core] = [server.add('modrinth', 'Bags'), server.add('modrinth', 'Core')]
    const { id } = await server.publish(core, '1.0')
    await server.publish(core, '2.0')
    await server.publish(bags, '1.0', { dependencies: [{ dependency_type: 'required', version_id: id }] })
    expect((await plan(bags)).packs[0]).toMatchObject({ name: 'Core', version: '1.0' })
  })

  it('switches on a library that was added by hand, and does not fetch it again', async () => {
    const { server, api, worldId, add, addByHand, list, keys } = await catalogueScene()
    const [bags, core] = [server.add('modrinth', 'Bags'), server.add('modrinth', 'Core Library')]
    const { bytes } = (await server.publish(core, '1.0')).files[0]!
    await server.publish(core, '1.1')
    await server.publish(bags, '1.0', { dependencies: [needs(core)] })
    await addByHand({ filename: 'Renamed 1.0.zip', bytes })
    await api.worlds.setEnabled({ worldId, key: (await keys())[0]!, enabled: false })
    await add(bags)
    expect(await list()).toEqual(['Renamed 1.0 data', 'Bags 1.0 data'])
  })

  it('warns of a pack that has no version for the world, and of a project that is only a mod', async () => {
    const { server, plan } = await catalogueScene()
    const [old, mod] = [server.add('modrinth', 'Old'), server.add('modrinth', 'Mod')]
    await server.publish(old, '1.0', { games: ['1.20.4', '1.19'] })
    await server.publish(mod, '1.0', { loaders: ['fabric'], extension: 'jar' })
    expect((await plan(old)).problems).toMatchObject([
      { message: expect.stringContaining('made for 1.20.4') },
    ])
    expect(await plan(mod)).toMatchObject({ packs: [], problems: [{ code: 'no-pack' }] })
  })
})

describe('adding from Smithed', () => {
  it('says so when a download turns out to be another version of a pack that was added by hand', async () => {
    const { server, api, worldId, plan, addByHand, list } = await catalogueScene()
    const bags = server.add('smithed', 'Bags')
    await server.publish(bags, '1.0.0')
    await addByHand({ filename: 'Bags 2.0.zip', bytes: await archive(dataPack('bags', '2.0')) })
    const { problems } = await api.catalogues.install({ worldId, releases: (await plan(bags)).packs })
    expect(problems).toMatchObject([
      { message: expect.stringContaining('Bags 1.0.0 is another version of Bags 2.0') },
    ])
    expect(await list()).toEqual(['Bags 1.0.0 data'])
    expect(await api.catalogues.versions({ worldId })).toMatchObject([{ previous: { version: '2.0' } }])
  })

  it('knows a pack by both of its ids, so that a cycle ends', async () => {
    const { server, add, list } = await catalogueScene()
    const [hen, egg] = [server.add('smithed', 'Hen'), server.add('smithed', 'Egg')]
    await server.publish(hen, '1.0.0', {
      resources: resourcePack('hen', '1'),
      dependencies: [{ id: egg.id, version: '1.0.0' }],
    })
    await server.publish(egg, '1.0.0', { dependencies: [{ id: 'hen', version: '*' }] })
    await add(hen)
    expect(await list()).toEqual(['Egg 1.0.0 data', 'Hen 1.0.0 data+resource'])
  })

  it('takes the one version of a library that suits every pack, and reports what it lacks', async () => {
    const { server, plan } = await catalogueScene()
    const [top, middle, core] = ['Top', 'Middle', 'Core'].map((name) => server.add('smithed', name))
    for (const number of ['1.10.0', '2.0.0', '1.2.0', '1.9.0']) await server.publish(core!, number)
    await server.publish(middle!, '1.0.0', { dependencies: [{ id: 'core', version: '^1.2.0' }] })
    const dependencies = [
      { id: 'core', version: '>=1' },
      { id: 'middle', version: '0.5.0' },
      { id: 'crafter', version: '1' },
    ]
    await server.publish(top!, '1.0.0', { dependencies })
    const planned = await plan(top!)
    expect(planned.packs.map(({ name, version }) => `${name} ${version}`)).toEqual([
      'Core 1.10.0',
      'Middle 1.0.0',
      'Top 1.0.0',
    ])
    expect(planned.problems).toMatchObject([
      { code: 'dependency-version' },
      { code: 'dependency-missing', find: 'Crafter' },
    ])
  })

  it('passes over a version with empty addresses, and refuses one that is not HTTPS', async () => {
    const { server, add, list } = await catalogueScene()
    const bags = server.add('smithed', 'Bags')
    ;(await server.publish(bags, '1.0.0')).files[0]!.url = 'file:///bags.zip'
    ;(await server.publish(bags, '2.0.0')).files[0]!.url = ''
    await expect(add(bags)).rejects.toMatchObject({
      cause: { code: 'address-refused', message: expect.stringContaining('Bags 1.0.0') },
    })
    expect(await list()).toEqual([])
  })
})

describe('a download that goes wrong', () => {
  async function failingScene(catalogue: 'modrinth' | 'smithed' = 'modrinth') {
    const scene = await catalogueScene()
    const [bags, core] = [scene.server.add(catalogue, 'Bags'), scene.server.add(catalogue, 'Core')]
    await scene.server.publish(core, '1.0')
    const dependencies = [catalogue === 'modrinth' ? needs(core) : { id: 'core', version: '*' }]
    const { files } = await scene.server.publish(bags, '1.0', {
      resources: resourcePack('bags', '1'),
      dependencies,
    })
    const expectNothingChanged = async () => {
      expect(await scene.list()).toEqual([])
      expect((await scene.api.worlds.availablePacks()).map(({ card }) => card.name)).toEqual(['Core'])
      expect(childrenOf(incomingFolder(scene.backend))).toEqual([])
    }
    return { ...scene, bags, bytes: files[1]!.bytes, expectNothingChanged }
  }

  it.each(['modrinth', 'smithed'] as const)(
    'is tried again when it is cut off, three times at most (%s)',
    async (catalogue) => {
      const { server, bags, bytes, add, list, expectNothingChanged } = await failingScene(catalogue)
      server.fault(
        /looks/,
        (response) =>
          response
            .writeHead(200, { 'content-length': bytes.length })
            .write(bytes.subarray(0, 50), () => response.destroy()),
        4,
      )
      await expect(add(bags)).rejects.toMatchObject({ cause: { code: 'cut-off' } })
      expect(server.asked(/looks/)).toHaveLength(3)
      await expectNothingChanged()
      await add(bags)
      expect(await list()).toEqual(['Core 1.0 data', 'Bags 1.0 data+resource'])
    },
  )

  it.each([
    ['wrong-hash', (bytes: Buffer) => Buffer.alloc(bytes.length)],
    ['cut-off', (bytes: Buffer) => bytes.subarray(1)],
    ['too-large', (bytes: Buffer) => Buffer.concat([bytes, bytes])],
  ])('is thrown away as %s, and the list stays as it was', async (code, spoil) => {
    const { server, bags, bytes, add, expectNothingChanged } = await failingScene()
    server.fault(/looks/, (response) => response.end(spoil(bytes)))
    await expect(add(bags)).rejects.toMatchObject({
      cause: { code, message: expect.stringContaining('bags-1.0-looks.zip') },
    })
    await expectNothingChanged()
  })

  it('is refused by the import when an author’s link gives a web page', async () => {
    const { server, bags, add, expectNothingChanged } = await failingScene('smithed')
    server.fault(/bags-1\.0\.zip/, (response) => response.end('<!doctype html><html>Wait 5 seconds</html>'))
    await expect(add(bags)).rejects.toThrow(/Bags 1\.0\.zip/)
    await expectNothingChanged()
  })

  it('can be cancelled halfway', async () => {
    const { server, backend, worldId, bags, plan, expectNothingChanged } = await failingScene()
    const controller = new AbortController()
    server.fault(/looks/, (response) => response.write('PK'))
    const report = ({ step, done }: { step: string; done?: number }) => {
      if (step.includes('looks') && done && server.asked(/looks/).length > 0) controller.abort(cancellation())
    }
    const api = apiRouter.createCaller({ backend, job: { signal: controller.signal, report } })
    const installing = api.catalogues.install({ worldId, releases: (await plan(bags)).packs })
    await expect(installing).rejects.toMatchObject({ cause: { code: 'cancelled' } })
    await expectNothingChanged()
  })
})

describeWithData('published packs', () => {
  it('SimplEnergy updates over one resource pack, and goes back', async () => {
    const { server, api, worldId, add, list } = await catalogueScene()
    const read = (name: string) => fs.readFileSync(publishedPackPath(name))
    const project = server.add('modrinth', 'SimplEnergy')
    const resources = read('simplenergy-rp')
    const first = await server.publish(project, '2.0.16', { data: read('simplenergy-26.1-dp'), resources })
    await server.publish(project, '2.0.17', { data: read('simplenergy-26.2-dp'), resources })
    await add(project, first.id)
    await add(project)
    expect(await list()).toEqual(['SimplEnergy 2.0.17 data+resource'])
    const [pack] = await api.catalogues.versions({ worldId })
    await api.catalogues.switchVersion({ worldId, key: pack!.key, packId: pack!.previous!.packId })
    expect(await list()).toEqual(['SimplEnergy 2.0.16 data+resource'])
  })
})
