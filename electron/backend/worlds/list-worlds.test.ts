import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { testApi, testBackend } from '#testing/backend.ts'
import { packwright } from '#testing/command-line.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { describeWithData } from '#testing/real-data.ts'
import { copyRealWorld, makeWorld, savesPath } from '#testing/worlds.ts'

function setUp() {
  const backend = testBackend()
  return { api: testApi(backend), home: backend.machine.homeFolder }
}

describeWithData('real level.dat files', () => {
  it.each(['1.18.1', '1.21.5', '1.21.10', '26.2'])(
    'a %s world shows its version and is merged for it',
    async (version) => {
      const { api, home } = setUp()
      copyRealWorld(savesPath(home, 'folder name'), version)
      const [world] = await api.worlds.list()
      expect(world).toMatchObject({ version, mode: 'Creative' })
      expect(world.name).not.toBe('folder name')
      expect(new Date(world.lastPlayed).getFullYear()).toBeGreaterThan(2020)
      expect(await api.worlds.get({ worldId: world.id })).toMatchObject({ game: version, problems: [] })
    },
  )
})

describe('the list of worlds', () => {
  it('keeps emoji and colours in a name', async () => {
    const { api, home } = setUp()
    await makeWorld(savesPath(home, 'W'), '26.2', '§6Gold 🌍')
    expect(await api.worlds.list()).toMatchObject([
      { name: 'Gold 🌍', styledName: [{ text: 'Gold 🌍', color: '#ffaa00' }] },
    ])
  })

  it('reads level.dat_old for a damaged world, and lists an unreadable one with the reason', async () => {
    const { api, home } = setUp()
    const damaged = await makeWorld(savesPath(home, 'Damaged'), '1.21.11')
    fs.renameSync(path.join(damaged, 'level.dat'), path.join(damaged, 'level.dat_old'))
    writeFolder(damaged, { 'level.dat': '' })
    writeFolder(savesPath(home, 'Lost'), { 'level.dat': 'junk' })
    writeFolder(savesPath(home, 'Pocket'), {
      'level.dat': 'junk',
      'levelname.txt': 'Pocket',
      'db/CURRENT': '',
    })
    const worlds = await api.worlds.list()
    expect(worlds.map(({ name, version, failure }) => [name, version, failure?.code])).toEqual([
      ['Damaged', '1.21.11', undefined],
      ['Lost', undefined, 'level-unreadable'],
      ['Pocket', undefined, 'bedrock-world'],
    ])
    expect(await api.worlds.get({ worldId: worlds[0].id })).toMatchObject({ readFromSpareCopy: true })
  })

  it.each([(folder) => `  "${folder}" `, () => '~/far/W/', (folder) => path.join(folder, 'level.dat')])(
    'takes a path as people paste it (%#), and forgets it again',
    async (typed) => {
      const { api, home } = setUp()
      const folder = await makeWorld(path.join(home, 'far/W'), '26.2')
      expect(await api.worlds.addFolder({ path: typed(folder) })).toMatchObject([{ folder }])
      await api.worlds.forgetFolder({ path: folder })
      expect(await api.worlds.list()).toEqual([])
    },
  )

  it('refuses a folder with no world, naming it', async () => {
    const { api } = setUp()
    const folder = tempFolder()
    await expect(api.worlds.addFolder({ path: folder })).rejects.toThrow(
      `There is no Minecraft world in ${folder}.`,
    )
    expect(await api.worlds.addedFolders()).toEqual([])
  })

  it('is printed by `packwright worlds`', async () => {
    const home = tempFolder()
    const folder = await makeWorld(savesPath(home, 'W'), '1.21.11', 'Home')
    expect((await packwright(['worlds', '--json'], { home })).json()).toMatchObject({
      worlds: [{ name: 'Home', folder, version: '1.21.11', mode: 'Survival', packCount: 0 }],
    })
    expect((await packwright(['worlds'], { home })).stdout).toContain(
      'Home (1.21.11, Survival, Minecraft Launcher, 0 packs)',
    )
  })
})

describe("browsing a world's folder", () => {
  it('gives sizes with folders first, and never leaves the world', async () => {
    const { api, home } = setUp()
    const folder = writeFolder(await makeWorld(savesPath(home, 'W'), '26.2'), {
      'region/a': '123',
      'region/deep/b': '45',
    })
    fs.symlinkSync(home, path.join(folder, 'link'))
    const [{ id: worldId }] = await api.worlds.list()
    expect((await api.worlds.browse({ worldId, path: [] })).entries).toMatchObject([
      { name: 'region', kind: 'folder', size: 5 },
      { name: 'level.dat', kind: 'file' },
      { name: 'link', kind: 'link' },
    ])
    for (const escape of ['..', 'link']) {
      await expect(api.worlds.browse({ worldId, path: [escape] })).rejects.toThrow('outside this world')
    }
  })
})
