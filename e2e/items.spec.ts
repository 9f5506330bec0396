import path from 'node:path'
import { openBackend } from '#backend/backend.ts'
import { environmentOf } from '#backend/environment.ts'
import { importPaths } from '#backend/library/import-paths.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { GEMS_DATA, GEMS_RESOURCES } from '#testing/item-packs.ts'
import { publishedPackPath } from '#testing/shared-data.ts'
import { writeFolder } from '#testing/folders.ts'
import { expect, needsSharedData, test, type App } from './support/app.ts'

async function openItemsWith(app: App, packs: string[]) {
  const env = { PACKWRIGHT_HOME: path.join(app.home, 'library') }
  const backend = openBackend(environmentOf({ platform: 'linux', homeFolder: app.home, env }))
  await importPaths(backend, packs, UNWATCHED)
  backend.db.close()
  await app.start()
  await app.open('/library/items')
}

test('an empty library says where items come from', async ({ app, page }) => {
  await openItemsWith(app, [])
  await expect(page.getByRole('heading', { name: 'No custom items yet' })).toBeVisible()
  await app.expectAccessible('items-empty')
})

test('a player finds an item by keyboard and follows its recipe and its drops', async ({ app, page }) => {
  await openItemsWith(app, [writeFolder(path.join(app.home, 'Gems'), { ...GEMS_DATA, ...GEMS_RESOURCES })])
  await page.getByRole('textbox', { name: 'Search items' }).fill('nothing')
  await page.getByRole('button', { name: 'Show all items' }).click()
  await page.getByRole('button', { name: /^Lamp/ }).focus()
  for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key)

  const drawer = page.getByRole('dialog')
  await expect(drawer.getByText('2 × Stick, 1 × Rubí "Rojo" → 1 × Starwand')).toBeVisible()
  await drawer.getByRole('button', { name: 'Slot 3: Rubí "Rojo"' }).click()
  await expect(drawer.getByText('Dropped by Zombie')).toBeVisible()
  await expect(drawer.getByText('/give @p stick[item_name={translate:"item.gems.ruby"}')).toBeVisible()
  await expect(drawer.getByRole('link', { name: 'Edit a copy' })).toHaveAttribute(
    'href',
    /workshop\?copy=\w+$/,
  )
  await drawer.getByRole('button', { name: 'Lamp', exact: true }).click()
  await expect(drawer.getByRole('link', { name: 'Change this block' })).toHaveAttribute(
    'href',
    /workshop\?patch=\w+$/,
  )
})

test('published packs fill a grid that pages, filters and shows pictures', async ({ app, page }) => {
  needsSharedData()
  test.slow()
  await page.setViewportSize({ width: 1024, height: 640 })
  const packs = ['stardust-fragment-dp', 'stardust-fragment-rp', 'spellcrafter-dp', 'spellcrafter-rp']
  await openItemsWith(app, packs.map(publishedPackPath))
  const grid = page.getByRole('list', { name: 'Items' })
  await expect(grid.getByRole('button').first()).toBeVisible({ timeout: 20_000 })
  await app.expectAccessible('items')
  expect(await grid.getByRole('listitem').count()).toBeLessThan(60)
  await grid.evaluate((list) => list.parentElement!.scrollTo(0, list.clientHeight))
  await expect(grid.getByRole('button', { name: /^Zigzag/ })).toBeVisible()

  await page.getByPlaceholder('All packs').click()
  await page.getByRole('option', { name: /Stardust/ }).click()
  for (const chip of ['Items (175)', 'Crops (8)', 'Blocks (68)']) await page.getByText(chip).click()
  await expect(grid.getByRole('listitem').first()).toHaveAttribute('aria-setsize', '68')
  await app.expectAccessible('items-blocks')
  await page.getByRole('textbox', { name: 'Search items' }).fill('nether star gen')
  await expect(grid.getByRole('button')).toHaveCount(1)
  await expect(grid.locator('img')).toHaveJSProperty('naturalWidth', 96)
  await grid.getByRole('button').click()
  await expect(page.getByRole('region', { name: 'How to make it' })).toContainText('Heavy Workbench')
  await app.expectAccessible('item-detail')
})
