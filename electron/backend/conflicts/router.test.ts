import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { openWorldAt } from '#backend/worlds/world.ts'
import { testApi, testBackend } from '#testing/backend.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { makeWorld } from '#testing/worlds.ts'

const texture = (index: number) => `assets/minecraft/textures/block/b${index}.png`

async function worldWithClashes(textures: number) {
  const backend = testBackend()
  const api = testApi(backend)
  const addWorld = async () =>
    (await openWorldAt(backend, await makeWorld(path.join(tempFolder(), 'World'), '1.21.11'))).id
  const worldId = await addWorld()
  const addPack = (id: string, pixels: string, world = worldId) => {
    const files = Object.fromEntries(Array.from({ length: textures }, (_, index) => [texture(index), pixels]))
    const folder = writeFolder(path.join(tempFolder(), id), {
      'pack.mcmeta': { id, pack: { pack_format: 75, description: id } },
      ...files,
    })
    return api.library.import({ paths: [folder], worldId: world })
  }
  await addPack('low', 'red')
  await addPack('high', 'blue')
  const [low = '', high = ''] = (await api.worlds.packs({ worldId })).map(({ key }) => key)
  const findings = async (world = worldId) => (await api.conflicts.list({ worldId: world })).findings
  return { api, worldId, low, high, addPack, addWorld, findings }
}

describe('a choice', () => {
  it('survives reordering and an update, is flagged by the update, and can be confirmed and reset', async () => {
    const { api, worldId, low, high, addPack, findings } = await worldWithClashes(1)
    const selection = { worldId, file: texture(0) }
    expect(await api.conflicts.standings({ worldId })).toMatchObject({
      needAttention: 1,
      packs: [{ whollyOverridden: true }, {}],
    })

    await api.conflicts.choose({ ...selection, choice: { use: 'pack', pack: high } })
    await api.worlds.reorder({ worldId, keys: [high, low] })
    expect(await findings()).toMatchObject([
      { winner: high, isChosen: true, isOutdated: false, needsAttention: false },
    ])

    await addPack('high', 'green')
    expect(await findings()).toMatchObject([{ winner: high, isOutdated: true, needsAttention: true }])

    await api.conflicts.confirm(selection)
    expect(await findings()).toMatchObject([{ winner: high, isChosen: true, isOutdated: false }])

    await api.conflicts.reset(selection)
    expect(await findings()).toMatchObject([{ winner: low, isChosen: false }])
  })

  it('covers a whole group in one world only, and resetting all can be undone', async () => {
    const { api, worldId, low, high, addPack, addWorld, findings } = await worldWithClashes(20)
    const otherWorld = await addWorld()
    await addPack('low', 'red', otherWorld)
    await addPack('high', 'blue', otherWorld)

    await api.conflicts.choose({
      worldId,
      conflict: (await findings())[0]!.id,
      choice: { use: 'pack', pack: low },
    })
    expect(await findings()).toMatchObject([{ winner: low, files: 20 }])
    expect(await findings(otherWorld)).toMatchObject([{ winner: high }])

    const choices = await api.conflicts.resetAll({ worldId })
    expect(await findings()).toMatchObject([{ winner: high }])
    await api.conflicts.restore({ worldId, choices })
    expect(await findings()).toMatchObject([{ winner: low, isOutdated: false }])
  })

  it('is refused where it cannot be followed', async () => {
    const { api, worldId } = await worldWithClashes(1)
    await expect(
      api.conflicts.choose({ worldId, file: texture(0), choice: { use: 'both' } }),
    ).rejects.toThrow(/cannot be made for “B0 texture”/)
    await expect(
      api.conflicts.choose({ worldId, file: 'elsewhere', choice: { use: 'vanilla' } }),
    ).rejects.toThrow(/no longer there/)
  })
})
