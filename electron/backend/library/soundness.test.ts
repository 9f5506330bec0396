import fs from 'node:fs'
import { expect, test } from 'vitest'
import { listedPacks } from '#backend/worlds/pack-list.ts'
import { exportScene, greeting } from '#testing/export-scene.ts'
import { snapshot } from '#testing/played-worlds.ts'
import { storedPath } from './store.ts'

const ALPHA = greeting('alpha')

/** As a failing disk does it: the size and the date stay. */
function flipBit(file: string, placeIn: (bytes: Buffer) => number) {
  const bytes = fs.readFileSync(file)
  bytes[placeIn(bytes)]! ^= 1
  fs.writeFileSync(file, bytes)
  fs.utimesSync(file, 0, 0)
}

async function exportedOnce() {
  const scene = await exportScene()
  await scene.list({ Alpha: ALPHA })
  const stored = storedPath(scene.backend, listedPacks(scene.backend, scene.id)[0]!.source.id, 'zip')
  fs.utimesSync(stored, 0, 0)
  await scene.api.run(scene.world)
  await scene.list({ Beta: greeting('beta') })
  await scene.api.run(scene.world)
  await scene.list({ Alpha: ALPHA })
  return { ...scene, stored }
}

test.each([
  ['content', (bytes: Buffer) => bytes.indexOf('say alpha')],
  ['name', (bytes: Buffer) => bytes.lastIndexOf('hello')],
])('damage to a stored file’s %s stops an export until the pack is added again', async (_, placeIn) => {
  const { api, world, folder, stored, list } = await exportedOnce()
  const before = snapshot(folder)
  flipBit(stored, placeIn)

  const refusal = 'The library’s copy of Alpha is missing or damaged.'
  await expect(api.run({ ...world, force: true })).rejects.toThrow(refusal)
  await expect(api.saveZips(world)).rejects.toThrow(refusal)
  expect(snapshot(folder)).toEqual(before)

  await list({ Alpha: ALPHA })
  expect(await api.run(world)).toHaveProperty('outcome')
})

test('damage to a byte that is never copied stops nothing', async () => {
  const { api, world, stored } = await exportedOnce()
  const timeOfFirstFile = 10
  flipBit(stored, () => timeOfFirstFile)
  expect(await api.run(world)).toHaveProperty('outcome')
})
