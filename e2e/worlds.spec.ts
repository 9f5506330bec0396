import path from 'node:path'
import fs from 'node:fs'
import { makeWorld, savesPath } from '#testing/worlds.ts'
import { expect, test } from './support/app.ts'

test('a world made in the game appears by itself, beside one that cannot be read', async ({ app, page }) => {
  fs.mkdirSync(savesPath(app.home, 'Broken'), { recursive: true })
  fs.writeFileSync(path.join(savesPath(app.home, 'Broken'), 'level.dat'), 'junk')
  await app.start()
  await expect(page.getByRole('link', { name: /Broken/ })).toContainText('Cannot be read')
  await makeWorld(savesPath(app.home, 'New'), '26.2', '§6<img src=x onerror=alert(1)> 🌍')
  await expect(page.getByRole('link', { name: /26\.2/ })).toContainText('<img src=x onerror=alert(1)> 🌍')
  await app.expectAccessible('worlds')

  await page.getByRole('link', { name: /Broken/ }).click()
  await expect(page.getByRole('alert').first()).toContainText('restore it from a backup')
  await app.expectAccessible('world-unreadable')
})

test('a server folder is added by hand, browsed, and forgotten in Settings', async ({ app, page }) => {
  const server = path.join(app.home, 'server')
  fs.mkdirSync(path.join(await makeWorld(path.join(server, 'survival'), '1.21.11', 'Survival'), 'region'))
  fs.writeFileSync(path.join(server, 'survival/region/r.0.0.mca'), Buffer.alloc(2048))
  fs.writeFileSync(path.join(server, 'server.properties'), 'level-name=survival\n')
  await app.start()
  await page.getByRole('button', { name: 'Add a world folder' }).click()
  await page.getByLabel('Where the folder is').fill('~/sever')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('dialog')).toContainText('There is no folder at')
  await app.expectAccessible('add-folder')
  await page.getByLabel('Where the folder is').fill('~/server')
  await page.keyboard.press('Enter')

  await page.getByRole('link', { name: /Survival.*Server/ }).click()
  await page.getByRole('link', { name: 'Files' }).click()
  await expect(page.getByRole('row', { name: /region/ })).toContainText('2.0 KB')
  await app.expectAccessible('files')
  await page.getByRole('button', { name: 'region', exact: true }).click()
  await expect(page.getByRole('row', { name: /r\.0\.0\.mca/ })).toBeVisible()

  await page.getByRole('link', { name: 'Settings' }).click()
  await expect(page.getByText('None found yet.')).toBeVisible()
  await app.expectAccessible('settings')
  await page.getByRole('button', { name: `Forget ${server}` }).click()
  await page.getByRole('link', { name: 'Worlds' }).click()
  await expect(page.getByText('No Minecraft worlds found yet')).toBeVisible()
})

test('packs are switched off, removed with undo, and copied to another world', async ({ app, page }) => {
  await makeWorld(savesPath(app.home, 'Home'), '26.3')
  await app.start()
  const { worldId } = await app.api.worlds.practise.mutate()
  await app.open(`/worlds/${worldId}`)
  const rows = page.getByRole('list', { name: 'Packs, highest priority first' }).getByRole('listitem')

  await page.getByRole('switch', { name: 'Use Tannery' }).press('Space')
  await page.getByRole('button', { name: 'More for Spooky Harvest' }).click()
  await page.getByRole('menuitem', { name: 'Remove from this list' }).click()
  await expect(rows).toHaveCount(2)
  await page.getByRole('button', { name: 'Undo', exact: true }).click()
  await expect(rows.nth(1)).toContainText('Spooky Harvest')

  await page.getByRole('button', { name: 'More for this list' }).click()
  await page.getByRole('menuitem', { name: 'Copy this list to another world' }).click()
  await page.getByPlaceholder('Choose a world').click()
  await page.getByRole('option', { name: /Home/ }).click()
  await page.getByRole('button', { name: 'Copy the list' }).click()
  await page.getByRole('button', { name: 'Go to world' }).click()
  await expect(page.getByRole('heading', { name: 'Home', exact: true })).toBeVisible()
  await expect(rows).toContainText(['Lucky Zombies', 'Spooky Harvest', 'Tannery'])
  await expect(page.getByRole('switch', { name: 'Use Tannery' })).not.toBeChecked()
})

test('diagnostics are copied without the name of the home folder', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await app.start()
  await page.getByRole('link', { name: 'Settings' }).click()
  await page.getByRole('button', { name: 'Copy diagnostics' }).click()
  await expect(page.getByText('Paste it into your report')).toBeVisible()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('Library: ~/library')
})
