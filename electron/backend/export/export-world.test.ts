import fs from 'node:fs'
import path from 'node:path'
import { Int32 } from 'nbtify'
import { describe, expect, test } from 'vitest'
import { addPacks } from '#backend/worlds/add-packs.ts'
import { listedPacks } from '#backend/worlds/pack-list.ts'
import { openWorldAt } from '#backend/worlds/world.ts'
import { testApi, testBackend } from '#testing/backend.ts'
import { exportScene, greeting, packZip, TERRAIN, words, type ExportScene } from '#testing/export-scene.ts'
import { tempFolder } from '#testing/folders.ts'
import { editLevel, levelOf, play, setPackLists, snapshot, textsIn } from '#testing/played-worlds.ts'
import { exportToWorld } from './export-world.ts'
import { currentExport, KEPT_ENTRIES } from './history.ts'
import { keptForGood } from './kept-files.ts'
import { shelfPath } from './site.ts'

const ALPHA = { ...greeting('alpha'), ...words('alpha') }
const BETA = { ...greeting('beta'), ...words('beta') }
const MAP = packZip('Map', words('map'))
const OURS = 'file/packwright.zip'

const run = ({ backend, id }: ExportScene, options = {}) => exportToWorld(backend, id, options)
const namespacesIn = (zip: string) =>
  Object.keys(textsIn(zip)).flatMap((name) => /^(?:data|assets)\/(\w+)/.exec(name)?.[1] ?? [])

async function upgradeTo26({ folder, at }: ExportScene) {
  await editLevel(folder, (data) => (data.DataVersion = new Int32(4903)))
  fs.mkdirSync(at('resourcepacks'))
  fs.renameSync(at('resources.zip'), at('resourcepacks/resources.zip'))
}

