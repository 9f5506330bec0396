import path from 'node:path'
import { expect, test } from 'vitest'
import { testApi, testBackend, testMachine } from '#testing/backend.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { makeWorld, savesPath } from '#testing/worlds.ts'

/** A world with the packs, lowest first, which all replace one recipe. */
async function worldWith(...names: string[]) {
  const machine = testMachine()
  await makeWorld(savesPath(machine.homeFolder, 'Meadow'), '1.21.1')
  const api = testApi(testBackend(machine))
  const worldId = (await api.worlds.list())[0]!.id
  for (const name of names) {
    const folder = writeFolder(path.join(tempFolder(), name), {
      'pack.mcmeta': { pack: { pack_format: 48, description: name } },
      'data/minecraft/recipe/stick.json': { group: name },
    })
    await api.library.import({ paths: [folder], worldId })
  }
  const keys = (await api.worlds.packs({ worldId })).map(({ key }) => key)
  const graph = () => api.priority.graph({ worldId })
  const order = async () => (await graph()).packs.map(({ name }) => name)
  return { api, worldId, keys, graph, order }
}

test('a rule decides the winner whatever the list says, sleeps with its pack, and can be undone', async () => {
  const { api, worldId, keys, graph, order } = await worldWith('Amber', 'Beryl')
  const rule = { winner: keys[0]!, loser: keys[1]! }
  const undo = await api.priority.changeRules({ worldId, remove: [], add: [rule] })
  expect(await order()).toEqual(['Amber', 'Beryl'])
  expect((await graph()).edges).toMatchObject([
    { ...rule, reasons: [{ kind: 'rule' }, { kind: 'overrides' }] },
  ])
  expect(await api.priority.changeRules({ worldId, remove: [], add: [rule] })).toEqual({
    remove: [],
    add: [],
  })

  await api.worlds.setEnabled({ worldId, key: rule.winner, enabled: false })
  expect(await graph()).toMatchObject({
    edges: [],
    rules: [{ text: 'Amber wins over Beryl', isAsleep: true }],
  })
  await api.worlds.setEnabled({ worldId, key: rule.winner, enabled: true })

  await api.priority.changeRules({ worldId, ...undo })
  expect(await order()).toEqual(['Beryl', 'Amber'])
})

test('a pack cannot win over itself', async () => {
  const { api, worldId, keys } = await worldWith('Amber')
  const add = [{ winner: keys[0]!, loser: keys[0]! }]
  await expect(api.priority.changeRules({ worldId, remove: [], add })).rejects.toThrow('over itself')
})

test('a suggestion changes nothing, and leaves a pack that is switched off in its place', async () => {
  const { api, worldId, keys, order } = await worldWith('Amber', 'Beryl', 'Gem Library')
  await api.worlds.setEnabled({ worldId, key: keys[1]!, enabled: false })
  const { suggested } = await api.priority.suggestion({ worldId })
  expect(suggested.map(({ name }) => name)).toEqual(['Gem Library', 'Beryl', 'Amber'])
  expect(await order()).toEqual(['Gem Library', 'Amber'])
})
