import fs from 'node:fs'
import path from 'node:path'
import JSZip from 'jszip'
import { writeFolder } from '#testing/folders.ts'
import { publishedPackPath } from '#testing/shared-data.ts'
import { installJar, makeWorld, savesPath } from '#testing/worlds.ts'
import { expect, needsSharedData, test, type App } from './support/app.ts'

async function worldWith(app: App, version: string, paths: string[]) {
  const folder = await makeWorld(savesPath(app.home, 'Home'), version)
  await app.start()
  const { id: worldId } = (await app.api.worlds.list.query())[0]!
  if (paths.length > 0) await app.api.library.import.mutate({ paths, worldId })
  const exportedZip = async () => {
    await app.api.exports.run.mutate({ worldId })
    return JSZip.loadAsync(fs.readFileSync(path.join(folder, 'datapacks/packwright.zip')))
  }
  return { worldId, exportedZip }
}

test('a published pack with old folders is repaired after a preview, and the repair is taken back', async ({
  app,
  page,
}) => {
  needsSharedData()
  installJar(app.home, '26.1.2')
  const packs = [
    'simplenergy-26.1-dp',
    'simplenergy-rp',
    'bacap-ed-hardcore',
    'datapack-utilities',
    'skyvoid-additions',
  ]
  const { worldId, exportedZip } = await worldWith(app, '26.1.2', packs.map(publishedPackPath))
  const exportedFolders = async () =>
    new Set(Object.keys((await exportedZip()).files).map((name) => name.split('/', 3).join('/')))

  await app.open(`/worlds/${worldId}/check`)
  const pack = page.getByRole('region', { name: /SimplEnergy/i })
  await expect(pack.getByText('Can be repaired')).toBeVisible({ timeout: 60_000 })
  await expect(page.getByRole('link', { name: /Find the pack BlazeandCave/ })).toHaveAttribute(
    'href',
    /discover\?world=\w+&find=Blazeand/,
  )
  await app.expectAccessible('check')

  await pack.getByRole('button', { name: 'Repair…' }).click()
  const dialog = page.getByRole('dialog')
  await dialog
    .getByRole('button', { name: /changes$/ })
    .first()
    .click()
  await expect(dialog.getByText('After').first()).toBeVisible()
  await app.expectAccessible('repair-preview')
  await dialog.getByRole('button', { name: 'Repair when exporting' }).click()
  await expect(pack.getByText('Repaired', { exact: true })).toBeVisible()
  await pack.scrollIntoViewIfNeeded()
  await app.expectAccessible('check-repaired')
  expect(await exportedFolders()).toContain('data/simplenergy/function')

  await pack.getByRole('button', { name: 'Stop repairing' }).click()
  await expect(pack.getByText('Can be repaired')).toBeVisible()
  expect(await exportedFolders()).not.toContain('data/simplenergy/function')
})

test('a world is prepared for a newer game, past one pack to repair and one to switch off', async ({
  app,
  page,
}) => {
  const meta = { pack: { description: '', min_format: 88, max_format: 88 } }
  const packs = [
    writeFolder(path.join(app.home, 'Peaceful Nights'), {
      'pack.mcmeta': meta,
      'data/nights/function/load.mcfunction': 'gamerule doInsomnia false',
      'data/nights/predicate/slain.json': { condition: 'killed_by_player' },
    }),
    writeFolder(path.join(app.home, 'Flower Fields'), {
      'pack.mcmeta': meta,
      'data/fields/worldgen/feature/poppies.json': { type: 'random_patch' },
    }),
  ]
  writeFolder(path.join(app.home, '.minecraft/versions/26.3'), { '26.3.jar': '' })
  const { worldId, exportedZip } = await worldWith(app, '1.21.10', packs)

  await app.open(`/worlds/${worldId}/check`)
  await page.getByRole('link', { name: 'Check for 26.3' }).click()
  await expect(
    page.getByRole('heading', { name: '2 packs would stop the world from opening in Minecraft 26.3' }),
  ).toBeVisible()
  const nights = page.getByRole('region', { name: 'Peaceful Nights' })
  await nights.getByText('Show the file').first().click()
  await expect(nights.getByText('data/nights/predicate/slain.json').first()).toBeVisible()
  await app.expectAccessible('check-ahead')

  await nights.getByRole('button', { name: 'Repair…' }).click()
  await page.getByRole('button', { name: 'Repair when exporting' }).click()
  await page
    .getByRole('region', { name: 'Flower Fields' })
    .getByRole('button', { name: 'Switch off' })
    .click()
  await expect(page.getByRole('heading', { name: 'This pack is ready for Minecraft 26.3' })).toBeVisible()
  await page.getByRole('button', { name: 'Make exports for 26.3' }).click()
  await expect(page.getByText('This world is being prepared for Minecraft 26.3')).toBeVisible()
  await app.expectAccessible('check-preparing')
  expect(await (await exportedZip()).file('data/nights/function/load.mcfunction')!.async('text')).toContain(
    'spawn_phantoms',
  )

  await page.getByRole('button', { name: 'Go back to 1.21.10' }).click()
  await expect(page.getByText('The packs in this world were exported for Minecraft 26.3')).toBeVisible()
})

test('a world without packs says that there is nothing to check', async ({ app, page }) => {
  const { worldId } = await worldWith(app, '1.21.11', [])
  await app.open(`/worlds/${worldId}/check`)
  await expect(page.getByRole('heading', { name: 'No packs to check' })).toBeVisible()
  await app.expectAccessible('check-empty')
})