describe('an export', () => {
  test.each([
    ['1.21.11', 'resources.zip'],
    ['26.1', 'resourcepacks/resources.zip'],
  ])('to a %s world writes the data pack and %s, and touches nothing else', async (version, resources) => {
    const scene = await exportScene({ version })
    const before = snapshot(scene.folder)
    await scene.list({ Alpha: ALPHA })
    expect(await run(scene)).toMatchObject({
      changed: true,
      changes: ['Added Alpha'],
      editedLevelDat: false,
      oneWay: [],
    })

    const {
      'datapacks/packwright.zip': _,
      [resources]: __,
      datapacks: ___,
      resourcepacks: ____,
      ...rest
    } = snapshot(scene.folder)
    expect(rest).toEqual(before)
    expect(textsIn(scene.at('datapacks/packwright.zip'))['data/alpha/function/hello.mcfunction']).toBe(
      'say alpha',
    )
    expect(namespacesIn(scene.at(resources))).toEqual(['alpha'])
    expect(currentExport(scene.backend, scene)?.contents.game).toBe(version)
  })

  test('with nothing changed writes nothing and adds nothing to the history', async () => {
    const scene = await exportScene()
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    const { ino } = fs.statSync(scene.at('datapacks/packwright.zip'))
    expect(await run(scene)).toMatchObject({ changed: false, written: [] })
    expect(fs.statSync(scene.at('datapacks/packwright.zip')).ino).toBe(ino)
    expect((await scene.api.history(scene.world)).entries).toHaveLength(1)
  })

  test('takes out a merged pack that is no longer needed', async () => {
    const scene = await exportScene({ version: '26.2' })
    const before = snapshot(scene.folder)
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    await scene.list({ Beta: greeting('beta') })
    expect((await run(scene)).removed).toEqual([
      { kind: 'resource', path: scene.at('resourcepacks/resources.zip') },
    ])
    await scene.list({})
    await run(scene)
    expect(snapshot(scene.folder)).toEqual(before)
  })

  test('says whether /reload would be enough', async () => {
    const scene = await exportScene()
    const damage = {
      'data/beta/damage_type/ouch.json': { message_id: 'ouch', exhaustion: 0, scaling: 'never' },
    }
    const next = async (packs: Parameters<ExportScene['list']>[0]) => (
      await scene.list(packs),
      (await run(scene)).next
    )
    expect(await next({ Alpha: greeting('alpha') })).toBe('reload')
    expect(await next({ Beta: damage })).toBe('reopen')
    expect(await next({ Beta: damage, Alpha: greeting('alpha') })).toBe('reload')
    expect(await next({ Beta: damage, Gamma: words('gamma') })).toBe('reopen')
  })

  test('switches the merged pack back on, and lifts it above the game’s own', async () => {
    const scene = await exportScene()
    await scene.list({ Alpha: ALPHA })
    await setPackLists(scene.folder, ['vanilla', 'fabric'], [OURS, 'bundle'])
    await run(scene)
    expect((await levelOf(scene.folder)).DataPacks).toEqual({
      Enabled: ['vanilla', 'fabric', OURS],
      Disabled: ['bundle'],
    })

    await setPackLists(scene.folder, [OURS, 'vanilla', 'fabric'])
    expect(await run(scene)).toMatchObject({ changes: ['Moved the merged pack up in the game’s order'] })
    expect((await levelOf(scene.folder)).DataPacks.Enabled).toEqual(['vanilla', OURS, 'fabric'])
  })

  test('never writes a level.dat that is damaged', async () => {
    const scene = await exportScene()
    await scene.list({ Alpha: ALPHA })
    await setPackLists(scene.folder, ['vanilla'], [OURS])
    fs.renameSync(scene.at('level.dat'), scene.at('level.dat_old'))
    fs.writeFileSync(scene.at('level.dat'), 'torn')
    const before = snapshot(scene.folder)
    await expect(run(scene)).rejects.toMatchObject({ code: 'level-damaged' })
    expect(snapshot(scene.folder)).toEqual(before)
  })

  test.each(['datapacks', 'resources.zip'])('does not write through a link at %s', async (name) => {
    const scene = await exportScene()
    const shared = tempFolder()
    fs.writeFileSync(path.join(shared, 'map.zip'), MAP)
    fs.symlinkSync(name === 'datapacks' ? shared : path.join(shared, 'map.zip'), scene.at(name))
    const before = [snapshot(scene.folder), snapshot(shared)]
    await scene.list({ Alpha: ALPHA })
    await expect(run(scene)).rejects.toMatchObject({ code: 'world-has-link' })
    expect([snapshot(scene.folder), snapshot(shared)]).toEqual(before)
  })

  test('leaves a folder that has the merged pack’s name alone', async () => {
    const scene = await exportScene({ contents: { 'datapacks/packwright.zip/notes.txt': 'mine' } })
    await scene.list({ Alpha: ALPHA })
    await expect(run(scene)).rejects.toMatchObject({ code: 'in-the-way' })
    expect(fs.readFileSync(scene.at('datapacks/packwright.zip/notes.txt'), 'utf8')).toBe('mine')
  })

  test('waits on an experiment that the world lacks, unless the user insists or the world has it', async () => {
    const scene = await exportScene()
    const meta = {
      pack: { pack_format: 48, description: '' },
      features: { enabled: ['minecraft:trade_rebalance'] },
    }
    await scene.list({ Trades: { ...greeting('trades'), 'pack.mcmeta': meta } })
    const blocker = {
      code: 'feature-missing',
      message: expect.stringContaining('Trades needs the experiment “Trade rebalance”'),
    }
    expect(await scene.api.run(scene.world)).toMatchObject({ blockers: [blocker] })
    expect(fs.existsSync(scene.at('datapacks'))).toBe(false)
    expect(await run(scene, { force: true })).toMatchObject({
      backup: expect.any(String),
      problems: expect.arrayContaining([expect.objectContaining(blocker)]),
    })

    await editLevel(
      scene.folder,
      (data) => (data.enabled_features = ['minecraft:vanilla', 'minecraft:trade_rebalance']),
    )
    expect(await scene.api.run(scene.world)).toHaveProperty('outcome')
  })

  test('that replaces the list names what was on it, exported or not', async () => {
    const scene = await exportScene()
    await scene.list({ Alpha: ALPHA, Beta: BETA })
    const packs = listedPacks(scene.backend, scene.id).map(({ source }) => source)
    const { id } = await testApi(scene.backend).workshop.create({ name: 'Swords' })
    addPacks(scene.backend, scene.id, [{ type: 'workshop', id }])
    expect((await run(scene, { packs: packs.slice(1) })).problems).toMatchObject([
      { code: 'list-replaced', message: expect.stringContaining('Alpha and the Workshop project Swords') },
    ])
    expect((await run(scene, { packs })).problems).toEqual([])
  })

  test('that is refused leaves the world’s list as it was', async () => {
    const scene = await exportScene({ contents: { datapacks: 'a file' } })
    await scene.list({ Alpha: ALPHA })
    const packs = listedPacks(scene.backend, scene.id).map(({ source }) => source)
    await scene.list({ Beta: BETA })
    const before = listedPacks(scene.backend, scene.id)
    await expect(run(scene, { packs })).rejects.toMatchObject({ code: 'in-the-way' })
    expect(listedPacks(scene.backend, scene.id)).toEqual(before)
  })
})

