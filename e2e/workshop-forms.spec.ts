import { squaresPng } from '#testing/item-packs.ts'
import { silentOgg } from '#shared/workshop/testing/ogg.ts'
import { expect, test } from './support/app.ts'
import { pngFile, textIn, Workshop, zipFiles } from './support/workshop.ts'

test('a whole material is one dialog and one step of undo, and can be saved for a friend', async ({
  app,
  page,
}) => {
  const shop = await Workshop.withProject(app)
  await shop.startMaking('A whole material')
  await shop.field('Name').fill('Cobalt')
  await shop.button('Blue').click()
  await shop.button('Hoe').click()
  await app.expectAccessible('material')
  await shop.button(/^Make 15 items/).click()
  await expect(shop.button('Cobalt Boots Item')).toBeVisible()
  await app.expectAccessible('material-made')
  await shop.button('Undo').click()
  expect(await shop.saved()).toMatchObject({ project: { items: [], recipes: [] } })
  await shop.button('Redo').click()

  await shop.button('Cobalt Boots Item').click()
  await shop.button('Colour a template').click()
  await app.expectAccessible('paint')
  await shop.button('Use it').click()
  await shop.chooseFiles(shop.button('Choose a picture: Picture'), [
    pngFile('cut.png', squaresPng(1).slice(0, 40)),
  ])
  await expect(page.getByText('cut.png is damaged or cut short.')).toBeVisible()
  await shop.button('Close').click()

  await shop.button('Make a copy').click()
  await expect(shop.field('Name')).toHaveValue('Cobalt Boots (copy)')
  await shop.button('Remove the picture: Picture').click()
  expect((await shop.saved()).assets).toHaveProperty(['textures/cobalt_boots.png'])

  await shop.section('Settings')
  await page.getByRole('radio', { name: 'Robot’s Datapack Tools' }).check()
  await app.expectAccessible('settings')
  await shop.section('In game')
  await expect(page.getByText('/function gems:_give_all')).toBeVisible()
  await expect(page.getByText('/function crop:list')).toBeVisible()
  await app.expectAccessible('in-game')
  await shop.section('Pictures')
  await app.expectAccessible('pictures')
  await shop.section('Advanced')
  await app.expectAccessible('advanced')
  await shop.section('Share')
  await shop.field('Preview for').selectOption('1.21.4')
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Save the data pack' }).click(),
  ])
  await app.expectAccessible('share')
  expect(download.suggestedFilename()).toBe('gems-1.21.4-datapack.zip')
  const files = zipFiles(await download.path())
  expect(JSON.parse(textIn(files, 'pack.mcmeta')).pack.pack_format).toBe(61)
  expect(
    [...files.keys()]
      .filter((name) => name.endsWith('.mcfunction'))
      .map((name) => textIn(files, name))
      .join(),
  ).toContain('block:add')
})

test('every power starts out valid, and one that a version lacks is named', async ({ app, page }) => {
  const shop = await Workshop.withProject(app)
  await shop.field('Preview for').selectOption('1.21.11')
  await shop.make('Item', 'Wand')
  await shop.tab('Powers')
  await app.expectAccessible('powers-none')
  const powers = shop.card('Add a power').getByRole('button')
  while ((await powers.count()) > 0) await powers.first().click()
  await shop.button('Remove Stack size').click()
  await shop.field('Add an enchantment').selectOption('Sharpness')
  await shop.field('Sharpness level').fill('5')
  await shop.button('Add a bonus').click()
  await shop.button('Add an outcome').click()
  await shop.button('Make a look of my own').click()
  await shop.button('Colour the armour').click()
  await shop.button('Use it').click()
  await expect(page.getByRole('group', { name: 'Tooltip in the game' })).toContainText(
    /Sharpness V.*\+2 Max Health/,
  )
  expect(await shop.problems('1.21.11')).toEqual([])
  await shop.section('Problems')
  await expect(page.getByRole('heading', { name: 'No problems' })).toBeVisible()

  await shop.field('Preview for').selectOption('1.21.4')
  await page.getByRole('link', { name: 'Open', exact: true }).first().click()
  await expect(shop.card('Charge attack')).toContainText('left out')
  await page.setViewportSize({ width: 1024, height: 4400 })
  await app.expectAccessible('powers-all')
})

