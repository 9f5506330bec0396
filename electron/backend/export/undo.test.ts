import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { listedPacks } from '#backend/worlds/pack-list.ts'
import { testApi } from '#testing/backend.ts'
import { exportScene, greeting, packZip, words, type ExportScene } from '#testing/export-scene.ts'
import { writeFolder } from '#testing/folders.ts'
import { levelOf, play, setPackLists, snapshot, textsIn } from '#testing/played-worlds.ts'

const ALPHA = { Alpha: greeting('alpha') }
const BETA = { Beta: greeting('beta') }
const ALPHA_ZIP = packZip('Alpha', ALPHA.Alpha)

async function exported(scene: ExportScene, packs: Parameters<ExportScene['list']>[0]) {
  await scene.list(packs)
  await scene.api.run(scene.world)
}

const disabled = async ({ folder }: ExportScene) => (await levelOf(folder)).DataPacks.Disabled

describe('a pack that the player has put in the folder since', () => {
  test.each([
    ['is in the library', false],
    ['has left the library', true],
  ])('is off while an undo has it merged again, when it %s', async (_where, isRemoved) => {
    const scene = await exportScene()
    await exported(scene, ALPHA)
    const { id } = listedPacks(scene.backend, scene.id)[0]!.source
    await exported(scene, BETA)
    if (isRemoved) await testApi(scene.backend).library.remove({ id })
    writeFolder(scene.folder, {
      'datapacks/Alpha.zip': ALPHA_ZIP,
      'datapacks/Other.zip': packZip('Other', greeting('other')),
    })
    await play(scene.folder)

    expect((await scene.api.undo(scene.world)).changes).toContain('Switched off the world’s own Alpha.zip')
    expect(await disabled(scene)).toEqual(['file/Alpha.zip'])
    await scene.api.undo(scene.world)
    expect(await disabled(scene)).toEqual([])
  })

  test.each([
    ['an undo', (scene: ExportScene) => scene.api.undo(scene.world)],
    ['a removal', (scene: ExportScene) => scene.api.remove(scene.world)],
    ['an export without it', (scene: ExportScene) => exported(scene, BETA)],
  ])('is not joined by its switched-off twin after %s', async (_change, change) => {
    const scene = await exportScene({ contents: { 'datapacks/Alpha.zip': ALPHA_ZIP } })
    await setPackLists(scene.folder, ['vanilla', 'file/Alpha.zip'])
    await exported(scene, ALPHA)
    fs.writeFileSync(scene.at('datapacks/Alpha (1).zip'), ALPHA_ZIP)
    await change(scene)
    expect(await disabled(scene)).toEqual(['file/Alpha.zip'])
  })

  test('is on again, with a warning, when the export that switched it off is undone', async () => {
    const scene = await exportScene()
    await exported(scene, ALPHA)
    fs.writeFileSync(scene.at('datapacks/Alpha.zip'), ALPHA_ZIP)
    const before = snapshot(scene.folder)
    await exported(scene, ALPHA)
    expect((await scene.api.undo(scene.world)).problems).toMatchObject([{ code: 'loaded-twice' }])
    expect(snapshot(scene.folder)).toEqual(before)
  })
})

test('undo leaves a resource pack that the player has put in since, and the next export builds on it', async () => {
  const scene = await exportScene()
  const map = packZip('Map', words('map'))
  await exported(scene, { Alpha: { ...ALPHA.Alpha, ...words('alpha') } })
  fs.writeFileSync(scene.at('resources.zip'), map)
  expect(await scene.api.undo(scene.world)).toMatchObject({
    removed: [{ kind: 'data' }],
    problems: [{ message: expect.stringContaining('left as it is') }],
  })
  expect(fs.readFileSync(scene.at('resources.zip'))).toEqual(map)
  await scene.api.run(scene.world)
  expect(textsIn(scene.at('resources.zip'))).toHaveProperty(['assets/map/lang/en_us.json'])
})

test.skipIf(process.platform === 'win32')(
  'a replaced file keeps its permissions through export and undo',
  async () => {
    const scene = await exportScene({ contents: { 'datapacks/Alpha.zip': ALPHA_ZIP } })
    fs.chmodSync(scene.at('level.dat'), 0o660)
    await exported(scene, ALPHA)
    expect(await scene.api.undo(scene.world)).toMatchObject({ editedLevelDat: true })
    expect(fs.statSync(scene.at('level.dat')).mode & 0o777).toBe(0o660)
  },
)

test('undo leaves an empty folder that the game has made since an earlier export cleared it away', async () => {
  const scene = await exportScene()
  await exported(scene, ALPHA)
  await scene.api.undo(scene.world)
  fs.mkdirSync(scene.at('datapacks'))
  const before = snapshot(scene.folder)
  await exported(scene, ALPHA)
  await scene.api.undo(scene.world)
  expect(snapshot(scene.folder)).toEqual(before)
})