describe('the status', () => {
  test('names each change that is not exported', async () => {
    const scene = await exportScene()
    const changes = async () => (await scene.api.status(scene.world)).changes
    await scene.list({ Alpha: ALPHA, Beta: BETA })
    expect(await changes()).toEqual(['Added Alpha', 'Added Beta'])
    await run(scene)
    await play(scene.folder)
    expect(await changes()).toEqual([])
    await scene.list({ Beta: BETA, Alpha: ALPHA })
    expect(await changes()).toEqual(['Changed the order of the packs'])
    await scene.list({ Beta: BETA })
    expect(await changes()).toEqual(['Removed Alpha'])
  })

  test('tells of a merged pack that was changed from outside, and the next export keeps a copy', async () => {
    const scene = await exportScene()
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    fs.appendFileSync(scene.at('datapacks/packwright.zip'), 'an edit')
    const edited = {
      bytes: fs.readFileSync(scene.at('datapacks/packwright.zip')),
      hash: snapshot(scene.folder)['datapacks/packwright.zip']!,
    }
    expect((await scene.api.status(scene.world)).changedOutside).toMatchObject([
      { path: 'datapacks/packwright.zip' },
    ])

    expect((await run(scene)).problems).toMatchObject([{ code: 'changed-outside' }])
    for (let round = 0; round <= KEPT_ENTRIES; round++) {
      await scene.list(round % 2 ? { Alpha: ALPHA } : { Beta: BETA })
      await run(scene)
    }
    expect(fs.readFileSync(keptForGood(scene.backend.home, edited.hash))).toEqual(edited.bytes)
  })
})

