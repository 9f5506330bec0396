import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { describe, expect, it } from 'vitest'
import { cancellation } from '#backend/jobs/messages.ts'
import { addPacks } from '#backend/worlds/add-packs.ts'
import { listedPacks } from '#backend/worlds/pack-list.ts'
import { rememberWorld } from '#backend/worlds/world.ts'
import { openZip } from '#backend/zip/read.ts'
import { LATEST_RELEASE } from '#shared/game/versions.ts'
import { readText } from '#shared/pack/files.ts'
import { UNWATCHED, type Progress } from '#shared/progress.ts'
import { archive, download, under } from '#testing/archives.ts'
import { testApi, testBackend } from '#testing/backend.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import type { Contents } from '#testing/packs.ts'
import { describeWithData } from '#testing/real-data.ts'
import { publishedPackPath, sharedPath } from '#testing/shared-data.ts'
import { importPaths, type ImportInput } from './import-paths.ts'
import { libraryProvider } from './provider.ts'
import { allRecords } from './records.ts'
import { incomingFolder, storedPath, storeFolder } from './store.ts'

const MARK = { data: 'data/sky/function/load.mcfunction', resource: 'assets/sky/lang/en_us.json' }
const meta = (description: string, id?: string) => ({
  'pack.mcmeta': { ...(id && { id }), pack: { pack_format: 48, description } },
})
const data = (version: string) => ({ ...meta(`Sky ${version}`), [MARK.data]: `"${version}"` })
const looks = (version: string) => ({ ...meta(`Sky ${version}`), [MARK.resource]: `"${version}"` })

function library() {
  const backend = testBackend()
  const api = testApi(backend).library
  const worldId = rememberWorld(backend, { folder: tempFolder(), launcher: '' }, undefined)
  const run = async (...inputs: (string | ImportInput)[]) =>
    (await importPaths(backend, inputs, UNWATCHED)).inputs
  /** The versions of the data and the resource half that an id opens. */
  const opens = (id: string) => {
    const pack = libraryProvider.open(backend, id, LATEST_RELEASE)
    return (['data', 'resource'] as const).map(
      (kind) => pack[kind] && JSON.parse(readText(pack[kind].files.get(MARK[kind])!)),
    )
  }
  return {
    backend,
    api,
    worldId,
    run,
    opens,
    add: async (name: string, contents: Contents) =>
      (await run(await download(name, contents)))[0]!.packs[0]!,
    entries: () => libraryProvider.cards(backend).map(({ id }) => opens(id)),
    families: () => new Set(libraryProvider.cards(backend).map(({ family }) => family)).size,
    list: (...ids: string[]) =>
      addPacks(
        backend,
        worldId,
        ids.map((id) => ({ type: 'library', id })),
      ),
    inWorld: () => listedPacks(backend, worldId).map(({ source }) => opens(source.id)),
  }
}

