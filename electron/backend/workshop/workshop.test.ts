import fs from 'node:fs'
import path from 'node:path'
import { produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { openBackend, type Backend } from '#backend/backend.ts'
import { rebuildDatabase } from '#backend/database/rebuild.ts'
import { release } from '#shared/game/versions.ts'
import { tryReadJson } from '#shared/pack/files.ts'
import { blankItem, newContainer, newProject } from '#shared/workshop/create.ts'
import { exportDatabase } from '#shared/workshop/database/export.ts'
import type { Project } from '#shared/workshop/model/project.ts'
import { silentOgg } from '#shared/workshop/testing/ogg.ts'
import { spearComponents } from '#shared/workshop/weapons/spear.ts'
import { testApi, testBackend } from '#testing/backend.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { flatItem, GEMS_DATA, GEMS_RESOURCES, squaresPng } from '#testing/item-packs.ts'
import type { Contents } from '#testing/packs.ts'
import { describeWithData } from '#testing/real-data.ts'
import { sharedPath } from '#testing/shared-data.ts'
import { makeWorld, savesPath } from '#testing/worlds.ts'
import { storedFile, storeFile } from './files.ts'
import { workshopProvider } from './provider.ts'
import { forgetOldWork } from './removal.ts'
import { createProject, editProject, readWork } from './store.ts'
import { checkedUpload } from './uploads.ts'

const GAME = release('1.21.11')
const PICTURE = squaresPng(0xff0000)
const MONTH_MS = 31 * 24 * 60 * 60 * 1000

function scene() {
  const backend = testBackend()
  const project = { ...newProject('Gems'), items: [blankItem('ruby', 'Ruby')] }
  const id = createProject(backend, { project, assets: { 'textures/ruby.png': storeFile(backend, PICTURE) } })
  const edit = (change: (draft: Project) => unknown) =>
    editProject(backend, id, (work) => produce(work, (draft) => void change(draft.project)))
  return { backend, api: testApi(backend), id, edit }
}

async function worldWith(backend: Backend, id: string, version: string) {
  const api = testApi(backend)
  await makeWorld(savesPath(backend.machine.homeFolder, 'Home'), version)
  const worldId = (await api.worlds.list())[0]!.id
  await api.worlds.addPacks({ worldId, sources: [{ type: 'workshop', id }] })
  return worldId
}

const packFolder = (name: string, contents: Contents) => writeFolder(path.join(tempFolder(), name), contents)
const naming = (number: number, before: string, after: string) => ({
  number,
  changes: [{ key: 'setting/name', before, after }],
})

describe('saving', () => {
  test('a step that arrives late or twice does not undo a later one', async () => {
    const { backend, api, id } = scene()
    await api.workshop.save({ id, writer: 'a', steps: [naming(1, 'Gems', 'G'), naming(2, 'G', 'Go')] })
    await api.workshop.save({ id, writer: 'a', steps: [naming(1, 'Gems', 'G')] })
    expect(readWork(backend, id).project.name).toBe('Go')
  })

  test('a window gets the project again only when another has changed it', async () => {
    const { api, id } = scene()
    const { revision } = await api.workshop.save({ id, writer: 'a', steps: [] })
    const own = await api.workshop.save({ id, writer: 'a', revision, steps: [naming(1, 'Gems', 'Mine')] })
    expect(own.parts).toBeUndefined()
    await api.workshop.save({ id, writer: 'b', steps: [naming(1, 'Mine', 'Theirs')] })
    expect((await api.workshop.save({ id, writer: 'a', revision: own.revision, steps: [] })).parts).toContain(
      'Theirs',
    )
  })

  test('a change that is no part of a project is refused with all that came with it', async () => {
    const { backend, api, id } = scene()
    const bad = { number: 2, changes: [{ key: 'asset/../../evil.png', after: 'x' }] }
    await expect(
      api.workshop.save({ id, writer: 'a', steps: [naming(1, 'Gems', 'X'), bad] }),
    ).rejects.toThrow('not something a project can hold')
    expect(readWork(backend, id).project.name).toBe('Gems')
  })

  test('a project of a newer format is listed, but neither opened nor written', async () => {
    const { backend, api, id } = scene()
    backend.db.exec(`UPDATE workshop_parts SET json = '2' WHERE key = 'setting/formatVersion'`)
    await expect(api.workshop.save({ id, writer: 'a', steps: [naming(1, 'Gems', 'X')] })).rejects.toThrow(
      'newer Packwright',
    )
    expect((await api.workshop.list()).projects).toMatchObject([{ name: 'Gems' }])
  })
})

describe('a damaged library', () => {
  test('gives a project and its pictures back, even without the project’s own row', () => {
    const { backend, id } = scene()
    const before = readWork(backend, id)
    backend.db.exec('DELETE FROM workshop_projects')
    backend.db.close()
    const file = fs.openSync(backend.db.name, 'r+')
    fs.writeSync(file, 'not a database at all', 0)
    fs.closeSync(file)
    rebuildDatabase(backend.home)
    const mended = openBackend(backend)
    expect(readWork(mended, id)).toEqual(before)
    expect(storedFile(mended, before.assets['textures/ruby.png']!)).toEqual(Buffer.from(PICTURE))
    mended.db.close()
  })

  test('an entry that cannot be read is named, and the others are built', () => {
    const { backend, id, edit } = scene()
    edit(({ items }) => items.push(blankItem('opal', 'Opal')))
    backend.db.exec(`UPDATE workshop_parts SET json = '{"id":' WHERE key = 'items/opal'`)
    const pack = workshopProvider.open(backend, id, GAME)
    expect(pack.problems).toMatchObject([
      { code: 'project-part-damaged', message: expect.stringContaining('opal') },
    ])
    expect(pack.data!.files.has('data/gems/loot_table/i/ruby.json')).toBe(true)
  })
})

describe('in a world', () => {
  test('an edit replaces only the half that it changes, and each version has its own', () => {
    const { backend, id, edit } = scene()
    const first = workshopProvider.open(backend, id, GAME)
    edit(({ items }) => (items[0]!.components.max_stack_size = 4))
    const second = workshopProvider.open(backend, id, GAME)
    expect(second.resource).toBe(first.resource)
    expect(second.data!.hash).not.toBe(first.data!.hash)
    expect(workshopProvider.open(backend, id, release('1.21.4')).data!.hash).not.toBe(second.data!.hash)
  })

  test('what the version lacks, and a missing library, reach its page and the export', async () => {
    const { backend, api, id, edit } = scene()
    edit((project) => {
      project.items[0]!.components = spearComponents()
      project.containers.push(newContainer(project, 'Crate'))
    })
    const worldId = await worldWith(backend, id, '1.21.4')
    const onPage = await api.workshop.worldProblems({ worldId })
    expect(onPage[0]).toMatchObject({ library: 'ItemIO', projectId: id })
    expect(JSON.stringify(onPage)).toMatch(/kinetic/i)
    const { problems } = (await api.exports.run({ worldId })).outcome!
    expect(problems.map(({ message }) => message)).toEqual(
      expect.arrayContaining(onPage.map(({ message }) => message)),
    )

    const library = {
      'pack.mcmeta': { pack: { description: '', pack_format: 61 } },
      'data/itemio/function/load.mcfunction': 'say hi',
    }
    await api.library.import({ paths: [packFolder('ItemIO', library)], worldId })
    expect(
      JSON.stringify([await api.workshop.worldProblems({ worldId }), await api.exports.run({ worldId })]),
    ).not.toContain('needs-itemio')
  })

  test('a warning about the whole project comes first on its page, before any export', async () => {
    const { backend, api, id, edit } = scene()
    edit((project) => {
      project.items[0]!.base = 'minecraft:stick'
      project.items[0]!.texture = 'missing'
      project.containers.push(newContainer(project, 'Crate'))
    })
    const problems = await api.workshop.worldProblems({ worldId: await worldWith(backend, id, '26.3') })
    expect(problems.map(({ code }) => code)).toEqual(['ids-unchecked', 'needs-itemio', 'texture-missing'])
  })

  test('a deleted project comes back to its place, with what was typed meanwhile', async () => {
    const { backend, api, id } = scene()
    const worldId = await worldWith(backend, id, '1.21.11')
    await api.library.import({ paths: [packFolder('Other', GEMS_DATA)], worldId })
    const order = async () => (await api.worlds.packs({ worldId })).map(({ card }) => card?.name)
    expect(await api.workshop.delete({ id })).toEqual({ worlds: ['Home'] })
    expect(await order()).toEqual(['Other'])
    await expect(
      api.workshop.save({ id, writer: 'a', steps: [naming(1, 'Gems', 'Jewels')] }),
    ).rejects.toThrow('deleted')
    await api.workshop.restore({ id })
    await api.workshop.restore({ id })
    expect(await order()).toEqual(['Jewels', 'Other'])
  })
})

test('after 30 days a deleted project and unused files go, and nothing else does', async () => {
  const { backend, api, id } = scene()
  const unused = storeFile(backend, squaresPng(1))
  await api.workshop.delete(await api.workshop.create({ name: 'Old' }))
  forgetOldWork(backend)
  expect([(await api.workshop.list()).deleted.length, !!storedFile(backend, unused)]).toEqual([1, true])
  forgetOldWork(backend, Date.now() + MONTH_MS)
  expect(await api.workshop.list()).toMatchObject({ projects: [{ id }], deleted: [] })
  expect(storedFile(backend, unused)).toBeUndefined()
  expect(storedFile(backend, readWork(backend, id).assets['textures/ruby.png']!)).toBeDefined()
})

describe('uploads', () => {
  const huge = Buffer.from(PICTURE).fill(0x7f, 16, 24)
  test.each([
    ['photo.png', Buffer.from('\xff\xd8\xff JFIF', 'latin1'), 'not a PNG'],
    ['empty.png', Buffer.alloc(0), 'not a PNG'],
    ['cut.png', PICTURE.slice(0, -16), 'cut short'],
    ['huge.png', huge, 'too large'],
    ['opus.ogg', silentOgg(2, 1, 'OpusHead'), 'not an Ogg Vorbis'],
    ['song.mp3', Buffer.from('ID3'), 'cannot use'],
    ['lava.png.mcmeta', Buffer.from('{"animation":'), 'cannot be read'],
  ])('%s is refused by name', (name, bytes, cause) => {
    expect(() => checkedUpload(name, Buffer.from(bytes))).toThrow(
      new RegExp(`${name}.*${cause}|${cause}.*${name}`),
    )
  })

  test('an animation file reads the same in UTF-16 with comments', () => {
    const read = (bytes: Buffer) => checkedUpload('lava.png.MCMETA', bytes)
    expect(read(Buffer.from('\ufeff// slow\r\n{"animation":{}}', 'utf16le'))).toEqual(
      read(Buffer.from('{"animation":{}}')),
    )
  })
})

describe('from the item library', () => {
  async function libraryScene(more: Contents = {}) {
    const backend = testBackend()
    const api = testApi(backend)
    await api.library.import({ paths: [packFolder('Gems', { ...GEMS_DATA, ...GEMS_RESOURCES, ...more })] })
    await api.items.overview()
    const { id } = await api.workshop.create({ name: 'Gems' })
    const itemId = async (words: string) => (await api.items.search({ words })).items[0]!.id
    return { backend, api, id, itemId }
  }

  test('a copy has its own picture, and its recipe names the other pack’s ingredient', async () => {
    const { backend, api, id, itemId } = await libraryScene(flatItem('gems', 'wand', 0x00ff00))
    await api.workshop.copyItem({ id, itemId: await itemId('Starwand'), withRecipes: true })
    const { project, assets } = readWork(backend, id)
    expect(project.items[0]).toMatchObject({ id: 'starwand', name: { text: 'Starwand' }, model: '' })
    expect(storedFile(backend, assets['textures/starwand.png']!)).toEqual(Buffer.from(squaresPng(0x00ff00)))
    expect(project.recipes[0]!.grid.filter(Boolean).sort()).toEqual([
      'gems:ruby',
      'minecraft:stick',
      'minecraft:stick',
    ])
    expect(project.externalItems).toMatchObject([{ id: 'gems:ruby', customData: { gems: { ruby: 1 } } }])
    expect(
      workshopProvider.open(backend, id, GAME).problems!.filter(({ severity }) => severity === 'error'),
    ).toEqual([])
  })

  test('a copied recipe keeps an ingredient of a pack that is not in the library', async () => {
    const recipe =
      '{recipe:[{components:{"minecraft:custom_data":{ctc:{id:"tin"}}},count:1}]} run loot replace block ~ ~ ~ container.16 loot gems:ruby'
    const { backend, api, id, itemId } = await libraryScene({
      'data/gems/function/tin.mcfunction': `execute if data storage smithed.crafter:input ${recipe}`,
    })
    await api.workshop.copyItem({ id, itemId: await itemId('Rojo'), withRecipes: true })
    const { recipes, externalItems } = readWork(backend, id).project
    expect(externalItems).toMatchObject([{ id: recipes[0]!.grid[0], customData: { ctc: { id: 'tin' } } }])
  })

  test('a copy keeps a model with a shape of its own', async () => {
    const elements = [{ from: [0, 0, 0], to: [2, 16, 2], faces: { up: { texture: '#0' } } }]
    const model = { 'assets/gems/models/item/wand.json': { textures: { 0: 'gems:item/wand' }, elements } }
    const { backend, api, id, itemId } = await libraryScene({ ...flatItem('gems', 'wand', 1), ...model })
    await api.workshop.copyItem({ id, itemId: await itemId('Starwand'), withRecipes: false })
    const { resource, problems } = workshopProvider.open(backend, id, GAME)
    expect(tryReadJson(resource!.files.get('assets/gems_2/models/item/starwand.json'))).toMatchObject({
      elements,
      textures: { 0: 'gems_2:item/starwand' },
    })
    expect(problems).toEqual([])
  })

  test('patching a block twice opens the one patch', async () => {
    const { backend, api, id, itemId } = await libraryScene()
    const lamp = { id, itemId: await itemId('Lamp') }
    expect(await api.workshop.patchItem(lamp)).toEqual(await api.workshop.patchItem(lamp))
    expect(readWork(backend, id).project.patches).toMatchObject([
      { pack: 'Gems', registration: { block: 'minecraft:stone' } },
    ])
  })
})

describeWithData('real item databases', () => {
  test.each([
    ['simplenergy-2024-07.database_debug.json', [48, 18, 0, 109]],
    ['simplenergy-2025-01.database_debug.json', [49, 18, 0, 112]],
    ['simplenergy-2025-12.definitions_debug.json', [59, 26, 0, 163]],
    ['stardust-2026-06.definitions_debug.json', [175, 68, 8, 232]],
  ])('%s is stored and exported without loss', async (name, [items, blocks, crops, recipes]) => {
    const backend = testBackend()
    const bytes = fs.readFileSync(sharedPath('data/databases', name))
    const { id, counts } = await testApi(backend).workshop.importDatabase({
      database: { name, hash: storeFile(backend, bytes) },
      assets: {},
    })
    expect(counts).toMatchObject({ items, blocks, crops, recipes })
    expect(JSON.parse(exportDatabase(readWork(backend, id).project).text)).toEqual(
      JSON.parse(bytes.toString()),
    )
  })
})
