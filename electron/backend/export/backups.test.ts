import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { openWorldAt, setTargetVersion } from '#backend/worlds/world.ts'
import { Refusal } from '#shared/problem.ts'
import { UNWATCHED, type Progress } from '#shared/progress.ts'
import { release } from '#shared/game/versions.ts'
import { testApi, testBackend } from '#testing/backend.ts'
import { exportScene, greeting, packContents, TERRAIN } from '#testing/export-scene.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { filesOf, type Contents } from '#testing/packs.ts'
import { play, snapshot } from '#testing/played-worlds.ts'
import { makeWorld } from '#testing/worlds.ts'
import { KEPT_AUTOMATIC_BACKUPS } from './backups.ts'
import { REAL_DISK } from './disk.ts'
import { effectsOf } from './effects.ts'
import { exportToWorld } from './export-world.ts'
import { restoreBackup } from './restore-backup.ts'

const NOBODY = 65534

function withoutLock(folder: string) {
  const { 'session.lock': _, ...rest } = snapshot(folder)
  return rest
}

const ENCHANTMENT = (cost: number) => ({ 'data/a/enchantment/zap.json': { cost } })
const FILTER = { 'pack.mcmeta': { filter: { block: [{ path: 'worldgen/structure_set/.*' }] } } }

test.each<[string, Contents, Contents, string[]]>([
  ['adding a function', {}, greeting('a'), []],
  ['adding terrain', {}, TERRAIN, ['one-way-terrain']],
  ['keeping terrain', TERRAIN, { ...TERRAIN, ...greeting('a') }, []],
  ['removing a dimension', { 'data/a/dimension/sky.json': {} }, {}, ['one-way-dimension']],
  ['adding an enchantment', {}, ENCHANTMENT(1), ['one-way-enchantment']],
  ['changing an enchantment', ENCHANTMENT(1), ENCHANTMENT(2), []],
  ['hiding the game’s structures', {}, FILTER, ['one-way-terrain']],
])('%s is judged for being one-way', (_what, before, after, codes) => {
  const [old, now] = [before, after].map((contents) => [filesOf(packContents('', contents))])
  expect(effectsOf(old!, now!, release('1.21.10')).oneWay.map(({ code }) => code)).toEqual(codes)
})

describe('a one-way change', () => {
  test('takes a full backup first, with progress, and only once until the world is played', async () => {
    const { backend, id, folder, list, api, world } = await exportScene()
    const before = withoutLock(folder)
    const reports: Progress[] = []
    await list({ Hills: TERRAIN })
    const { backup, oneWay } = await exportToWorld(backend, id, {
      job: { ...UNWATCHED, report: (each) => reports.push(each) },
    })
    expect(oneWay).toMatchObject([{ message: expect.stringContaining('adds terrain') }])
    expect(snapshot(backup!)).toEqual(before)
    const last = reports.findLast(({ step }) => step.startsWith('Backing up'))
    expect(last?.done).toBeGreaterThan(0)
    expect(last?.done).toBe(last?.total)

    await list({ Alpha: greeting('alpha') })
    expect(await exportToWorld(backend, id)).toMatchObject({ backup })
    await play(folder)
    expect(await api.undo(world)).toMatchObject({ backup: expect.not.stringContaining(backup!) })
  })

  test('includes an export that is merged for a newer Minecraft', async () => {
    const { backend, id, list } = await exportScene()
    await list({ Alpha: greeting('alpha') })
    setTargetVersion(backend, id, '26.2')
    expect(await exportToWorld(backend, id)).toMatchObject({
      oneWay: [{ code: 'one-way-upgrade' }],
      backup: expect.any(String),
    })
  })

  test('is refused when there is no room for the backup, unless the user goes without', async () => {
    const { backend, id, folder, list } = await exportScene()
    const before = snapshot(folder)
    const disk = { ...REAL_DISK, freeBytes: () => 1024 }
    await list({ Hills: TERRAIN })
    await expect(exportToWorld(backend, id, { disk })).rejects.toMatchObject({ code: 'no-room-for-backup' })
    expect(snapshot(folder)).toEqual(before)
    expect(await exportToWorld(backend, id, { disk, withoutBackup: true })).toMatchObject({
      changed: true,
      backup: undefined,
    })
  })

  test('that is cancelled during the backup leaves neither a change nor half a backup', async () => {
    const { backend, id, folder, list } = await exportScene()
    const before = snapshot(folder)
    const report = ({ step, done }: Progress) => {
      if (step.startsWith('Backing up') && done) throw new Refusal('cancelled', 'Cancelled.', '')
    }
    await list({ Hills: TERRAIN })
    await expect(exportToWorld(backend, id, { job: { ...UNWATCHED, report } })).rejects.toThrow('Cancelled')
    expect(snapshot(folder)).toEqual(before)
    expect(fs.readdirSync(path.join(backend.home, 'backups', id, 'worlds'))).toEqual([])
  })

  test('prunes to the first and the newest automatic backups, and spares the user’s own', async () => {
    const { backend, id, folder, list, api, world } = await exportScene()
    await api.backUp(world)
    const made = []
    for (let round = 0; round < KEPT_AUTOMATIC_BACKUPS + 3; round++) {
      await play(folder)
      await list(round % 2 ? {} : { Hills: TERRAIN })
      made.push((await exportToWorld(backend, id)).backup)
    }
    const [own, ...automatic] = (await api.history(world)).backups.toReversed()
    expect(own?.reason).toBe('asked')
    expect(automatic.map((backup) => backup.folder)).toEqual([
      made[0],
      ...made.slice(-KEPT_AUTOMATIC_BACKUPS),
    ])
  })
})

