import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import type { Locator } from '@playwright/test'
import { zipBytes } from '#backend/zip/write.ts'
import { filesOf, type Contents } from '#testing/packs.ts'
import { levelOf, openInTheGame, play, setPackLists, snapshot, textsIn } from '#testing/played-worlds.ts'
import { publishedPackPath } from '#testing/shared-data.ts'
import { copyRealWorld, installJar, makeWorld, savesPath } from '#testing/worlds.ts'
import { expect, needsSharedData, test, type App } from './support/app.ts'

function writePack(file: string, contents: Contents) {
  const meta = { pack: { pack_format: 48, description: path.basename(file, '.zip') } }
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, zipBytes(filesOf({ 'pack.mcmeta': meta, ...contents })))
  return file
}

const says = (word: string) => ({ [`data/${word}/function/hello.mcfunction`]: `say ${word}` })
const TEXTURES = { 'assets/lanterns/lang/en_us.json': { lantern: 'Lantern' } }

async function openWorldWith(app: App, folder: string, paths: string[]) {
  await app.start()
  const [world] = await app.api.worlds.addFolder.mutate({ path: folder })
  await app.api.library.import.mutate({ paths, worldId: world!.id })
  await app.open(`/worlds/${world!.id}`)
  const button = (name: string | RegExp) => app.page.getByRole('button', { name, exact: true })
  return { button, dialog: app.page.getByRole('dialog') }
}

async function download(app: App, link: Locator) {
  const [saved] = await Promise.all([app.page.waitForEvent('download'), link.click()])
  return { name: saved.suggestedFilename(), file: await saved.path() }
}

test('one click exports real packs with a backup, and History undoes and restores', async ({ app, page }) => {
  needsSharedData()
  installJar(app.home, '26.2')
  const folder = copyRealWorld(savesPath(app.home, 'Home'), '26.2')
  const before = snapshot(folder)
  const packs = ['simplenergy-26.2-dp', 'simplenergy-rp', 'racoonia-core'].map(publishedPackPath)
  const hills = writePack(path.join(app.home, 'Hills.zip'), {
    'data/hills/worldgen/noise/bumps.json': { firstOctave: -7, amplitudes: [1] },
  })
  const { button, dialog } = await openWorldWith(app, folder, [...packs, hills])

  await button('3 changes not exported').click()
  await expect(page.getByText('Added Hills')).toBeVisible()
  await app.expectAccessible('export-status')
  await page.keyboard.press('Escape')
  await button('Export to world').click()
  await expect(dialog).toContainText('a full backup is waiting in History')
  await app.expectAccessible('export-result')
  await expect(button('Done')).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(page.getByText('Up to date')).toBeVisible()
  expect(Object.keys(textsIn(path.join(folder, 'resourcepacks/resources.zip')))).toContain('pack.mcmeta')

  await page.getByRole('link', { name: 'History' }).click()
  await button('Undo').click()
  await button('Done').click()
  expect(snapshot(folder)).toEqual(before)
  await expect(page.getByText('Undone', { exact: true })).toBeVisible()
  await app.expectAccessible('history')

  await play(folder)
  await button('Restore').click()
  await app.expectAccessible('restore')
  await dialog.getByRole('button', { name: 'Restore' }).click()
  await expect(page.getByText('The world is back as it was')).toBeVisible()
  await expect(page.getByText(/^Before a restore/)).toBeVisible()
  expect(snapshot(folder)).toEqual(before)

  await button('Back up now').click()
  await page.getByRole('article').filter({ hasText: 'Made by you' }).getByLabel('Delete this backup').click()
  await button('Delete').click()
  await expect(page.getByText('Made by you')).toBeHidden()
})

test('a blocker holds the export, and an open world is exported to once it closes', async ({ app, page }) => {
  const folder = await makeWorld(savesPath(app.home, 'Home'), '1.21.10')
  const meta = {
    pack: { pack_format: 48, description: 'Trades' },
    features: { enabled: ['trade_rebalance'] },
  }
  const trades = writePack(path.join(app.home, 'Trades.zip'), { ...says('trades'), 'pack.mcmeta': meta })
  const { button, dialog } = await openWorldWith(app, folder, [trades])
  const merged = path.join(folder, 'datapacks/packwright.zip')

  await button('Export to world').click()
  await expect(dialog).toContainText('Trades needs the experiment')
  await app.expectAccessible('export-blocked')
  const game = await openInTheGame(folder)
  await button('Export anyway').click()
  await expect(dialog).toContainText('Close the world first')
  await app.expectAccessible('export-world-open')
  await button('Export when the world closes').click()
  await expect(page.getByText('Waiting for the world to close')).toBeVisible()
  await app.expectAccessible('export-waiting')
  await page.getByRole('link', { name: 'Library' }).click()
  expect(fs.existsSync(merged)).toBe(false)

  await game.quit()
  await button('Go to world').click()
  await expect(dialog).toContainText('Exported to your world')
  expect(textsIn(merged)).toMatchObject(says('trades'))
})