describe('importing', () => {
  it('keeps the same content once, whatever it came in, and remembers each download', async () => {
    const { backend, run, entries } = library()
    const zip = await download('sky.zip', data('1.0'))
    const inputs = await run(
      zip,
      await download('other name.zip', under('x', data('1.0'))),
      writeFolder(tempFolder(), data('1.0')),
      zip,
    )
    expect(inputs.map(({ packs }) => packs[0]!.outcome)).toEqual(['new', 'known', 'known', 'known'])
    expect(entries()).toEqual([['1.0', undefined]])
    expect(fs.readdirSync(storeFolder(backend)).filter((name) => name.endsWith('.zip'))).toHaveLength(1)
    const digest = (name: string) => createHash(name).update(fs.readFileSync(zip)).digest('hex')
    const downloads = allRecords(backend).flatMap((record) =>
      record.downloads.flatMap(({ sha1, sha512 }) => (sha512 ? { sha1, sha512 } : [])),
    )
    expect(downloads).toHaveLength(2)
    expect(downloads).toContainEqual({ sha1: digest('sha1'), sha512: digest('sha512') })
  })

  it('goes on past a bad file, reports in order and leaves nothing behind', async () => {
    const { backend, run } = library()
    const inputs = await run(
      await download('a.zip', Buffer.from('<html>')),
      '/no/such.zip',
      await download('sky.zip', data('1.0')),
    )
    expect(inputs.map(({ fileName, refusal, packs }) => [fileName, refusal?.code, packs.length])).toEqual([
      ['a.zip', 'web-page', 0],
      ['such.zip', 'not-found', 0],
      ['sky.zip', undefined, 1],
    ])
    expect(fs.readdirSync(incomingFolder(backend))).toEqual([])
  })

  it('no longer needs the download, and gives the same files object each time', async () => {
    const { backend, run, opens } = library()
    const zip = await download('sky.zip', data('1.0'))
    const { id } = (await run(zip))[0]!.packs[0]!.card
    fs.rmSync(zip)
    expect(opens(id)).toEqual(['1.0', undefined])
    const files = () => libraryProvider.open(backend, id, LATEST_RELEASE).data!.files
    expect(files()).toBe(files())
  })

  it('reports progress that never goes back, and stops when cancelled', async () => {
    const { backend, entries } = library()
    const paths = [await download('sky.zip', data('1.0')), await download('sky.zip', data('2.0'))]
    const seen: number[] = []
    const report = ({ done = 0 }: Progress) => {
      if (done >= 1) throw cancellation()
      seen.push(done)
    }
    await expect(importPaths(backend, paths, { ...UNWATCHED, report })).rejects.toThrow('Cancelled')
    expect(seen).toEqual(seen.toSorted())
    expect(entries()).toEqual([['1.0', undefined]])
  })

  it('replaces a damaged stored copy when the download is added again', async () => {
    const { backend, add, opens } = library()
    const { id } = (await add('sky.zip', data('1.0'))).card
    fs.truncateSync(storedPath(backend, id, 'zip'), 40)
    expect(() => opens(id)).toThrow('copy of Sky is missing or damaged')
    await add('sky.zip', data('1.0'))
    expect(opens(id)).toEqual(['1.0', undefined])
  })

  it('takes a caller’s name and version, and its word that two downloads are one project', async () => {
    const { run, families } = library()
    const unlike = { ...meta('Rewritten'), 'data/other/function/a.mcfunction': '' }
    const [first] = await run({
      path: await download('a.zip', data('x')),
      name: 'Sky High',
      version: '1',
      project: 'shop:1',
    })
    const [second] = await run({ path: await download('b.zip', unlike), version: '2', project: 'shop:1' })
    expect(first!.packs[0]!.card).toMatchObject({ name: 'Sky High', version: '1' })
    expect(second!.packs[0]).toMatchObject({ outcome: 'newer', card: { name: 'Sky High' } })
    await run({ path: await download('a.zip', data('y')), project: 'shop:2' })
    expect(families()).toBe(2)
  })

  it('adds what was dropped to a world, but only offers the packs of a zipped world', async () => {
    const { api, worldId, inWorld } = library()
    const map = await download('map.zip', {
      'level.dat': 'x',
      'datapacks/sky.zip': await archive(data('1.0')),
    })
    expect((await api.import({ paths: [map], worldId })).inputs[0]).toMatchObject({
      isWorld: true,
      packs: [{ outcome: 'new' }],
    })
    expect(inWorld()).toEqual([])
    await api.import({ paths: [await download('sky.zip', data('1.0'))], worldId })
    const { world } = await api.import({ paths: [await download('sky.zip', data('2.0'))], worldId })
    expect([inWorld(), world!.replacingIds.length]).toEqual([[['2.0', undefined]], 1])
  })
})

