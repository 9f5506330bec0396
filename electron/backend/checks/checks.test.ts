import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { enabledPacks } from '#backend/worlds/enabled-packs.ts'
import { openWorld, openWorldAt } from '#backend/worlds/world.ts'
import { readZip } from '#backend/zip/read.ts'
import { memorySource } from '#backend/zip/source.ts'
import { release } from '#shared/game/versions.ts'
import { readText } from '#shared/pack/files.ts'
import { formatFields } from '#shared/pack/mcmeta.ts'
import { testApi, testBackend } from '#testing/backend.ts'
import { packFor } from '#testing/checks.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import type { Contents } from '#testing/packs.ts'
import { makeWorld } from '#testing/worlds.ts'
import { withRepairs } from './repairs.ts'
import { storedScanner } from './stored-scans.ts'

const FUNCTION = 'data/a/function/f.mcfunction'
const OLD_PREDICATE = { 'data/a/predicate/p.json': { condition: 'killed_by_player' } }

async function playIn(folder: string, version: string) {
  fs.rmSync(path.join(folder, 'level.dat'))
  await makeWorld(folder, version)
}

async function worldWith(version: string, contents: Contents) {
  const backend = testBackend()
  const api = testApi(backend)
  const folder = await makeWorld(path.join(tempFolder(), 'Home'), version)
  const { id: worldId } = await openWorldAt(backend, folder)
  const meta = { pack: { description: '', ...formatFields('data', release('1.21.10')) } }
  await api.library.import({
    paths: [writeFolder(path.join(tempFolder(), 'Rules'), { 'pack.mcmeta': meta, ...contents })],
    worldId,
  })
  const { key } = (await api.worlds.packs({ worldId }))[0]!
  const exported = (name: string) => {
    const zip = fs.readFileSync(path.join(folder, 'datapacks/packwright.zip'))
    return readText(readZip(memorySource('export', zip)).files.get(name)!)
  }
  const install = (id: string) =>
    writeFolder(path.join(backend.machine.homeFolder, '.minecraft/versions', id), { [`${id}.jar`]: '' })
  return { backend, api, worldId, key, folder, exported, install }
}

test('a repair is previewed, applies at export only while it is on, and leaves the stored pack alone', async () => {
  const { backend, api, worldId, key, exported } = await worldWith('1.21.11', {
    [FUNCTION]: 'say hi\ngamerule keepInventory true',
  })
  const { changes } = await api.checks.repairPreview({ worldId, key })
  expect(changes).toMatchObject([
    { rows: [{ path: FUNCTION, line: 2, after: expect.stringContaining('keep_inventory') }] },
  ])
  await api.exports.run({ worldId })
  expect(exported(FUNCTION)).toContain('keepInventory')

  await api.checks.setRepair({ worldId, keys: [key], on: true })
  expect((await api.checks.report({ worldId })).packs).toMatchObject([
    { verdict: 'can-be-repaired', repairOn: true },
  ])
  await api.exports.run({ worldId })
  expect(exported(FUNCTION)).toContain('keep_inventory')
  const [stored] = enabledPacks(backend, await openWorld(backend, worldId))
  expect(readText(stored!.data!.files.get(FUNCTION)!)).toContain('keepInventory')

  await api.checks.setRepair({ worldId, keys: [key], on: false })
  await api.exports.run({ worldId })
  expect(exported(FUNCTION)).toContain('keepInventory')
})

test('a repaired pack keeps its files object, and has a hash of its own for each version', async () => {
  const { backend, api, worldId, key } = await worldWith('1.21.11', {
    [FUNCTION]: 'gamerule keepInventory true',
  })
  await api.checks.setRepair({ worldId, keys: [key], on: true })
  const world = await openWorld(backend, worldId)
  const [pack] = enabledPacks(backend, world)
  const repaired = (version: string) =>
    withRepairs(backend, { ...world, game: release(version) }, pack!).data!
  expect(repaired('1.21.11').files).toBe(repaired('1.21.11').files)
  expect(
    new Set([pack!.data!.hash, repaired('1.21.11').hash, repaired('1.21.11').hash, repaired('26.1').hash])
      .size,
  ).toBe(3)
})

