import fs from 'node:fs'
import path from 'node:path'
import { writeFolder } from '#testing/folders.ts'
import { squaresPng } from '#testing/item-packs.ts'
import { publishedPackPath, sharedPath } from '#testing/shared-data.ts'
import { makeWorld, savesPath } from '#testing/worlds.ts'
import { expect, needsSharedData, test } from './support/app.ts'
import { Workshop, zipFiles } from './support/workshop.ts'

test('a database is imported from its folder, and what could stop a world is in plain sight after the export', async ({
  app,
  page,
}) => {
  needsSharedData()
  await makeWorld(savesPath(app.home, 'Home'), '26.3')
  const folder = writeFolder(path.join(app.home, 'project'), {
    'definitions_debug.json': fs.readFileSync(
      sharedPath('data/databases/simplenergy-2025-12.definitions_debug.json'),
    ),
    'assets/textures/simplunium_ingot.png': squaresPng(0x5588ff),
  })
  await app.start()
  await app.open('/workshop')
  const shop = new Workshop(app)
  await shop.button('Import an item database').click()
  await shop.chooseFiles(shop.button('Choose a folder'), [folder])
  await shop.button('Import').click()
  await expect(page.getByRole('dialog', { name: 'Imported' })).toContainText('163 recipes and 1 picture.')
  await shop.button('Open the project').click()

  await shop.button(/^Add to world/).click()
  await page.getByRole('menuitem', { name: /Home/ }).click()
  await shop.button('Go to world').click()
  await shop.button('Export to world').click()
  const result = page.getByRole('dialog', { name: 'Exported to your world' })
  await expect(result.getByText('items and groups were not checked')).toBeInViewport()
  await expect(result.getByText('cannot check all that is inside').first()).toBeInViewport()
})

test('a song can be played from any point', async ({ app, page }) => {
  needsSharedData()
  const sound = zipFiles(publishedPackPath('stardust-fragment-rp')).get(
    'assets/stardust/sounds/life_crystal.ogg',
  )!
  const shop = await Workshop.withProject(app)
  await shop.startMaking('Music disc')
  await shop.chooseFiles(shop.button('Songs'), [
    { name: 'life_crystal.ogg', mimeType: 'audio/ogg', buffer: Buffer.from(sound.read()) },
  ])
  await shop.button('Make it').click()
  await shop.tab('Music')
  await expect(shop.field('Title')).toHaveValue('life crystal')

  const player = page.getByLabel('Listen to it')
  await expect(player).toHaveJSProperty('readyState', 4)
  const start = await player.evaluate(async (audio: HTMLAudioElement) => {
    audio.currentTime = 0.3
    await audio.play()
    await new Promise((resolve) => audio.addEventListener('ended', resolve))
    return audio.played.start(0)
  })
  expect(start).toBeCloseTo(0.3, 1)
})

test('another pack’s crop is changed in a form', async ({ app, page }) => {
  await app.start()
  const folder = writeFolder(path.join(app.home, 'Farm'), {
    'pack.mcmeta': { pack: { description: '', min_format: 94, max_format: 94 } },
    'data/farm/function/load.mcfunction':
      'function crop:add {id:"mint",stages:2,model:["farm:a","farm:b"],hitbox:[0.25d,0.75d],loot_table:["farm:young","farm:ripe"]}',
  })
  await app.api.library.import.mutate({ paths: [folder] })
  const shop = new Workshop(app)
  await app.open('/library/items')
  await shop.button(/^Mint/).click()
  await page.getByRole('link', { name: 'Change this crop' }).click()
  await shop.button('Open in the Workshop').click()
  await shop.field('Drops when ripe').fill('farm:plenty')
  await shop.button('Add a stage').click()
  await shop.field('Height in blocks').nth(2).fill('1')
  await app.expectAccessible('crop-patch')

  shop.id = (await app.api.workshop.list.query()).projects[0]!.id
  expect((await shop.saved()).project.patches[0]!.registration).toMatchObject({
    id: 'mint',
    ripeLootTable: 'farm:plenty',
    unripeLootTable: 'farm:young',
    stages: [{ hitbox: 0.25 }, { hitbox: 0.75 }, { model: 'farm:b', hitbox: 1 }],
  })
})