describe('versions', () => {
  it('are recognised as newer or older', async () => {
    const { add, api } = library()
    await add('Sky v2.0.9.zip', data('2.0.9'))
    expect(await add('sky-2.0.17.zip', data('2.0.17'))).toMatchObject({
      outcome: 'newer',
      otherVersion: '2.0.9',
    })
    expect(await add('sky.zip', data('1.0'))).toMatchObject({ outcome: 'older', otherVersion: '2.0.17' })
    expect(await api.list()).toMatchObject([{ name: 'Sky', version: '2.0.17', versionCount: 3 }])
  })

  const functions = (namespace: string, names: string) =>
    Object.fromEntries([...names].map((name) => [`data/${namespace}/function/${name}.mcfunction`, '']))
  const zombie = (item: string) => ({ 'data/minecraft/loot_table/entities/zombie.json': { item } })
  const unrelated: [string, string, Contents, string, Contents][] = [
    [
      'a file name',
      'Trees.zip',
      { ...meta('A'), ...functions('a', 'x') },
      'Trees.zip',
      { ...meta('B'), ...functions('b', 'x') },
    ],
    [
      'a file name and the game file they change',
      'Loot.zip',
      { ...meta('A'), ...zombie('a') },
      'Loot.zip',
      { ...meta('B'), ...zombie('b') },
    ],
    [
      'a nameless file and a description',
      'pack.zip',
      { ...meta('Mine'), ...zombie('a') },
      'pack.zip',
      { ...meta('Mine'), ...zombie('b') },
    ],
    [
      'an author’s namespace and description',
      'Graves.zip',
      { ...meta('By Ana'), ...functions('ana', 'abcdef') },
      'Homes.zip',
      { ...meta('By Ana'), ...functions('ana', 'abwxyz') },
    ],
    [
      'a template',
      'One.zip',
      { ...meta('Example', 'example'), ...functions('example', 'ab') },
      'Two.zip',
      { ...meta('Example', 'example'), ...functions('example', 'abc') },
    ],
    [
      'everything but their ids',
      'Sky.zip',
      { ...meta('Sky', 'one'), ...functions('a', 'x') },
      'Sky.zip',
      { ...meta('Sky', 'two'), ...functions('a', 'x') },
    ],
  ]
  it.each(unrelated)('are not packs that merely share %s', async (_, nameA, a, nameB, b) => {
    const { add, families } = library()
    await add(nameA, a)
    expect([(await add(nameB, b)).outcome, families()]).toEqual(['new', 2])
  })

  it('are recognised by their content when the file was renamed', async () => {
    const { add } = library()
    await add('Graves.zip', { ...meta('Keeps your things v1.0'), ...functions('g', 'abcdef') })
    expect(
      (await add('download.zip', { ...meta('Keeps your things v1.1'), ...functions('g', 'abcdefg') }))
        .outcome,
    ).toBe('newer')
  })

  it('share the name that the user gave', async () => {
    const { add, api, backend } = library()
    await api.rename({ id: (await add('sky.zip', data('1.0'))).card.id, name: ' Heaven ' })
    await add('sky.zip', data('2.0'))
    expect(libraryProvider.cards(backend).map(({ name }) => name)).toEqual(['Heaven', 'Heaven'])
  })

  it('can be parted by hand, so that a world holds both', async () => {
    const { add, api, list, inWorld } = library()
    const [one, two] = [(await add('sky.zip', data('1.0'))).card, (await add('sky.zip', data('2.0'))).card]
    list(one.id)
    await api.separate({ id: one.id })
    list(two.id, one.id)
    expect(inWorld().map(([version]) => version)).toEqual(['1.0', '2.0'])
  })
})

describe('halves', () => {
  const arrivals = { d1: data('1.0'), r1: looks('1.0'), d2: data('2.0'), r2: looks('2.0') }
  const orders = (names: string[]): string[][] =>
    names.length < 2
      ? [names]
      : names.flatMap((name) =>
          orders(names.filter((other) => other !== name)).map((rest) => [name, ...rest]),
        )

  it('find each other version by version, in every order of separate imports', async () => {
    for (const order of orders(Object.keys(arrivals))) {
      const { add, entries, families, opens } = library()
      const ids = []
      for (const name of order) ids.push((await add('sky.zip', arrivals[name as 'd1'])).halfIds[0]!)
      expect([entries(), families()], order.join()).toEqual([
        [
          ['2.0', '2.0'],
          ['1.0', '1.0'],
        ],
        1,
      ])
      expect(ids.map(opens)).toEqual(order.map((name) => [`${name[1]}.0`, `${name[1]}.0`]))
    }
  })

  it('given together are one pack, even when the library has a better match', async () => {
    const { add, run, opens } = library()
    await add('sky.zip', data('1.0'))
    const inputs = await run(
      await download('sky-rp.zip', looks('1.0')),
      await download('sky-dp.zip', data('2.0')),
    )
    expect(inputs.map(({ packs }) => opens(packs[0]!.card.id))).toEqual([
      ['2.0', '1.0'],
      ['2.0', '1.0'],
    ])
    expect(inputs[0]!.packs[0]!.card.id).toBe(inputs[1]!.packs[0]!.card.id)
  })

  it('stay a pair in a world when only the resource pack is updated', async () => {
    const { add, list, inWorld } = library()
    await add('sky.zip', looks('1.0'))
    list((await add('sky.zip', data('1.0'))).card.id)
    const { card } = await add('sky.zip', looks('2.0'))
    expect(inWorld()).toEqual([['1.0', '1.0']])
    list(card.id)
    expect(inWorld()).toEqual([['1.0', '2.0']])
  })

  it('do not make one family of two packs that ship the same resource pack', async () => {
    const { add, list, inWorld } = library()
    const bundle = (id: string) => ({
      ...under('a', { ...data(id), ...meta(id, id) }),
      ...under('b', looks('shared')),
    })
    list((await add('one.zip', bundle('one'))).card.id, (await add('two.zip', bundle('two'))).card.id)
    expect(inWorld()).toEqual([
      ['one', 'shared'],
      ['two', 'shared'],
    ])
  })

  it('can be paired and unpaired by hand, and a world loses neither', async () => {
    const { add, api, list, inWorld, entries, families } = library()
    const [dp, rp] = [
      (await add('moon.zip', { ...data('d'), ...meta('Moon') })).card,
      (await add('sun.zip', looks('r'))).card,
    ]
    list(rp.id, dp.id)
    expect((await api.pairingChoices({ id: dp.id })).map(({ id }) => id)).toEqual([rp.id])
    await api.pair({ id: rp.id, otherId: dp.id })
    expect([entries(), inWorld()]).toEqual([[['d', 'r']], [['d', 'r']]])

    await api.unpair({ id: dp.id })
    await add('sun.zip', looks('r'))
    list(rp.id)
    expect([families(), inWorld()]).toEqual([
      2,
      [
        ['d', undefined],
        [undefined, 'r'],
      ],
    ])
    await expect(api.pair({ id: dp.id, otherId: dp.id })).rejects.toThrow('cannot be paired')
  })
})