test('whatever can be made starts out with no problem', async ({ app }) => {
  const shop = await Workshop.withProject(app)
  for (const kind of [
    'Item',
    'Sword',
    'Ore',
    'Crop',
    'Block',
    'Food',
    'Tool',
    'Armour',
    'Spear',
    'Container',
  ])
    await shop.make(kind, `My ${kind}`)
  expect(await shop.problems('1.21.11')).toEqual([])
  await shop.startMaking('Item')
  await app.expectAccessible('new-item')
})

test('a disc, a container, a cooking recipe and a change to the game’s weapons are made in forms', async ({
  app,
  page,
}) => {
  const shop = await Workshop.withProject(app)
  await shop.startMaking('Music disc')
  const songs = shop.button('Songs')
  await shop.chooseFiles(songs, [{ name: 'Renamed.ogg', mimeType: 'audio/ogg', buffer: Buffer.from('ID3') }])
  await shop.button('Make it').click()
  await expect(page.getByRole('alert')).toContainText('Renamed.ogg is not an Ogg Vorbis file')
  await shop.chooseFiles(songs, [
    { name: 'Night Walk.ogg', mimeType: 'audio/ogg', buffer: Buffer.from(silentOgg(3)) },
  ])
  await shop.button('Make it').click()
  await shop.tab('Music')
  await app.expectAccessible('disc')

  await shop.make('Container', 'Crate')
  await shop.button('Slot 4: Closed').click()
  await shop.field('Slot 4').selectOption('Items go in')
  await shop.field('Bottom').uncheck()
  await shop.button('Add a filter').click()
  await shop.pick(shop.button('Item: Choose an item'), 'minecraft:charcoal')
  await shop.button('Copy to the next slot').click()
  await shop.button('Slot 8: Closed').click()
  await shop.field('Slot 8').selectOption('Shows a picture')
  await shop.button('Slot 5: Items go in').click()
  await app.expectAccessible('container')
  await shop.tab('More')
  await shop.field('The entity that holds the settings').selectOption('Armor stand')
  await expect(shop.card('For ItemIO')).toContainText('equipment.head')
  await app.expectAccessible('container-more')

  await shop.startMaking('Recipe')
  await shop.button('Leather').click()
  await shop.field('Made by').selectOption('Smoker')
  await shop.pick(shop.button('Slot 1: empty'), 'rotten flesh')
  await expect(page.getByText('No other pack is needed.')).toBeVisible()
  await app.expectAccessible('cooking')

  await shop.make('Weapon change', 'Slow swords')
  await shop.field('Weapons to change').fill('#swords')
  await page.keyboard.press('Enter')
  await page.keyboard.press('Escape')
  await shop
    .field('Worked out as', page.getByRole('group', { name: 'Speed added' }))
    .selectOption('A table by level')
  await shop.field('Amount').fill('-1')
  await expect(page.getByRole('row', { name: /^Wood/ }).getByRole('cell').last()).toHaveText('3')
  await page.setViewportSize({ width: 1024, height: 1300 })
  await app.expectAccessible('weapon-change')

  const { project } = await shop.saved()
  expect(project.items[0]!.song).toEqual({ sound: 'night_walk', title: 'Night Walk' })
  expect(project.containers[0]!.slots.find(({ slot }) => slot === 5)).toMatchObject({
    mode: 'input',
    sides: ['top', 'north', 'south', 'east', 'west'],
    filters: [{ kind: 'items', items: ['minecraft:charcoal'] }],
  })
  expect(project.recipes[0]).toMatchObject({
    kind: 'smoking',
    input: 'minecraft:rotten_flesh',
    cookingTicks: 100,
  })
  expect(project.weaponPatches[0]!.targets).toEqual(['#minecraft:swords'])
  expect((await shop.problems('1.21.11')).filter(({ severity }) => severity !== 'note')).toEqual([])
})