test('a backup holds what links point to, and is not led in a circle by them', async () => {
  const { folder, at, api, world } = await exportScene()
  fs.symlinkSync(writeFolder(tempFolder(), { 'r.1.1.mca': 'far away' }), at('DIM1'))
  fs.symlinkSync(path.dirname(folder), at('up'))
  await api.backUp(world)
  const [backup] = (await api.history(world)).backups
  expect(Object.keys(snapshot(backup!.folder)).sort()).toEqual([
    'DIM1',
    'DIM1/r.1.1.mca',
    'level.dat',
    'region',
    'region/r.0.0.mca',
  ])
})

test('a backup is refused rather than left with a hole', async () => {
  const { at, api, world } = await exportScene()
  fs.symlinkSync(path.join(tempFolder(), 'unplugged'), at('DIM1'))
  await expect(api.backUp(world)).rejects.toThrow(/DIM1 is a link to .*unplugged, which is not there/)
  expect((await api.history(world)).backups).toEqual([])
})

test.runIf(process.platform === 'linux')('a backup names a file whose name is not UTF-8', async () => {
  const { at, api, world } = await exportScene()
  fs.writeFileSync(Buffer.concat([Buffer.from(at('')), Buffer.from('/LÉEME.txt', 'latin1')]), '')
  await expect(api.backUp(world)).rejects.toThrow(/EME\.txt cannot be backed up, because its name/)
})

test('what a restore replaces is removed even from a read-only folder', () => {
  const parent = tempFolder()
  fs.chmodSync(parent, 0o777)
  // Nothing is read-only to root.
  const isRoot = process.geteuid?.() === 0
  if (isRoot) process.seteuid!(NOBODY)
  try {
    writeFolder(parent, { 'outgoing/notes/a.txt': 'a' })
    fs.chmodSync(path.join(parent, 'outgoing/notes'), 0o555)
    REAL_DISK.remove(path.join(parent, 'outgoing'))
  } finally {
    if (isRoot) process.seteuid!(0)
  }
  expect(fs.readdirSync(parent)).toEqual([])
})

describe('a restore', () => {
  test('can be taken back however many more backups are tried', async () => {
    const { folder, api, world } = await exportScene()
    const old = { ...world, ...(await api.backUp(world)) }
    await api.restore(old)
    await play(folder)
    const played = snapshot(folder)
    const { backupId } = await api.restore(old)
    for (let round = 0; round <= KEPT_AUTOMATIC_BACKUPS; round++) await api.restore(old)
    await api.restore({ ...world, backupId: backupId! })
    expect(snapshot(folder)).toEqual(played)
  })

  test('is refused when it would take the library with it', async () => {
    const backend = testBackend()
    const folder = await makeWorld(backend.machine.homeFolder, '1.21.10')
    const { id } = await openWorldAt(backend, folder)
    const { backupId } = await testApi(backend).exports.backUp({ worldId: id })
    await expect(restoreBackup(backend, id, backupId)).rejects.toMatchObject({ code: 'library-in-world' })
    expect(fs.readdirSync(folder)).toEqual(['level.dat', 'library'])
  })

  test('brings back every byte with the status of that time, and can itself be taken back', async () => {
    const { backend, id, folder, list, api, world } = await exportScene()
    const before = snapshot(folder)
    await list({ Hills: TERRAIN })
    await exportToWorld(backend, id)
    await play(folder)
    const played = snapshot(folder)

    const [first] = (await api.history(world)).backups
    const { backupId } = await api.restore({ ...world, backupId: first!.id })
    expect(snapshot(folder)).toEqual(before)
    expect(await api.status(world)).toMatchObject({ changes: ['Added Hills'], changedOutside: [] })
    await expect(api.undo(world)).rejects.toThrow('no export to undo')

    await api.restore({ ...world, backupId: backupId! })
    expect(snapshot(folder)).toEqual(played)
    expect(await api.status(world)).toMatchObject({ changes: [] })
  })

  test.each([
    ['whose level.dat is ruined', (folder: string) => fs.writeFileSync(path.join(folder, 'level.dat'), '')],
    ['that was deleted', (folder: string) => fs.rmSync(folder, { recursive: true })],
  ])('works on a world %s', async (_which, harm) => {
    const { folder, api, world } = await exportScene()
    const before = withoutLock(folder)
    const { backupId } = await api.backUp(world)
    harm(folder)
    expect((await api.history(world)).backups).toHaveLength(1)
    await api.restore({ ...world, backupId })
    expect(withoutLock(folder)).toEqual(before)
  })

  test('refuses a backup that has lost files, and a name that is no backup', async () => {
    const { folder, api, world } = await exportScene()
    const { backupId } = await api.backUp(world)
    fs.rmSync(path.join((await api.history(world)).backups[0]!.folder, 'region/r.0.0.mca'))
    const before = snapshot(folder)
    await expect(api.restore({ ...world, backupId })).rejects.toThrow('Files are missing')
    await expect(api.deleteBackup({ ...world, backupId: '..' })).rejects.toThrow('no longer there')
    expect(snapshot(folder)).toEqual(before)
  })
})