describe('removing', () => {
  it('names the worlds that use a pack, takes it out of them, and can be undone', async () => {
    const { add, api, list, inWorld, entries, worldId, backend } = library()
    const rp = (await add('sky.zip', looks('1.0'))).card
    list(rp.id, (await add('moon.zip', { ...data('moon'), ...meta('Moon', 'moon') })).card.id)
    const { id } = (await add('sky.zip', data('1.0'))).card
    const before = listedPacks(backend, worldId)
    expect((await api.details({ id })).worlds).toMatchObject([{ id: worldId }])

    const { token } = await api.remove({ id })
    expect([entries(), inWorld()]).toEqual([[['moon', undefined]], [['moon', undefined]]])
    expect(fs.readdirSync(storeFolder(backend))).toHaveLength(2)

    await api.restore({ token })
    expect([listedPacks(backend, worldId), inWorld()[0]]).toEqual([before, ['1.0', '1.0']])
    await expect(api.restore({ token })).rejects.toThrow('no longer')
  })

  it('keeps a half that another version needs', async () => {
    const { add, api, list, inWorld, entries } = library()
    await add('sky.zip', looks('1.0'))
    const old = (await add('sky.zip', data('1.0'))).card
    list((await add('sky.zip', data('2.0'))).card.id)
    const { token } = await api.remove({ id: old.id })
    expect([entries(), inWorld()]).toEqual([[['2.0', '1.0']], [['2.0', '1.0']]])
    await api.restore({ token })
    expect(entries()).toEqual([
      ['2.0', '1.0'],
      ['1.0', '1.0'],
    ])
  })
})

describeWithData('the published packs', () => {
  it('all import unchanged, paired and sorted into versions', async () => {
    const { backend, api, run } = library()
    const names = fs
      .readdirSync(sharedPath('data/packs'))
      .flatMap((name) => /^(.*)\.zip$/.exec(name)?.[1] ?? [])
    const inputs = await run(...names.map(publishedPackPath))
    expect(inputs.map(({ refusal, packs }) => [refusal, packs.length, packs[0]?.mends])).toEqual(
      Array(17).fill([undefined, 1, []]),
    )

    const listing = (file: string) =>
      [...openZip(file).files].map(([name, { crc32 }]) => `${name} ${crc32}`).sort()
    for (const { path, packs } of inputs)
      expect(listing(storedPath(backend, packs[0]!.halfIds[0]!, 'zip'))).toEqual(listing(path))

    const rows = await api.list()
    expect(
      rows.map(({ name, kinds, versionCount }) => `${name}: ${kinds.join('+')} ×${versionCount}`).sort(),
    ).toEqual([
      'BACAP Enhanced Discoveries: data ×1',
      'Bacap Ed Hardcore: data ×1',
      'Bacap Ed Language: resource ×1',
      'Datapack Utilities: data ×1',
      'Mechanization: data ×1',
      'Mob Heads: data ×1',
      'Racoonia Core: data ×1',
      'SimplEnergy: data+resource ×3',
      'Skyvoid Additions: data ×1',
      'Skyvoid Standard SkyBlock: data ×1',
      'SpellCrafter: data+resource ×1',
      'Stardust Fragment: data+resource ×1',
    ])
    expect(rows.find(({ name }) => name === 'SimplEnergy')).toMatchObject({
      version: '2.0.27',
      gameVersions: '26.2 and later',
    })
  }, 60_000)
})