test('packs in the world’s folder are taken over and given back', async ({ app, page }) => {
  const folder = await makeWorld(savesPath(app.home, 'Map'), '1.21.10')
  for (const name of ['Quests', 'Shops', 'Timer'])
    writePack(path.join(folder, `datapacks/${name}.zip`), says(name.toLowerCase()))
  writePack(path.join(folder, 'resources.zip'), { 'assets/map/lang/en_us.json': { map: 'Map' } })
  const Enabled = ['vanilla', 'file/Quests.zip', 'file/Shops.zip']
  await setPackLists(folder, Enabled, ['file/Timer.zip'])
  const lanterns = writePack(path.join(app.home, 'Lanterns.zip'), { ...says('lanterns'), ...TEXTURES })
  const { button } = await openWorldWith(app, folder, [lanterns])

  const quests = page.getByRole('article', { name: 'Quests' })
  await quests.getByRole('button', { name: 'Manage with Packwright' }).click()
  await expect(quests).toContainText('The next export switches this copy off')
  await button('Export to world').click()
  await button('Done').click()
  await expect(quests).toContainText('This copy is off')
  await page.getByLabel('Let the packs in my list win over these').scrollIntoViewIfNeeded()
  await app.expectAccessible('packs-in-folder')

  await button('More ways to export').click()
  await page.getByRole('menuitem', { name: 'Remove Packwright from this world' }).click()
  await expect(page.getByText('Removed from this world')).toBeVisible()
  await app.expectAccessible('export-removed')
  await play(folder)
  expect((await levelOf(folder)).DataPacks).toEqual({ Enabled, Disabled: ['file/Timer.zip'] })

  await button('Undo').click()
  await button('Done').click()
  await button('Stop managing').click()
  await expect(quests.getByRole('button', { name: 'Manage with Packwright' })).toBeVisible()
  await button('Export to world').click()
  await expect(page.getByRole('dialog')).toContainText('Switched the world’s own Quests.zip back on')
})

test('zips are saved for another version, and a server gets its pack with the SHA-1', async ({
  app,
  page,
}) => {
  const server = path.join(app.home, 'server')
  await makeWorld(path.join(server, 'world'), '1.21.10')
  fs.writeFileSync(path.join(server, 'server.properties'), 'level-name=world\n')
  const lanterns = writePack(path.join(app.home, 'Lanterns.zip'), { ...says('lanterns'), ...TEXTURES })
  const { button, dialog } = await openWorldWith(app, server, [lanterns])

  await page.getByRole('link', { name: 'History' }).click()
  await expect(page.getByText('Nothing exported yet')).toBeVisible()
  await app.expectAccessible('history-empty')
  await button('More ways to export').click()
  await page.getByRole('menuitem', { name: 'Save as zip' }).click()
  await dialog.getByLabel('For Minecraft').first().fill('26.2')
  await page.getByRole('option', { name: '26.2' }).click()
  await expect(dialog).toContainText('resourcepacks/resources.zip')
  await app.expectAccessible('save-as-zip')
  const data = await download(app, page.getByRole('link', { name: 'Save the data pack' }))
  expect(data.name).toBe('packwright.zip')
  expect(JSON.parse(textsIn(data.file)['pack.mcmeta']!).pack.min_format).toEqual([107, 1])
  expect(fs.readdirSync(path.join(server, 'world'))).toEqual(['level.dat'])
  await button('Close').click()

  await button('Export to world').click()
  await button('Done').click()
  await page.getByRole('link', { name: 'Files' }).click()
  await page.getByLabel('The address where you uploaded it').fill('https://example.org/r.zip')
  const pack = await download(app, page.getByRole('link', { name: 'Save the resource pack' }))
  const sha1 = createHash('sha1').update(fs.readFileSync(pack.file)).digest('hex')
  await expect(
    page.getByText(`resource-pack=https://example.org/r.zip resource-pack-sha1=${sha1}`),
  ).toBeVisible()
  await app.expectAccessible('server-pack')
})

test('a pack that would stop the world is left out, and an earlier merge is kept', async ({ app, page }) => {
  const folder = await makeWorld(savesPath(app.home, 'Download'), '1.21.10')
  const manifest = { format: 1, packs: [{ key: 'quests', name: 'Quests', hashes: {} }] }
  const merged = writePack(path.join(folder, 'datapacks/packwright.zip'), {
    ...says('quests'),
    'packwright.json': manifest,
  })
  const torn = writePack(path.join(app.home, 'Torn.zip'), {
    'data/torn/worldgen/biome/bog.json': '{"effects": ',
  })
  const lanterns = writePack(path.join(app.home, 'Lanterns.zip'), says('lanterns'))
  const { button, dialog } = await openWorldWith(app, folder, [torn, lanterns])

  await button('Export to world').click()
  await expect(page.getByRole('link', { name: 'See what can be repaired' })).toHaveAttribute(
    'href',
    /\/check$/,
  )
  await app.expectAccessible('export-would-break')
  await button('Export without it').click()
  await expect(dialog).toContainText('Keep the packs that this world has?')
  await button('Keep and export').click()
  await expect(dialog).toContainText('Exported to your world')
  expect(textsIn(merged)).toMatchObject({ ...says('quests'), ...says('lanterns') })
  expect(Object.keys(textsIn(merged)).join()).not.toContain('bog')
})
