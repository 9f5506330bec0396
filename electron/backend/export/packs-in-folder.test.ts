import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { listedPacks } from '#backend/worlds/pack-list.ts'
import { planWorld } from '#backend/worlds/plan-world.ts'
import { openWorld } from '#backend/worlds/world.ts'
import { zipBytes } from '#backend/zip/write.ts'
import {
  exportScene,
  greeting,
  packContents,
  packZip,
  TERRAIN,
  type ExportScene,
} from '#testing/export-scene.ts'
import { writeFolder } from '#testing/folders.ts'
import { filesOf } from '#testing/packs.ts'
import { levelOf, play, setPackLists, snapshot, textsIn } from '#testing/played-worlds.ts'
import { exportToWorld } from './export-world.ts'
import { OUR_PACK_ID as OURS } from './layout.ts'
import { arrange, loadOrder, replay, reversed } from './load-order.ts'

async function worldWith(names: string[], enabled: string[], disabled: string[] = []) {
  const contents = Object.fromEntries(
    names.map((name) => [`datapacks/${name}.zip`, packZip(name, greeting(name.toLowerCase()))]),
  )
  const scene = await exportScene({ contents })
  const ids = (list: string[]) => list.map((name) => `file/${name}.zip`)
  await setPackLists(scene.folder, ['vanilla', ...ids(enabled)], ids(disabled))
  return scene
}

async function places({ backend, id }: ExportScene) {
  return planWorld(backend, await openWorld(backend, id)).packs.map(({ name, place }) => `${name} ${place}`)
}

const lists = async ({ folder }: ExportScene) => (await levelOf(folder)).DataPacks

test('packs in the folder take part in the plan where the game loads them', async () => {
  const scene = await worldWith(['Low', 'High', 'Off', 'New'], ['Low', 'packwright', 'High'], ['Off'])
  await scene.list({ Mine: greeting('mine') })
  expect(await places(scene)).toEqual(['Low below', 'Mine merged', 'High above', 'New above'])
  const { packs } = await scene.api.folder(scene.world)
  expect(packs.map(({ title, state }) => `${title} ${state}`)).toEqual([
    'New above',
    'High above',
    'Low below',
    'Off off',
  ])

  await scene.api.keepOnTop({ ...scene.world, onTop: true })
  expect(await places(scene)).toEqual(['Low below', 'High below', 'New below', 'Mine merged'])
  await exportToWorld(scene.backend, scene.id)
  expect((await lists(scene)).Enabled).toEqual([
    'vanilla',
    'file/Low.zip',
    'file/High.zip',
    'file/New.zip',
    OURS,
  ])
})

test('a pack in the folder shows its icon', async () => {
  const contents = { 'datapacks/One.zip': packZip('One', { ...greeting('one'), 'pack.png': 'PNG' }) }
  const { api, world } = await exportScene({ contents })
  expect((await api.folder(world)).packs).toMatchObject([{ iconUrl: 'data:image/png;base64,UE5H' }])
})

