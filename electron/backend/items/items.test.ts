import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import type { Backend } from '#backend/backend.ts'
import { importPaths } from '#backend/library/import-paths.ts'
import { removePack } from '#backend/library/removal.ts'
import { storedPath } from '#backend/library/store.ts'
import { addJar } from '#backend/vanilla/added-jars.ts'
import { zipBytes } from '#backend/zip/write.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { testApi, testBackend } from '#testing/backend.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { GEMS_DATA, GEMS_RESOURCES, TINY_JAR } from '#testing/item-packs.ts'
import { filesOf, type Contents } from '#testing/packs.ts'
import { itemFiles } from './file-routes.ts'
import { indexItems } from './index-items.ts'
import { itemSource } from './item-source.ts'
import { searchItems, type ItemFilter } from './search.ts'

async function add(backend: Backend, contents: Contents, name = 'Gems') {
  const { inputs } = await importPaths(
    backend,
    [writeFolder(path.join(tempFolder(), name), contents)],
    UNWATCHED,
  )
  indexItems(backend)
  return inputs[0]!.packs[0]!.card.id
}

async function libraryWithGems() {
  const backend = testBackend()
  await add(backend, GEMS_RESOURCES)
  return { backend, packId: await add(backend, GEMS_DATA) }
}

function addTinyJar(backend: Backend) {
  const jar = path.join(tempFolder(), 'game.jar')
  fs.writeFileSync(jar, zipBytes(filesOf(TINY_JAR)))
  addJar(backend, jar)
}

const search = (backend: Backend, filter: ItemFilter = {}) =>
  searchItems(backend, { ...filter, offset: 0, limit: 50 }).items
const names = (backend: Backend, filter?: ItemFilter) => search(backend, filter).map(({ name }) => name)
const idOf = (backend: Backend, words: string) => search(backend, { words })[0]!.id
const statusOf = async (backend: Backend, route: string) =>
  (await itemFiles.request(route, {}, { backend })).status

describe('the item index', () => {
  it('takes names and pictures from a resource pack that arrives later, and keeps the ids', async () => {
    const backend = testBackend()
    await add(backend, GEMS_DATA)
    const icon = `/${idOf(backend, 'ruby')}/icon.png`
    expect([names(backend), await statusOf(backend, icon)]).toEqual([['Lamp', 'Ruby', 'Wand'], 404])
    await add(backend, GEMS_RESOURCES)
    expect([names(backend), await statusOf(backend, icon)]).toEqual([
      ['Lamp', 'Rubí "Rojo"', 'Starwand'],
      200,
    ])
  })

  it('loses a pack’s rows with the pack', async () => {
    const { backend, packId } = await libraryWithGems()
    removePack(backend, packId)
    for (const table of [
      'items',
      'item_words',
      'item_details',
      'item_marks',
      'item_recipes',
      'item_recipe_marks',
    ]) {
      expect(backend.db.prepare(`SELECT count(*) FROM ${table}`).pluck().get(), table).toBe(0)
    }
  })

  it('is made again when another release wrote it', async () => {
    const { backend } = await libraryWithGems()
    backend.db.exec("DELETE FROM items; UPDATE item_packs SET stamp = '[0]'")
    expect((await testApi(backend).items.overview()).packs).toMatchObject([{ name: 'Gems', items: 3 }])
  })

  it('reports a pack whose stored copy is gone rather than failing', async () => {
    const { backend, packId } = await libraryWithGems()
    backend.db.exec('DELETE FROM item_packs')
    fs.rmSync(storedPath(backend, packId, 'zip'))
    expect((await testApi(backend).items.overview()).packs).toMatchObject([
      { items: 0, problems: [{ severity: 'warning' }] },
    ])
  })
})

describe('searching', () => {
  it('matches parts of words, with or without accents, and takes every character literally', async () => {
    const { backend, packId } = await libraryWithGems()
    const found = (words: string) => names(backend, { words })
    expect(['WAND', 'gems:wand', 'st', 'wand s'].map(found)).toEqual(Array(4).fill(['Starwand']))
    expect(['rubi', '"Rojo"'].map(found)).toEqual(Array(2).fill(['Rubí "Rojo"']))
    expect(['%', '_', 'wand OR ruby', 'a*(', "';--"].flatMap(found)).toEqual([])
    expect(names(backend, { kind: 'block', packId })).toEqual(['Lamp'])
    expect(names(backend, { packId: 'another' })).toEqual([])
  })

  it('gives a page at a time, with the totals', async () => {
    const { backend } = await libraryWithGems()
    expect(await testApi(backend).items.search({ offset: 2, limit: 5 })).toMatchObject({
      items: [{ name: 'Starwand' }],
      total: 3,
      kinds: { item: 2, block: 1, crop: 0 },
    })
  })
})

describe('an item’s details', () => {
  it('has its command, what drops it, and the recipes of any pack that use it', async () => {
    const { backend } = await libraryWithGems()
    const grind =
      'execute if data storage simplenergy:main pulverizer.input{components:{"minecraft:custom_data":{gems:{ruby:true}}}} run item replace entity @s contents with redstone 4'
    await add(
      backend,
      { 'pack.mcmeta': { pack: { pack_format: 61 } }, 'data/mill/function/a.mcfunction': grind },
      'Mill',
    )
    expect(await testApi(backend).items.detail({ id: idOf(backend, 'ruby') })).toMatchObject({
      game: '1.21.11',
      giveCommand:
        '/give @p stick[item_name={translate:"item.gems.ruby"},item_model="gems:ruby",custom_data={gems:{ruby:1b}}]',
      lootCommand: '/loot give @p loot gems:ruby',
      drops: [{ name: 'Zombie' }, { name: 'Lamp', itemId: idOf(backend, 'lamp') }],
      uses: [
        { result: { name: 'Starwand' } },
        { slots: [{ name: 'Rubí "Rojo"' }], result: { name: 'Redstone', count: 4 } },
      ],
    })
  })

  it('gives the Workshop its files and its registration', async () => {
    const { backend } = await libraryWithGems()
    expect([...itemSource(backend, idOf(backend, 'ruby')).files.keys()]).toEqual([
      'assets/gems/items/ruby.json',
      'assets/gems/models/item/ruby.json',
      'assets/gems/textures/item/ruby.png',
    ])
    expect(itemSource(backend, idOf(backend, 'lamp')).item.registration).toMatchObject({
      id: 'lamp',
      line: 1,
      args: { block: 'minecraft:stone' },
    })
  })
})

it('takes the game’s ids, names and pictures from the user’s jar, once there is one', async () => {
  const backend = testBackend()
  const { items } = testApi(backend)
  const icon = '/vanilla/minecraft%3Astick/icon.png'
  expect([await items.vanillaIds({}), await statusOf(backend, icon)]).toEqual([
    { items: [], blocks: [] },
    404,
  ])
  addTinyJar(backend)
  expect(await statusOf(backend, icon)).toBe(200)
  expect(await items.vanillaIds({ game: '26.2' })).toEqual({
    game: '1.21.11',
    items: [
      { id: 'minecraft:coal', name: 'Coal' },
      { id: 'minecraft:stick', name: 'Twig' },
      { id: 'minecraft:torch', name: 'Torch' },
    ],
    blocks: [{ id: 'minecraft:oak_log', name: 'Oak Log' }],
  })
})
