import fs from 'node:fs'
import path from 'node:path'
import type { Page } from '@playwright/test'
import JSZip from 'jszip'
import { publishedPackPath, sharedPath } from '#testing/shared-data.ts'
import { makeWorld, savesPath } from '#testing/worlds.ts'
import { expect, needsSharedData, test, type App } from './support/app.ts'
import { drop } from './support/drop.ts'

function packFiles(name: string, description: unknown = name): Record<string, string> {
  return {
    'pack.mcmeta': JSON.stringify({ pack: { pack_format: 61, description } }),
    [`data/${name}/function/load.mcfunction`]: `say ${name}`,
  }
}

function save(app: App, name: string, content: string | Buffer): string {
  const file = path.join(app.home, 'Downloads', name)
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, content)
  return file
}

async function saveZip(app: App, name: string, files: Record<string, string>): Promise<string> {
  const zip = new JSZip()
  for (const [entry, text] of Object.entries(files)) zip.file(entry, text)
  return save(app, name, await zip.generateAsync({ type: 'nodebuffer' }))
}

function saveFolder(app: App, name: string, files: Record<string, string>): string {
  for (const [entry, text] of Object.entries(files)) save(app, `${name}/${entry}`, text)
  return path.join(app.home, 'Downloads', name)
}

const rows = (page: Page) => page.getByRole('list', { name: 'Packs' }).getByRole('listitem')

test('a drop of zips, a folder and a bad file adds what it can and explains the rest', async ({
  app,
  page,
}) => {
  await app.start()
  await app.open('/library')
  await expect(page.getByText('Your library is empty')).toBeVisible()
  await app.expectAccessible('library-empty')

  const wrapped = Object.entries(packFiles('graves', '<img src=x onerror=alert(1)>')).map(([name, text]) => [
    `inner/${name}`,
    text,
  ])
  const files = [
    await saveZip(app, 'graves-v2.1.zip', Object.fromEntries(wrapped)),
    save(app, 'homes.zip', '<!DOCTYPE html><title>Download</title>'),
    saveFolder(app, 'Timber', packFiles('timber', { text: 'Fells whole trees', color: 'gold' })),
  ]
  await drop(page, files, async () => {
    await expect(page.getByText('Drop to add to your library')).toBeVisible()
    await app.expectAccessible('library-dragging')
  })

  const result = page.getByRole('dialog', { name: '2 packs ready, 1 file left out' })
  await expect(result).toContainText('homes.zip is a web page')
  await expect(result).toContainText('inside the folder “inner”')
  await app.expectAccessible('library-import-result')
  await result.getByRole('button', { name: 'Done' }).click()
  await expect(rows(page)).toHaveText([
    /Graves.*2\.1.*<img src=x onerror.*Minecraft 1\.21\.4/,
    /Timber.*Fells whole trees/,
  ])
  expect(fs.readdirSync(path.join(app.home, 'library/incoming'))).toEqual([])

  await rows(page).first().getByRole('link').click()
  await expect(page.getByRole('region', { name: 'Mended when it was added' })).toContainText('inner')
  await app.expectAccessible('library-pack-mended')
})

test('a pack dropped on a world joins it, and removing it names the world and can be undone', async ({
  app,
  page,
}) => {
  await makeWorld(savesPath(app.home, 'Home'), '1.21.4')
  await app.start()
  const worldId = (await app.api.worlds.list.query())[0]!.id
  const listed = async () => (await app.api.worlds.packs.query({ worldId })).map(({ card }) => card?.name)
  await app.open(`/worlds/${worldId}`)
  await expect(page.getByRole('heading', { name: 'Home' })).toBeVisible()
  await drop(page, [await saveZip(app, 'graves.zip', packFiles('graves'))])
  await expect(page.getByText('Added Graves to Home.')).toBeVisible()

  await app.open('/library')
  await page.locator('input[webkitdirectory]').setInputFiles(saveFolder(app, 'timber', packFiles('timber')))
  await page.getByRole('button', { name: 'Add to world: Timber' }).click()
  await expect(page.getByRole('menuitem', { name: 'Home' })).toBeVisible()
  await app.expectAccessible('library-add-to-world')
  await page.getByRole('menuitem', { name: 'Home' }).click()
  await expect.poll(listed).toEqual(['Graves', 'Timber'])

  await page.getByRole('link', { name: /Graves/ }).click()
  await page.getByRole('button', { name: 'More for this pack' }).click()
  await page.getByRole('menuitem', { name: 'Rename' }).click()
  await page.getByRole('textbox', { name: 'Name' }).fill('Tombs')
  await app.expectAccessible('library-rename')
  await page.keyboard.press('Enter')
  await page.getByRole('button', { name: 'More for this pack' }).click()
  await page.getByRole('menuitem', { name: 'Remove from library' }).click()
  const question = page.getByRole('dialog', { name: 'Remove Tombs?' })
  await expect(question).toContainText('Home')
  await app.expectAccessible('library-remove')
  await question.getByRole('button', { name: 'Remove' }).click()
  await expect(rows(page)).toHaveText([/Timber/])
  expect(await listed()).toEqual(['Timber'])

  await page.getByRole('button', { name: 'Undo' }).click()
  await expect(rows(page)).toHaveCount(2)
  expect(await listed()).toEqual(['Tombs', 'Timber'])
})