describe('managing a pack', () => {
  test('merges it, switches the original off, and gives it back at its old place', async () => {
    const scene = await worldWith(['One', 'Two', 'Three'], ['Two', 'One', 'Three'])
    const original = await lists(scene)
    const files = snapshot(scene.at('datapacks'))
    for (const name of ['One.zip', 'Two.zip']) await scene.api.adopt({ ...scene.world, names: [name] })
    expect(await places(scene)).toEqual(['Two merged', 'One merged', 'Three above'])

    await exportToWorld(scene.backend, scene.id)
    expect(await lists(scene)).toEqual({
      Enabled: ['vanilla', OURS, 'file/Three.zip'],
      Disabled: ['file/Two.zip', 'file/One.zip'],
    })
    expect(snapshot(scene.at('datapacks'))).toMatchObject(files)
    await play(scene.folder)

    for (const name of ['One.zip', 'Two.zip']) await scene.api.release({ ...scene.world, name })
    await exportToWorld(scene.backend, scene.id)
    await play(scene.folder)
    expect(await lists(scene)).toEqual(original)
    expect(snapshot(scene.at('datapacks'))).toEqual(files)
  })

  test('is reversed by removing Packwright', async () => {
    const scene = await worldWith(['One'], ['One'])
    await scene.api.adopt({ ...scene.world, names: ['One.zip'] })
    await exportToWorld(scene.backend, scene.id)
    await scene.api.remove(scene.world)
    await play(scene.folder)
    expect(await lists(scene)).toEqual({ Enabled: ['vanilla', 'file/One.zip'], Disabled: [] })
  })

  test('that is off leaves it off, in the list and afterwards', async () => {
    const scene = await worldWith(['One'], [], ['One'])
    await scene.api.adopt({ ...scene.world, names: ['One.zip'] })
    expect(listedPacks(scene.backend, scene.id)).toMatchObject([{ enabled: false }])
    await scene.api.release({ ...scene.world, name: 'One.zip' })
    expect(await exportToWorld(scene.backend, scene.id)).toMatchObject({ changed: false })
  })

  test('with terrain is not one-way, since the world loads the same as before', async () => {
    const scene = await exportScene()
    writeFolder(scene.at('datapacks/Hills'), packContents('Hills', TERRAIN))
    await scene.api.adopt({ ...scene.world, names: ['Hills'] })
    expect(await exportToWorld(scene.backend, scene.id)).toMatchObject({ editedLevelDat: true, oneWay: [] })
  })

  test('mends one that the game ignores, and reports one that is past mending', async () => {
    const wrapped = Object.entries(packContents('Wrapped', greeting('wrapped'))).map(([name, file]) => [
      `inner/${name}`,
      file,
    ])
    const contents = {
      'datapacks/Wrapped.zip': zipBytes(filesOf(Object.fromEntries(wrapped))),
      'datapacks/Torn.zip': 'PK',
    }
    const scene = await exportScene({ contents })
    expect((await scene.api.folder(scene.world)).packs).toMatchObject([
      { state: 'ignored' },
      { state: 'ignored' },
    ])
    const result = await scene.api.adopt({
      ...scene.world,
      names: ['Torn.zip', 'Wrapped.zip', '../level.dat'],
    })
    expect(result).toMatchObject({ adopted: 1, refusals: [{ message: expect.stringContaining('Torn.zip') }] })
    await exportToWorld(scene.backend, scene.id)
    expect(textsIn(scene.at('datapacks/packwright.zip'))).toMatchObject(greeting('wrapped'))
  })
})

describe('no pack is loaded twice', () => {
  test.each([
    ['the same pack under another name', 'download (3).zip', greeting('alpha')],
    ['an older version', 'Alpha v1.0.zip', { 'data/alpha/function/hello.mcfunction': 'say of old' }],
  ])(
    'when the folder holds %s, and it comes back on when the listed one goes',
    async (_what, name, files) => {
      const scene = await exportScene({ contents: { [`datapacks/${name}`]: packZip('Alpha', files) } })
      await scene.list({ Alpha: greeting('alpha') })
      expect((await exportToWorld(scene.backend, scene.id)).changes).toContain(
        `Switched off the world’s own ${name}`,
      )
      expect((await lists(scene)).Disabled).toEqual([`file/${name}`])

      await scene.list({ Beta: greeting('beta') })
      await exportToWorld(scene.backend, scene.id)
      expect((await lists(scene)).Disabled).toEqual([])
    },
  )

  test('but a different pack that changes the same file stays on', async () => {
    const drops = (item: string) => ({ 'data/minecraft/tags/item/planks.json': { values: [item] } })
    const scene = await exportScene({ contents: { 'datapacks/Other.zip': packZip('Other', drops('stone')) } })
    await scene.list({ Mine: drops('dirt') })
    expect(await exportToWorld(scene.backend, scene.id)).toMatchObject({ editedLevelDat: false })
  })

  test('when the folder holds an earlier merge under another name', async () => {
    const scene = await exportScene()
    const both = { Alpha: greeting('alpha'), Beta: greeting('beta') }
    await scene.list(both)
    const [zip] = (await scene.api.saveZips(scene.world)).zips
    const saved = fs.readFileSync(
      path.join(scene.backend.home, 'saved-zips', `${zip!.url.split('/').at(-2)}.zip`),
    )
    writeFolder(scene.folder, { 'datapacks/packwright (1).zip': saved })

    await scene.list({ Alpha: both.Alpha })
    expect(await scene.api.run(scene.world)).toMatchObject({ blockers: [{ code: 'loaded-twice' }] })
    await scene.list(both)
    await exportToWorld(scene.backend, scene.id)
    expect((await lists(scene)).Disabled).toEqual(['file/packwright (1).zip'])
  })
})

