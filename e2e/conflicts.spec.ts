import path from 'node:path'
import type { Page } from '@playwright/test'
import { encode } from 'fast-png'
import { openZip } from '#backend/zip/read.ts'
import { zipBytes } from '#backend/zip/write.ts'
import { release } from '#shared/game/versions.ts'
import { readText } from '#shared/pack/files.ts'
import { writeFolder } from '#testing/folders.ts'
import { filesOf, type Contents } from '#testing/packs.ts'
import { dropsOf, itemsIn, ZOMBIE } from '#testing/plans.ts'
import { publishedPackPath } from '#testing/shared-data.ts'
import { installJar, makeWorld, savesPath } from '#testing/worlds.ts'
import { expect, needsSharedData, test, type App } from './support/app.ts'

const SWORD = 'assets/minecraft/textures/item/diamond_sword.png'
const LOAD = 'data/minecraft/tags/function/load.json'

/** A diagonal line in one colour. */
function blade(...colour: number[]): Uint8Array {
  const pixels = Array.from({ length: 256 }, (_, index) =>
    Math.abs((index % 16) + (index >> 4) - 15) < 2 ? [...colour, 255] : [0, 0, 0, 0],
  )
  return encode({ width: 16, height: 16, data: Uint8Array.from(pixels.flat()) })
}
const RED_BLADE = blade(220, 40, 40)

function ownPack(app: App, name: string, contents: Contents) {
  const meta = { pack: { pack_format: 94, min_format: 75, max_format: 94, description: name } }
  return writeFolder(path.join(app.home, 'downloads', name), { 'pack.mcmeta': meta, ...contents })
}

/** A game of our own making, in which zombies drop rotten flesh. */
function installSmallGame(app: App) {
  const version = { id: '1.21.11', world_version: release('1.21.11').dataVersion, pack_version: 94 }
  const jar = zipBytes(filesOf({ 'version.json': version, [ZOMBIE]: dropsOf('rotten_flesh') }))
  writeFolder(path.join(app.home, '.minecraft/versions/1.21.11'), { '1.21.11.jar': jar })
}

function clashingPacks(app: App) {
  installSmallGame(app)
  const recipe = (id: string) => ({
    type: 'crafting_shaped',
    pattern: ['D', 'S'],
    key: { D: 'diamond', S: 'stick' },
    result: { id },
  })
  return [
    ownPack(app, 'Ruby Tools', {
      [ZOMBIE]: dropsOf('rotten_flesh', 'redstone'),
      [SWORD]: RED_BLADE,
      [LOAD]: { values: ['ruby:load'] },
      'data/ruby/function/load.mcfunction': 'say ruby',
      'data/ruby/recipe/wand.json': recipe('blaze_rod'),
    }),
    ownPack(app, 'Sky Extras', {
      [ZOMBIE]: dropsOf('rotten_flesh', 'feather'),
      [SWORD]: blade(60, 140, 240),
      [LOAD]: { replace: true, values: [] },
      'data/sky/recipe/staff.json': recipe('trident'),
    }),
  ]
}

async function openConflicts(app: App, packs: string[], query = '') {
  const folder = await makeWorld(savesPath(app.home, 'Meadow'), '1.21.11')
  await app.start()
  const worldId = (await app.api.worlds.list.query())[0]!.id
  for (const pack of packs) await app.api.library.import.mutate({ paths: [pack], worldId })
  await app.open(`/worlds/${worldId}/conflicts${query}`)
  return { folder, worldId }
}

const row = (page: Page, title: string | RegExp) =>
  page.getByRole('listitem').getByRole('button', { name: title })

async function choose(page: Page, option: string) {
  const button = page.getByRole('dialog').getByRole('button', { name: option, exact: true }).first()
  await button.click()
  await expect(button).toHaveAttribute('aria-pressed', 'true')
}

test('a world whose packs do not clash says so', async ({ app, page }) => {
  await openConflicts(app, [])
  await expect(page.getByRole('heading', { name: 'No conflicts' })).toBeVisible()
  await app.expectAccessible('conflicts-empty')
})

