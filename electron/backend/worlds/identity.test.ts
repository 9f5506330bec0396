import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { testApi } from '#testing/backend.ts'
import { exportScene, greeting, packZip, words } from '#testing/export-scene.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { setPackLists, snapshot, textsIn } from '#testing/played-worlds.ts'
import { makeWorld } from '#testing/worlds.ts'
import { listedPacks } from './pack-list.ts'
import { openWorldAt } from './world.ts'

/** A map with its own textures and data pack, backed up and then exported to. */
async function exportedMap() {
  const scene = await exportScene({
    contents: {
      'resources.zip': packZip('Map', words('map')),
      'datapacks/Alpha.zip': packZip('Alpha', greeting('alpha')),
    },
  })
  await setPackLists(scene.folder, ['vanilla', 'file/Alpha.zip'])
  const before = snapshot(scene.folder)
  await scene.list({ Alpha: greeting('alpha'), Beta: words('beta') })
  await scene.api.keepOnTop({ ...scene.world, onTop: true })
  await scene.api.backUp(scene.world)
  await scene.api.run(scene.world)
  const worldAt = async (folder: string) => ({ worldId: (await openWorldAt(scene.backend, folder)).id })
  return { ...scene, before, worldAt, elsewhere: path.join(tempFolder(), 'Elsewhere') }
}

function moveByCopying(from: string, to: string) {
  fs.cpSync(from, to, { recursive: true })
  fs.rmSync(from, { recursive: true })
}

test.each([
  ['renamed', fs.renameSync],
  [
    'moved to another drive and linked',
    (from: string, to: string) => (moveByCopying(from, to), fs.symlinkSync(to, from)),
  ],
])('a world that was %s keeps its list, settings, backups and undo', async (_how, move) => {
  const { backend, folder, elsewhere, api, before, worldAt } = await exportedMap()
  move(folder, elsewhere)
  const world = await worldAt(elsewhere)
  expect(await testApi(backend).worlds.list()).toMatchObject([{ folder: elsewhere, packCount: 2 }])
  expect(await api.status(world)).toMatchObject({ changes: [], changedOutside: [] })
  expect(await api.folder(world)).toMatchObject({ onTop: true })
  expect((await api.history(world)).backups).toHaveLength(1)
  await api.undo(world)
  expect(snapshot(elsewhere)).toEqual(before)
})

test('a copy takes nothing from the original, even while that is on an unplugged drive', async () => {
  const { backend, id, folder, elsewhere, api, world, worldAt } = await exportedMap()
  fs.cpSync(folder, elsewhere, { recursive: true })
  fs.renameSync(folder, `${folder} unplugged`)
  expect(await api.history(await worldAt(elsewhere))).toMatchObject({ entries: [], backups: [] })
  expect(listedPacks(backend, id)).toHaveLength(2)
  expect((await api.history(world)).entries).toHaveLength(1)
})

describe('another folder at the same path', () => {
  test('gets nothing of the old world from an undo, a removal or an export', async () => {
    const { folder, at, api, world } = await exportedMap()
    fs.rmSync(folder, { recursive: true })
    const fresh = snapshot(await makeWorld(folder, '1.21.10'))
    expect(await api.status(world)).toMatchObject({ isInstalled: false, changedOutside: [] })
    await expect(api.undo(world)).rejects.toThrow('no export to undo')
    await expect(api.remove(world)).rejects.toThrow('has put nothing')
    await api.run(world)
    expect(textsIn(at('resources.zip'))).not.toHaveProperty(['assets/map/lang/en_us.json'])
    await api.undo(world)
    expect(snapshot(folder)).toEqual(fresh)
    expect((await api.history(world)).backups).toHaveLength(1)
  })

  test('keeps the history when it is the player’s own copy of that world', async () => {
    const { folder, elsewhere, api, world, before } = await exportedMap()
    moveByCopying(folder, elsewhere)
    moveByCopying(elsewhere, folder)
    await api.undo(world)
    expect(snapshot(folder)).toEqual(before)
  })
})

test('a server whose world is missing is refused by the name in server.properties', async () => {
  const { backend } = await exportScene()
  const server = writeFolder(tempFolder(), { 'server.properties': 'level-name=Survival' })
  await makeWorld(path.join(server, 'world'), '1.21.10')
  await expect(openWorldAt(backend, server)).rejects.toThrow(
    /server\.properties puts the world at .*Survival/,
  )
})