test('what stops the world holds the export until it is repaired, switched off or insisted on', async () => {
  const { api, worldId, key, folder } = await worldWith('26.3', OLD_PREDICATE)
  const held = async (force?: boolean) =>
    (await api.exports.run({ worldId, force })).blockers?.map(({ code }) => code)
  expect(await held()).toEqual(['stops-world'])
  expect(fs.existsSync(path.join(folder, 'datapacks/packwright.zip'))).toBe(false)
  expect((await api.checks.report({ worldId })).packs[0]!.blocker).toBeDefined()

  await api.checks.setRepair({ worldId, keys: [key], on: true })
  expect(await held()).toBeUndefined()
  await api.checks.setRepair({ worldId, keys: [key], on: false })
  expect(await held(true)).toBeUndefined()
  await api.worlds.setEnabled({ worldId, key, enabled: false })
  expect(await held()).toBeUndefined()
})

test('a scan is made once for a content and a version, and again by another checker', () => {
  const backend = testBackend()
  const half = packFor('1.21.10', { [FUNCTION]: 'stopwatch create a:b' }).data!
  const scan = (version: string, files = half.files) =>
    storedScanner(backend, { game: release(version) })({ ...half, files }, 'data', 'all')
  const emptied = new Map()
  expect(scan('1.21.10').faults).toHaveLength(1)
  expect(scan('1.21.10', emptied).faults).toHaveLength(1)
  expect(scan('1.21.9', emptied).faults.filter(({ severity }) => severity === 'error')).toEqual([])
  backend.db.exec("UPDATE pack_scans SET checker = 'an earlier one'")
  expect(scan('1.21.10', emptied).faults.filter(({ severity }) => severity === 'error')).toEqual([])
})

test('looking at a later version changes nothing, and preparing for it changes what is exported', async () => {
  const { api, worldId, exported } = await worldWith('1.21.10', OLD_PREDICATE)
  expect((await api.checks.report({ worldId, version: '26.3' })).packs[0]!.blocker).toBeDefined()
  expect(await api.checks.report({ worldId })).toMatchObject({
    game: '1.21.10',
    packs: [{ verdict: 'works' }],
  })

  await api.checks.prepareFor({ worldId, version: '1.21.11' })
  await api.exports.run({ worldId })
  expect(JSON.parse(exported('pack.mcmeta')).pack.min_format).toEqual([94, 1])
  expect(await api.checks.versions({ worldId })).toMatchObject({
    played: '1.21.10',
    preparingFor: '1.21.11',
    staleExport: undefined,
  })

  await api.checks.prepareFor({ worldId })
  expect(await api.checks.versions({ worldId })).toMatchObject({
    preparingFor: undefined,
    staleExport: '1.21.11',
  })
})

test('a world cannot be prepared for an earlier or an unknown version', async () => {
  const { api, worldId } = await worldWith('1.21.10', OLD_PREDICATE)
  await expect(api.checks.prepareFor({ worldId, version: '1.21.8' })).rejects.toThrow('is not later')
  await expect(api.checks.prepareFor({ worldId, version: '99' })).rejects.toThrow('does not know')
})

test('a newer game or a world that has moved on is told of only if it reads packs differently', async () => {
  const { api, worldId, folder, install } = await worldWith('1.21.9', OLD_PREDICATE)
  await api.exports.run({ worldId })
  install('1.21.10')
  expect((await api.checks.versions({ worldId })).newerInstalled).toBeUndefined()
  install('26.2')
  expect((await api.checks.versions({ worldId })).newerInstalled).toBe('26.2')

  await playIn(folder, '1.21.10')
  expect((await api.checks.versions({ worldId })).staleExport).toBeUndefined()
  await playIn(folder, '26.2')
  expect(await api.checks.versions({ worldId })).toMatchObject({
    staleExport: '1.21.9',
    newerInstalled: undefined,
  })
})

test('preparing ends once the world has reached that version', async () => {
  const { api, worldId, folder } = await worldWith('1.21.10', OLD_PREDICATE)
  await api.checks.prepareFor({ worldId, version: '1.21.11' })
  await playIn(folder, '26.1')
  expect((await api.checks.versions({ worldId })).preparingFor).toBeUndefined()
  expect((await api.checks.report({ worldId })).game).toBe('26.1')
})