test('a player changes winners, exports, and finds the choices in the zips', async ({ app, page }) => {
  const { folder } = await openConflicts(app, clashingPacks(app))
  await expect(row(page, 'Zombie drops')).toContainText(
    'Ruby Tools and Sky Extras both change this. Both are kept.',
  )
  await expect(row(page, 'Diamond sword texture')).toContainText('Sky Extras wins.')
  await app.expectAccessible('conflicts-list')

  await row(page, 'Diamond sword texture').focus()
  await page.keyboard.press('Enter')
  await choose(page, 'Use Ruby Tools')
  const pictureOf = (label: string) => page.getByRole('img', { name: `Texture: ${label}` })
  await expect(pictureOf('What you get')).toHaveAttribute(
    'src',
    (await pictureOf('Ruby Tools').getAttribute('src'))!,
  )
  await app.expectAccessible('conflicts-texture')
  await page.keyboard.press('Escape')
  await expect(row(page, 'Diamond sword texture')).toContainText('Your choice')

  await row(page, 'Same recipe for Blaze Rod and Trident').click()
  await choose(page, 'Use Sky Extras')
  await app.expectAccessible('conflicts-recipe')
  await page.keyboard.press('Escape')

  await row(page, 'What runs when the world loads').click()
  await expect(page.getByRole('region', { name: 'Ruby Tools' })).toContainText('ruby:loadLost')
  await choose(page, 'Keep both')
  await page.keyboard.press('Escape')
  await expect(page.getByText('Nothing here needs your attention.')).toBeVisible()

  await page.getByRole('button', { name: 'Export to world' }).click()
  await expect(page.getByText('Your choice is used for 3 files.')).toBeVisible()
  const data = openZip(path.join(folder, 'datapacks/packwright.zip')).files
  const resources = openZip(path.join(folder, 'resources.zip')).files
  expect([...resources.get(SWORD)!.read()]).toEqual([...RED_BLADE])
  expect([...data.keys()].filter((name) => name.includes('/recipe/'))).toEqual(['data/sky/recipe/staff.json'])
  expect(JSON.parse(readText(data.get(LOAD)!)).values).toEqual(['ruby:load'])
  expect(itemsIn(JSON.parse(readText(data.get(ZOMBIE)!)))).toEqual(['feather', 'redstone', 'rotten_flesh'])
})

test('a link opens one file, whose text is one click further in, and a choice can be reset', async ({
  app,
  page,
}) => {
  await openConflicts(app, clashingPacks(app), `?file=${encodeURIComponent(ZOMBIE)}`)
  const result = page.getByRole('region', { name: 'What you get' })
  await expect(result).toContainText('Redstone')

  await choose(page, 'Use Sky Extras')
  await expect(result).not.toContainText('Redstone')
  await page.getByRole('button', { name: 'Compare the text' }).click()
  await expect(page.getByRole('region', { name: 'Differences' })).toContainText(/− +"name": "redstone"/)
  await page.getByRole('region', { name: 'Differences' }).scrollIntoViewIfNeeded()
  await app.expectAccessible('conflicts-diff')

  await page.getByRole('button', { name: 'Reset', exact: true }).click()
  await expect(result).toContainText('Redstone')
})

test('published packs read as drops, an add-on and a few shared lists', async ({ app, page }) => {
  needsSharedData()
  installJar(app.home, '1.21.11')
  const names = [
    'bacap-ed-hardcore',
    'bacap-enhanced-discoveries',
    'mechanization',
    'skyvoid-additions',
    'mob-heads',
  ]
  const { worldId } = await openConflicts(app, names.map(publishedPackPath))
  await expect(page.getByRole('region', { name: 'Combined' })).toContainText('Blaze drops')
  await expect(page.getByRole('region', { name: 'Harmless' })).toBeHidden()
  await app.expectAccessible('conflicts-published')

  await row(page, 'Husk drops').click()
  await expect(page.getByRole('region', { name: 'What you get' })).toContainText(/Head.*New/)
  await app.expectAccessible('conflicts-drops')
  await page.keyboard.press('Escape')

  await row(page, /is an add-on for/).click()
  await page.getByRole('button', { name: /^Move .* above/ }).click()
  await expect(row(page, /is an add-on for/)).toContainText('there is nothing to do')
  await row(page, /is an add-on for/).click()
  await page
    .getByRole('navigation', { name: 'Files' })
    .getByRole('button', { name: /^Thorny prices/ })
    .click()
  await expect(page.getByRole('region', { name: 'What you get' })).toContainText('Thorny')
  await app.expectAccessible('conflicts-add-on')

  const [skyvoid, heads] = (await app.api.worlds.packs.query({ worldId })).slice(-2).map(({ key }) => key)
  await app.open(`/worlds/${worldId}/conflicts?${new URLSearchParams({ pack: heads!, other: skyvoid! })}`)
  await expect(row(page, 'Blaze drops')).toBeVisible()
  await expect(row(page, /is an add-on for/)).toBeHidden()
})
