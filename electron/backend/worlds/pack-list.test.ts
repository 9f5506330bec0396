import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { isRepairOn, setRepairs } from '#backend/checks/repairs.ts'
import { storedChoices } from '#backend/conflicts/choices.ts'
import { changePriorityRules, storedPriorityRules } from '#backend/priority/rules.ts'
import { writeZip } from '#backend/zip/write.ts'
import { testApi, testBackend } from '#testing/backend.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { filesOf } from '#testing/packs.ts'
import { makeWorld } from '#testing/worlds.ts'
import { listedPacks } from './pack-list.ts'
import { planWorld } from './plan-world.ts'
import { openWorld, openWorldAt, setTargetVersion } from './world.ts'

const SHARED_FILE = 'data/minecraft/function/shared.mcfunction'

const contents = (id: string, version = '1.0') => ({
  'pack.mcmeta': { pack: { description: id, pack_format: 48 }, id, version },
  [`data/${id}/function/hello.mcfunction`]: `say ${version}`,
  [SHARED_FILE]: `say ${id}`,
})

async function setUp() {
  const backend = testBackend()
  const api = testApi(backend)
  const newWorld = async () => (await openWorldAt(backend, await makeWorld(tempFolder(), '1.21.1'))).id
  async function add(worldId: string, id: string, version?: string) {
    await api.library.import({
      worldId,
      paths: [writeFolder(path.join(tempFolder(), id), contents(id, version))],
    })
    return listedPacks(backend, worldId).at(-1)!.key
  }
  const list = async (worldId: string) =>
    (await api.worlds.packs({ worldId })).map(({ card }) => `${card.name} ${card.version}`)
  return { backend, api, newWorld, add, list, worldId: await newWorld() }
}

describe("a world's pack list", () => {
  it('gives a new version the place of the old one', async () => {
    const { add, list, worldId } = await setUp()
    await add(worldId, 'apples')
    await add(worldId, 'boats')
    await add(worldId, 'apples', '2.0')
    expect(await list(worldId)).toEqual(['Apples 2.0', 'Boats 1.0'])
  })

  it('loses no pack to a reordering that was made before it was added', async () => {
    const { api, add, list, worldId } = await setUp()
    const keys = [await add(worldId, 'apples'), await add(worldId, 'boats')]
    await add(worldId, 'cakes')
    await api.worlds.reorder({ worldId, keys: keys.toReversed() })
    expect(await list(worldId)).toEqual(['Boats 1.0', 'Apples 1.0', 'Cakes 1.0'])
  })

  it('is copied above the packs of another world, with choices, rules and repairs', async () => {
    const { backend, api, newWorld, add, list, worldId: from } = await setUp()
    const to = await newWorld()
    const [apples, boats] = [await add(from, 'apples'), await add(from, 'boats')]
    await api.conflicts.choose({ worldId: from, file: SHARED_FILE, choice: { use: 'pack', pack: apples } })
    changePriorityRules(backend, from, { remove: [], add: [{ winner: apples, loser: boats }] })
    setRepairs(backend, from, [boats], true)
    await add(to, 'boats')
    await add(to, 'cakes')
    changePriorityRules(backend, to, { remove: [], add: [{ winner: boats, loser: apples }] })

    await api.worlds.copyPacks({ from, to })
    expect(await list(to)).toEqual(['Cakes 1.0', 'Apples 1.0', 'Boats 1.0'])
    expect(storedChoices(backend, to).get(SHARED_FILE)).toEqual({ use: 'pack', pack: apples })
    expect(storedPriorityRules(backend, to)).toEqual([{ winner: apples, loser: boats }])
    expect([isRepairOn(backend, to, apples), isRepairOn(backend, to, boats)]).toEqual([false, true])
  })
})

describe("a world's plan", () => {
  it('is reused until a pack in the folder is replaced, even by an equal one', async () => {
    const { backend, add, worldId } = await setUp()
    await add(worldId, 'apples')
    const world = await openWorld(backend, worldId)
    const zip = path.join(writeFolder(path.join(world.folder, 'datapacks'), {}), 'boats.zip')
    writeZip(zip, filesOf(contents('boats')))
    const first = planWorld(backend, world)
    expect(planWorld(backend, world)).toBe(first)

    fs.copyFileSync(zip, `${zip}.new`)
    fs.renameSync(`${zip}.new`, zip)
    expect(planWorld(backend, world)).not.toBe(first)
  })

  it('is for the version being prepared, until the game has taken the world that far', async () => {
    const { backend, worldId } = await setUp()
    setTargetVersion(backend, worldId, '26.2')
    const { game, folder } = await openWorld(backend, worldId)
    expect(game.id).toBe('26.2')

    fs.rmSync(path.join(folder, 'level.dat'))
    await makeWorld(folder, '26.3')
    expect(await openWorld(backend, worldId)).toMatchObject({
      game: { id: '26.3' },
      targetVersion: undefined,
    })
  })
})