describe('a map’s own resource pack', () => {
  test('is under ours on the first and the tenth export, and comes back byte for byte', async () => {
    const clash = (text: string) => ({ 'assets/minecraft/texts/splashes.txt': text })
    const map = packZip('Map', { ...words('map'), ...clash('from the map') })
    const scene = await exportScene({ contents: { 'resources.zip': map } })
    const before = snapshot(scene.folder)
    for (let round = 1; round <= 10; round++) {
      await scene.list({ [`Pack${round}`]: { ...words(`pack${round}`), ...clash(`round ${round}`) } })
      expect((await run(scene)).problems).toEqual([])
      expect(namespacesIn(scene.at('resources.zip'))).toEqual(['map', 'minecraft', `pack${round}`])
      expect(textsIn(scene.at('resources.zip'))).toMatchObject(clash(`round ${round}`))
    }
    await scene.api.remove(scene.world)
    expect(snapshot(scene.folder)).toEqual(before)
  })

  test('is left alone, or put back, when no pack has textures', async () => {
    const scene = await exportScene({ contents: { 'resources.zip': MAP } })
    for (const packs of [{ Beta: greeting('beta') }, { Alpha: ALPHA }, { Beta: greeting('beta') }]) {
      await scene.list(packs as Parameters<ExportScene['list']>[0])
      await run(scene)
      expect(fs.readFileSync(scene.at('resources.zip')).equals(MAP)).toBe('Beta' in packs)
    }
  })

  test.each([
    ['deleted', (file: string) => fs.rmSync(file)],
    ['cut short', (file: string) => fs.truncateSync(file, 100)],
    ['edited', (file: string) => fs.appendFileSync(file, 'an edit')],
  ])('survives ours being %s', async (_how, harm) => {
    const scene = await exportScene({ contents: { 'resources.zip': MAP } })
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    harm(scene.at('resources.zip'))
    await scene.list({ Beta: BETA })
    await run(scene)
    expect(namespacesIn(scene.at('resources.zip'))).toEqual(['beta', 'map'])
  })

  test('survives the world being copied, without the textures of the last export', async () => {
    const scene = await exportScene({ contents: { 'resources.zip': MAP } })
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    fs.cpSync(scene.folder, `${scene.folder} 2`, { recursive: true })
    const { id } = await openWorldAt(scene.backend, `${scene.folder} 2`)
    await scene.list({ Beta: BETA }, id)
    const { problems } = await exportToWorld(scene.backend, id, { force: true })
    expect(problems).toMatchObject([{ code: 'earlier-merge' }])
    expect(namespacesIn(`${scene.folder} 2/resources.zip`)).toEqual(['beta', 'map'])
  })

  test('survives its kept copy being damaged', async () => {
    const scene = await exportScene({ contents: { 'resources.zip': MAP } })
    const original = snapshot(scene.folder)['resources.zip']!
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    fs.truncateSync(keptForGood(scene.backend.home, original), 10)
    await scene.list({ Beta: BETA })
    await run(scene)
    expect(namespacesIn(scene.at('resources.zip'))).toContain('map')
  })

  test('survives on a computer whose library has never seen it', async () => {
    const scene = await exportScene({ contents: { 'resources.zip': MAP } })
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    const other = await exportScene({
      contents: { 'resources.zip': fs.readFileSync(scene.at('resources.zip')) },
    })
    for (const name of ['beta', 'gamma']) {
      await other.list({ [name]: words(name) })
      await run(other)
      expect(namespacesIn(other.at('resources.zip'))).toEqual(['alpha', name, 'map'])
    }
  })

  test('that cannot be read holds the export, and is kept if the user insists', async () => {
    const scene = await exportScene({ contents: { 'resources.zip': 'not a zip' } })
    await scene.list({ Alpha: ALPHA })
    expect(await scene.api.run(scene.world)).toMatchObject({
      blockers: [{ code: 'map-resources-unreadable' }],
    })
    await run(scene, { force: true })
    await scene.api.remove(scene.world)
    expect(fs.readFileSync(scene.at('resources.zip'), 'utf8')).toBe('not a zip')
  })
})

