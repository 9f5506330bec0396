import fs from 'node:fs'
import path from 'node:path'
import { GEMS_DATA, GEMS_RESOURCES, squaresPng } from '#testing/item-packs.ts'
import { writeFolder } from '#testing/folders.ts'
import { sharedPath } from '#testing/shared-data.ts'
import { makeWorld, savesPath } from '#testing/worlds.ts'
import { expect, needsSharedData, test } from './support/app.ts'
import { pngFile, textIn, Workshop, zipFiles } from './support/workshop.ts'

test('a player makes a ruby ore, a sword and a crop in the forms, and exports them to a world', async ({
  app,
  page,
}) => {
  const world = await makeWorld(savesPath(app.home, 'Home'), '1.21.11')
  await app.start()
  await app.open('/workshop')
  const shop = new Workshop(app)
  await expect(shop.button('Start my first project')).toBeVisible()
  await app.expectAccessible('workshop-empty')
  await shop.button('Start my first project').click()
  await shop.field('Name').fill('Gems')
  await page.keyboard.press('Enter')
  await expect(page.getByText('What would you like to make first?')).toBeVisible()
  await app.expectAccessible('project-empty')

  await shop.startMaking('Ore')
  await shop.field('Name').fill('Ruby Ore')
  await app.expectAccessible('new-ore')
  await shop.button('Make it').click()
  await shop.tab('Block')
  await shop.field('At most').fill('3')
  await app.expectAccessible('ore-block')

  await shop.make('Sword', 'Ruby Sword')
  const picture = squaresPng(0xff0044)
  await shop.drop(shop.card('Description'), pngFile('My Drawing.png', picture))
  await shop.button('Add a line').click()
  await shop.field('Line 1').fill('Sharp as "glass" 💎')
  await app.expectAccessible('sword-look')
  await shop.tab('Weapon')
  await shop.field('Attack damage').fill('9')
  const tooltip = page.getByRole('group', { name: 'Tooltip in the game' })
  await expect(tooltip).toContainText('Sharp as "glass" 💎')
  await expect(tooltip).toContainText('9 Attack Damage')
  await expect(
    page
      .getByRole('row', { name: /^Diamond/ })
      .getByRole('cell')
      .nth(2),
  ).toHaveText('10')
  await app.expectAccessible('sword-weapon')

  await shop.tab('Recipes')
  await shop.button('Add a recipe').click()
  await shop.pick(shop.button('Slot 2: empty'), 'ruby')
  await shop.pick(shop.button('Slot 8: empty'), 'stick')
  await expect(shop.button('Slot 8: Stick')).toBeFocused()
  await shop.button('Pick up Ruby').click()
  await shop.button('Slot 5: empty').click()
  await expect(page.getByRole('link', { name: 'Find Smithed Crafter' })).toHaveAttribute(
    'href',
    '#/discover?find=Smithed%20Crafter',
  )
  await app.expectAccessible('recipe')

  await shop.make('Crop', 'Gem Seeds')
  await shop.tab('Crop')
  await shop.field('Minutes until ripe').fill('5')
  const harvest = shop.card('Harvest when ripe')
  await shop.button('Add a drop', harvest).click()
  await expect(harvest).toContainText('This is still empty.')
  await shop.button('Item: Choose an item').click()
  await app.expectAccessible('picker')
  await shop.button('Ruby', shop.card('Your items')).click()
  await app.expectAccessible('crop')
  await shop.section('Creations')
  await app.expectAccessible('creations')

  await shop.button('Add to world: Gems').click()
  await page.getByRole('menuitem', { name: /Home/ }).click()
  await shop.button('Go to world').click()
  await expect(shop.card('Problems of Workshop projects')).toContainText(
    'Gems needs the pack Smithed Crafter',
  )
  await app.expectAccessible('world-with-project')
  await shop.button('Export to world').click()
  await expect(page.getByRole('dialog', { name: 'Exported to your world' })).toContainText(
    'Gems needs the pack Smithed Crafter',
  )

  const data = zipFiles(world, 'datapacks/packwright.zip')
  const resources = zipFiles(world, 'resources.zip')
  const sword = JSON.parse(textIn(data, 'data/gems/loot_table/i/ruby_sword.json')).pools[0].entries[0]
  const components = sword.functions[0].components
  expect(sword.name).toBe('minecraft:iron_sword')
  expect(components['minecraft:lore'][0].text).toBe('Sharp as "glass" 💎')
  expect(components['minecraft:attribute_modifiers']).toContainEqual(
    expect.objectContaining({ type: 'minecraft:attack_damage', amount: 8 }),
  )
  const all = (folder: string) =>
    [...data.keys()]
      .filter((name) => name.startsWith(`data/gems/${folder}`))
      .map((name) => textIn(data, name).replace(/\s/g, ''))
      .join()
  expect(all('loot_table/blocks/ruby_ore')).toMatch(/gems:i\/ruby".*"max":3.*ore_drops/)
  expect(all('loot_table/crops/gem_seeds')).toContain('"gems:i/ruby"')
  expect(all('function/')).toMatch(/smithed\.crafter:input.*ruby.*minecraft:stick.*gems:i\/ruby_sword/)
  expect(textIn(data, 'data/minecraft/tags/function/load.json')).toContain('gems:load')
  expect(JSON.parse(textIn(resources, 'assets/gems/lang/en_us.json'))).toMatchObject({
    'item.gems.ruby_ore': 'Ruby Ore',
  })
  expect([...resources.get('assets/gems/textures/item/ruby_sword.png')!.read()]).toEqual([...picture])
  expect([...resources.keys()]).toEqual(
    expect.arrayContaining(
      ['ruby_ore', 'gem_seeds_stage_0', 'gem_seeds_stage_3'].map(
        (name) => `assets/gems/textures/block/${name}.png`,
      ),
    ),
  )

  await app.open('/workshop')
  await expect(page.getByRole('article', { name: 'Gems' })).toContainText('In Home')
  await app.expectAccessible('projects')
  await shop.button('Delete Gems').click()
  await expect(page.getByText('Deleted Gems. It leaves Home at the next export.')).toBeVisible()
  await shop.button('Undo').click()
  await expect(page.getByRole('article', { name: 'Gems' })).toContainText('In Home')
})

test('renaming follows through, deleting says what uses an item, and undo brings all of it back', async ({
  app,
  page,
}) => {
  const shop = await Workshop.withProject(app)
  await shop.make('Ore', 'Ruby Ore')
  const start = await shop.saved()
  await shop.section('Creations')
  await shop.button('Ruby Item').click()
  await shop.tab('More')
  await shop.field('Id').fill('ruby_ore')
  await expect(page.getByText('“ruby_ore” is taken already.')).toBeVisible()
  await shop.field('Id').fill('garnet')
  await shop.button('Rename').click()
  await expect(page).toHaveURL(/garnet/)
  expect((await shop.saved()).project.items[0]!.block!.drops[0]!.item).toBe('garnet')
  await app.expectAccessible('item-more')

  await shop.button('Delete').click()
  await expect(page.getByRole('dialog', { name: 'Ruby is in use' })).toContainText('Ruby Ore')
  await app.expectAccessible('delete-used')
  await shop.button('Delete it').click()
  await shop.section('Problems')
  await expect(page.getByText('Ruby Ore (Ore): The project has no item “garnet”.')).toBeVisible()
  await app.expectAccessible('problems')
  await page.getByRole('link', { name: 'Open', exact: true }).click()
  await expect(shop.card('When it is broken')).toContainText('The project has no item “garnet”.')

  await page.keyboard.press('Control+z')
  await expect(shop.field('Id')).toHaveValue('garnet')
  await page.keyboard.press('Control+z')
  await expect(shop.field('Id')).toHaveValue('ruby')
  expect(await shop.saved()).toEqual(start)
  await shop.button('Redo').click()
  await expect(shop.field('Id')).toHaveValue('garnet')
})

test('nothing typed is lost to a reload, a half-typed value or a second window', async ({ app, page }) => {
  const shop = await Workshop.withProject(app)
  await shop.make('Food', 'Candy')
  await shop.saved()
  await page.route('**/api/workshop.save', (route) => route.abort())
  await shop.field('Name').fill('Rock Candy')
  await expect(page.getByText('Not saved yet.')).toBeVisible()
  const address = page.url()
  await page.goto('about:blank')
  await page.unrouteAll()
  await page.goto(address)
  await expect(shop.field('Name')).toHaveValue('Rock Candy')

  // The window closes while an earlier keystroke is still on its way.
  await page.route('**/api/workshop.save', () => undefined, { times: 1 })
  await shop.field('Name').pressSequentially('!?')
  const typed = await shop.field('Name').inputValue()
  await page.evaluate(() => dispatchEvent(new Event('pagehide')))
  await expect.poll(async () => (await shop.stored()).project.items[0]!.name.text).toBe(typed)
  await page.reload()

  await shop.tab('Powers')
  await shop.field('Saturation').fill('')
  await shop.field('Saturation').pressSequentially('0.05')
  await shop.field('Hunger filled').fill('-3')
  await expect(shop.card('Food')).toContainText('The game does not accept -3 here.')
  await shop.tab('More')
  await page.getByText('Custom data and other components').click()
  await shop.field('Custom data').fill('{"sweet": tr')
  await page.reload()
  await page.getByText('Custom data and other components').click()
  await expect(shop.field('Custom data')).toHaveValue('{"sweet": tr')
  await shop.field('Custom data').fill('{"sweet": true}')

  const second = await page.context().newPage()
  await second.goto(address)
  await second.getByRole('combobox', { name: 'Category' }).fill('sweets')
  await shop.tab('Look')
  await expect(shop.field('Category')).toHaveValue('sweets')
  await second.getByRole('textbox', { name: 'Name' }).fill('Last word')
  await second.close()
  await expect
    .poll(async () => (await shop.stored()).project.items[0])
    .toMatchObject({
      name: { text: 'Last word' },
      category: 'sweets',
      customData: { sweet: true },
      components: { food: { nutrition: -3, saturation: 0.05 } },
    })
})

test('a library item is copied with its picture, and a registration is patched', async ({ app, page }) => {
  await app.start()
  const folder = writeFolder(path.join(app.home, 'Gems'), { ...GEMS_DATA, ...GEMS_RESOURCES })
  await app.api.library.import.mutate({ paths: [folder] })
  const shop = new Workshop(app)
  await app.open('/library/items')
  await shop.button(/^Rubí/).click()
  await page.getByRole('link', { name: 'Edit a copy' }).click()
  await expect(page.getByRole('dialog', { name: 'Edit a copy' })).toContainText('from Gems')
  await app.expectAccessible('copy')
  await shop.button('Open in the Workshop').click()
  await expect(shop.field('Name')).toHaveValue('Rubí "Rojo"')
  await expect(shop.button('Remove the picture: Picture')).toBeVisible()
  shop.id = (await app.api.workshop.list.query()).projects[0]!.id

  await app.open('/library/items')
  await shop.button(/^Lamp/).click()
  await page.getByRole('link', { name: 'Change this block' }).click()
  await shop.button('Open in the Workshop').click()
  await shop.field('Breaks like').fill('obsid')
  await page.getByRole('option', { name: /^Obsidian/ }).click()
  await app.expectAccessible('patch')
  expect((await shop.saved()).project.patches[0]!.registration).toMatchObject({
    id: 'lamp',
    block: 'minecraft:obsidian',
  })
  await shop.button('Back to the original').click()
  await expect(shop.field('Breaks like')).toHaveValue('Stone')
})

test('a real database of 175 items is imported, searched and saved again unchanged', async ({
  app,
  page,
}) => {
  needsSharedData()
  const file = sharedPath('data/databases/stardust-2026-06.definitions_debug.json')
  await app.start()
  await app.open('/workshop')
  const shop = new Workshop(app)
  await shop.button('Import an item database').click()
  await shop.chooseFiles(shop.button('Choose files'), [file])
  await shop.chooseFiles(shop.button('Choose files'), [
    pngFile('Stardust Ingot.png', squaresPng(0x5588ff)),
    pngFile('photo.png', Buffer.from('JFIF')),
  ])
  await app.expectAccessible('import')
  await shop.button('Import').click()
  const result = page.getByRole('dialog', { name: 'Imported' })
  await expect(result).toContainText(
    '175 items, among them 68 blocks and 8 crops, with 232 recipes and 1 picture.',
  )
  await expect(result).toContainText('photo.png is not a PNG picture')
  await app.expectAccessible('imported')
  await shop.button('Open the project').click()
  await expect(page.getByRole('radio', { name: 'Recipes (232)' })).toBeAttached()
  await app.expectAccessible('creations-many')
  await shop.field('Search your creations').fill('stardust ingot')
  await shop.button('Stardust Ingot Item').click()
  await expect(shop.button('Remove the picture: Picture')).toBeVisible()
  await app.expectAccessible('imported-item')

  await shop.section('Share')
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Save the database' }).click(),
  ])
  expect(JSON.parse(fs.readFileSync(await download.path(), 'utf8'))).toEqual(
    JSON.parse(fs.readFileSync(file, 'utf8')),
  )
})