describe('a merged pack that was there before the list', () => {
  const BOTH = { Alpha: greeting('alpha'), Beta: greeting('beta') }

  test.each([
    ['one by one in a world that was copied', true, 3],
    ['whole in a world from another computer', false, 2],
  ])('holds the export, and its packs are kept %s', async (_how, inLibrary, listed) => {
    const author = await exportScene()
    await author.list(BOTH)
    await exportToWorld(author.backend, author.id)
    const merged = 'datapacks/packwright.zip'
    const scene = await exportScene({ contents: { [merged]: fs.readFileSync(author.at(merged)) } })
    if (inLibrary) await scene.list(BOTH)
    await scene.list({ Gamma: greeting('gamma') })
    expect(await scene.api.run(scene.world)).toMatchObject({
      blockers: [{ message: expect.stringContaining('Alpha and Beta') }],
    })

    await scene.api.keepEarlierMerge(scene.world)
    expect(listedPacks(scene.backend, scene.id)).toHaveLength(listed)
    await exportToWorld(scene.backend, scene.id)
    expect(textsIn(scene.at(merged))).toMatchObject({ ...BOTH.Alpha, ...BOTH.Beta, ...greeting('gamma') })
  })
})

describe('for any lists in level.dat', () => {
  const present = ['file/A', 'file/b', 'file/z']
  const situation = fc
    .record({
      listed: fc.shuffledSubarray([...present, OURS, 'fabric', 'file/gone']),
      cut: fc.nat(6),
      vanillaAt: fc.nat(2),
      takenOver: fc.subarray(present),
      onTop: fc.boolean(),
    })
    .map(({ listed, cut, vanillaAt, ...wishes }) => ({
      before: {
        enabled: listed.slice(0, cut).toSpliced(vanillaAt, 0, 'vanilla'),
        disabled: listed.slice(cut),
      },
      wishes: { ...wishes, present, switchedOff: [], hasDataPack: true },
    }))

  test('the merged pack ends up on, what it takes over off, and the rest in their old order', () => {
    fc.assert(
      fc.property(situation, ({ before, wishes }) => {
        const { lists: after, switchedOff } = arrange(before, wishes)
        const order = loadOrder(after, [...present, OURS])
        const others = loadOrder(before, present).filter(
          (id) => id !== OURS && !wishes.takenOver.includes(id),
        )
        expect(order.filter((id) => id !== OURS)).toEqual(others)
        expect(order.indexOf(OURS)).toBeGreaterThan(order.indexOf('vanilla'))
        if (wishes.onTop)
          expect(order.slice(order.indexOf(OURS)).filter((id) => present.includes(id))).toEqual([])
        expect(arrange(after, { ...wishes, switchedOff }).change).toBeUndefined()
      }),
      { numRuns: 500 },
    )
  })

  test('reversing the change gives the old lists', () => {
    fc.assert(
      fc.property(situation, ({ before, wishes }) => {
        const { lists: after, change } = arrange(before, wishes)
        const back = (change && replay(reversed(change), after)?.after) ?? after
        expect([back.enabled, back.disabled.toSorted()]).toEqual([before.enabled, before.disabled.toSorted()])
      }),
      { numRuns: 500 },
    )
  })
})