describe('undo', () => {
  test('restores every byte, one export after another', async () => {
    const scene = await exportScene({
      version: '26.2',
      contents: { 'datapacks/Beta.zip': packZip('Beta', BETA) },
    })
    fs.rmSync(scene.at('session.lock'))
    await setPackLists(scene.folder, ['vanilla', 'file/Beta.zip'], [OURS])
    const states = []
    for (const packs of [{ Alpha: ALPHA }, { Alpha: ALPHA, Beta: BETA }, { Gamma: TERRAIN }]) {
      states.push(snapshot(scene.folder))
      await scene.list(packs as Parameters<ExportScene['list']>[0])
      expect(await run(scene)).toMatchObject({ editedLevelDat: true })
    }
    for (const state of states.reverse()) {
      expect(await scene.api.undo(scene.world)).toMatchObject({ oneWay: [] })
      expect(snapshot(scene.folder)).toEqual(state)
    }
    await expect(scene.api.undo(scene.world)).rejects.toThrow('There is no export to undo')
  })

  test('after playing keeps the play, and reverses only our change to level.dat', async () => {
    const scene = await exportScene({ contents: { 'datapacks/Alpha.zip': packZip('Alpha', ALPHA) } })
    await setPackLists(scene.folder, ['vanilla', 'file/Alpha.zip', 'fabric'])
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    fs.writeFileSync(scene.at('datapacks/Later.zip'), packZip('Later', greeting('later')))
    await play(scene.folder)
    const { DataPacks: _, ...played } = await levelOf(scene.folder)

    await scene.api.undo(scene.world)
    const Enabled = ['vanilla', 'file/Alpha.zip', 'fabric', 'file/Later.zip']
    expect(await levelOf(scene.folder)).toEqual({ ...played, DataPacks: { Enabled, Disabled: [] } })
    expect(fs.readFileSync(scene.at('region/r.0.0.mca'), 'utf8')).toBe('ten years a house ')
    expect(fs.readdirSync(scene.at('datapacks'))).toEqual(['Alpha.zip', 'Later.zip'])
  })

  test('leaves level.dat untouched when the export did', async () => {
    const scene = await exportScene()
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    await play(scene.folder)
    const played = fs.readFileSync(scene.at('level.dat'))
    await scene.api.undo(scene.world)
    expect(fs.readFileSync(scene.at('level.dat'))).toEqual(played)
  })

  test('follows the resource pack when the game has upgraded the world', async () => {
    const scene = await exportScene({ contents: { 'resources.zip': MAP } })
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    await upgradeTo26(scene)
    expect(await scene.api.status(scene.world)).toMatchObject({ changedOutside: [] })
    expect(await scene.api.undo(scene.world)).toMatchObject({ problems: [] })
    expect(fs.readFileSync(scene.at('resourcepacks/resources.zip'))).toEqual(MAP)
    expect(fs.existsSync(scene.at('resources.zip'))).toBe(false)
  })

  test('does not put a damaged copy in the world', async () => {
    const scene = await exportScene({ contents: { 'resources.zip': MAP } })
    const original = snapshot(scene.folder)['resources.zip']!
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    fs.truncateSync(keptForGood(scene.backend.home, original), 10)
    const before = snapshot(scene.folder)
    await expect(scene.api.undo(scene.world)).rejects.toThrow('is damaged')
    expect(snapshot(scene.folder)).toEqual(before)
  })

  test('refuses when the entry on screen is no longer the newest', async () => {
    const scene = await exportScene()
    for (const name of ['alpha', 'beta']) await scene.list({ [name]: greeting(name) }).then(() => run(scene))
    await expect(scene.api.undo({ ...scene.world, entry: 1 })).rejects.toThrow('changed again since')
  })

  test('works after the library’s database has been lost', async () => {
    const scene = await exportScene({ contents: { 'resources.zip': MAP } })
    const before = snapshot(scene.folder)
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    const rebuilt = testBackend()
    fs.cpSync(path.join(scene.backend.home, 'backups'), path.join(rebuilt.home, 'backups'), {
      recursive: true,
    })
    await testApi(rebuilt).exports.undo({ worldId: (await openWorldAt(rebuilt, scene.folder)).id })
    expect(snapshot(scene.folder)).toEqual(before)
  })

  test('takes back a removal', async () => {
    const scene = await exportScene()
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    const exported = snapshot(scene.folder)
    expect(await scene.api.remove(scene.world)).toMatchObject({ changes: ['Removed Alpha'] })
    await scene.api.undo(scene.world)
    expect(snapshot(scene.folder)).toEqual(exported)
    expect(await scene.api.status(scene.world)).toMatchObject({ changes: [] })
  })
})

describe('the history', () => {
  test('keeps the last changes and the files they need, and no more', async () => {
    const scene = await exportScene()
    for (let round = 1; round <= KEPT_ENTRIES + 3; round++) {
      await scene.list({ [`Pack${round}`]: greeting(`pack${round}`) })
      await run(scene)
    }
    expect((await scene.api.history(scene.world)).entries).toHaveLength(KEPT_ENTRIES)
    expect(fs.readdirSync(shelfPath({ ...scene.backend, id: scene.id }, 'files'))).toHaveLength(
      KEPT_ENTRIES + 1,
    )
  })

  test('is set aside when damaged, and left untouched when it is from a newer release', async () => {
    const scene = await exportScene()
    const shelf = shelfPath({ ...scene.backend, id: scene.id })
    await scene.list({ Alpha: ALPHA })
    await run(scene)
    fs.truncateSync(path.join(shelf, 'history.json'), 30)
    await scene.list({ Alpha: ALPHA, Beta: BETA })
    await run(scene)
    expect(fs.readdirSync(shelf)).toContainEqual(expect.stringMatching(/^history\.damaged/))

    fs.writeFileSync(path.join(shelf, 'history.json'), '{"format":2}')
    await expect(run(scene)).rejects.toMatchObject({ code: 'history-too-new' })
    expect(fs.readFileSync(path.join(shelf, 'history.json'), 'utf8')).toBe('{"format":2}')
  })
})