test('published packs are listed, searched, paired and sorted into versions', async ({ app, page }) => {
  needsSharedData()
  await app.start()
  await app.open('/library')
  const names = fs
    .readdirSync(sharedPath('data/packs'))
    .flatMap((name) => /^(.*)\.zip$/.exec(name)?.[1] ?? [])
  const chooser = page.waitForEvent('filechooser')
  await page.getByRole('button', { name: 'Add pack files' }).click()
  await (await chooser).setFiles(names.map(publishedPackPath))
  await expect(page.getByText('Added 12 packs to your library.')).toBeVisible({ timeout: 45_000 })
  await expect(rows(page).first().locator('img')).toHaveJSProperty('complete', true)
  await app.expectAccessible('library-list')

  await page.getByRole('searchbox').fill('nothing like it')
  await expect(page.getByText('No pack matches')).toBeVisible()
  await page.getByRole('searchbox').fill('STOUPY energy')
  await expect(rows(page)).toHaveText([/SimplEnergy.*2\.0\.27.*Data and resource pack.*3 versions/])
  await rows(page).getByRole('link').click()
  await expect(page.getByRole('link', { name: /See its \d+ items/ })).toBeVisible()
  await app.expectAccessible('library-pack')

  await page.getByRole('link', { name: '2.0.20' }).click()
  await expect(page.getByRole('heading', { name: 'SimplEnergy 2.0.20' })).toBeVisible()
  const halves = page.getByRole('region', { name: 'Made of' })
  await halves.getByRole('button', { name: 'Unpair' }).click()
  await expect(halves).not.toContainText('simplenergy-rp.zip')
  await expect(page.getByRole('region', { name: 'What it needs' })).toContainText('its resource pack')
  await app.expectAccessible('library-pack-needs')
  await halves.getByRole('button', { name: 'Pair with its resource pack' }).click()
  await page.getByRole('menuitem', { name: /SimplEnergy/ }).click()
  await expect(halves).toContainText('simplenergy-rp.zip')
})

test('a long list draws only the rows in view', async ({ app, page }) => {
  await app.start()
  const paths = Array.from({ length: 60 }, (_, index) =>
    saveFolder(app, `Addon ${index + 1}`, packFiles(`addon${index}`)),
  )
  await app.api.library.import.mutate({ paths })
  await app.open('/library')
  await rows(page).first().hover()
  expect(await rows(page).count()).toBeLessThan(30)
  await page.mouse.wheel(0, 10_000)
  await expect(page.getByText('Addon 60', { exact: true })).toBeInViewport()
})

test('a damaged library is rebuilt at the next start, and the user is told', async ({ app, page }) => {
  await app.start()
  await app.api.library.import.mutate({ paths: [saveFolder(app, 'Timber', packFiles('timber'))] })
  await app.stop()
  for (const suffix of ['-wal', '-shm'])
    fs.rmSync(path.join(app.home, `library/library.sqlite${suffix}`), { force: true })
  fs.writeFileSync(path.join(app.home, 'library/library.sqlite'), 'ruined'.repeat(1000))
  await app.start()
  await expect(page.getByRole('dialog', { name: 'Your library was repaired' })).toContainText('1 pack')
  await app.expectAccessible('library-repaired')
  await page.getByRole('button', { name: 'Got it' }).click()
  await page.getByRole('link', { name: 'Library' }).click()
  await expect(rows(page)).toHaveText([/Timber/])
})
