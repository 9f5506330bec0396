import fs from 'node:fs'
import path from 'node:path'
import type { Page } from '@playwright/test'
import JSZip from 'jszip'
import { publishedPackPath } from '#testing/shared-data.ts'
import { copyRealWorld, installJar, makeWorld, savesPath } from '#testing/worlds.ts'
import { expect, needsSharedData, test } from './support/app.ts'
import { drop } from './support/drop.ts'

const SAMPLES = path.resolve(import.meta.dirname, '../resources/samples')

const rows = (page: Page) =>
  page.getByRole('list', { name: 'Packs, highest priority first' }).getByRole('listitem')
const order = (page: Page) => rows(page).evaluateAll((all) => all.map((row) => row.ariaLabel))
const zipAt = (...parts: string[]) =>
  JSZip.loadAsync(fs.readFileSync(path.join(...parts)), { checkCRC32: true })
const textIn = (zip: JSZip, name: string) => zip.file(name)!.async('string')

async function dragOnto(page: Page, moved: string, target: string) {
  await page.getByRole('button', { name: `Move ${moved}` }).hover()
  await page.mouse.down()
  const box = (await page.getByRole('listitem', { name: target }).boundingBox())!
  await page.mouse.move(box.x + 20, box.y + box.height / 2, { steps: 8 })
  await page.mouse.up()
}

/** Presses Tab until the named control has the focus. */
async function tabTo(page: Page, role: 'link' | 'button', name: string | RegExp) {
  const target = page.getByRole(role, { name }).first()
  await expect(target).toBeEnabled()
  for (
    let presses = 0;
    presses < 60 && !(await target.evaluate((it) => it === document.activeElement));
    presses++
  ) {
    await page.keyboard.press('Tab')
  }
  await expect(target).toBeFocused()
}

test('real packs are imported, reordered and exported, and are all still there after a restart', async ({
  app,
  page,
}) => {
  needsSharedData()
  const world = copyRealWorld(savesPath(app.home, 'Pastry'), '26.2')
  const levelBefore = fs.readFileSync(path.join(world, 'level.dat'))
  installJar(app.home, '26.2')
  await app.start()
  await page.getByRole('link', { name: /Minecraft Launcher/ }).click()
  await expect(page.getByRole('heading', { name: 'Drop packs here' })).toBeVisible()
  await app.expectAccessible('world-empty')

  const packs = ['stardust-fragment-dp', 'stardust-fragment-rp', 'mechanization']
  await page.locator('input[type=file]').first().setInputFiles(packs.map(publishedPackPath))
  await expect.poll(() => order(page)).toEqual(['Mechanization', 'Stardust Fragment'])
  await dragOnto(page, 'Stardust Fragment', 'Mechanization')
  await expect.poll(() => order(page)).toEqual(['Stardust Fragment', 'Mechanization'])
  await app.expectAccessible('world-packs')

  await page.getByRole('button', { name: 'Export to world' }).click()
  await expect(page.getByRole('dialog', { name: 'Exported to your world' })).toContainText(
    'Open the world in Minecraft',
  )
  await app.expectAccessible('world-export')

  const data = await zipAt(world, 'datapacks/packwright.zip')
  const resources = await zipAt(world, 'resourcepacks/resources.zip')
  const [stardust, stardustResources, mechanization] = await Promise.all(
    packs.map((name) => zipAt(publishedPackPath(name))),
  )
  for (const [output, input, root] of [
    [data, stardust, 'data/stardust/'],
    [data, mechanization, 'data/mechanization/'],
    [resources, stardustResources, 'assets/'],
  ] as const) {
    const names = Object.keys(input.files).filter((name) => name.startsWith(root) && !name.endsWith('/'))
    expect(names.length).toBeGreaterThan(500)
    expect(names.filter((name) => !output.file(name))).toEqual([])
  }
  expect(JSON.parse(await textIn(data, 'pack.mcmeta')).pack.min_format).toEqual([107, 1])
  const loadTag = await textIn(data, 'data/load/tags/function/load.json')
  expect(loadTag.indexOf('mechanization')).toBeGreaterThan(0)
  expect(loadTag.indexOf('stardust')).toBeGreaterThan(loadTag.indexOf('mechanization'))
  expect(fs.readFileSync(path.join(world, 'level.dat'))).toEqual(levelBefore)

  await app.stop()
  await app.start()
  await page.getByRole('link', { name: /2 packs/ }).click()
  await expect.poll(() => order(page)).toEqual(['Stardust Fragment', 'Mechanization'])
  await expect(page.getByText('Up to date')).toBeVisible()
})

test('from the first start, real packs are in a world after one drop and two clicks', async ({
  app,
  page,
}) => {
  needsSharedData()
  const world = copyRealWorld(savesPath(app.home, 'Pastry'), '26.2')
  const copy = copyRealWorld(savesPath(app.home, 'Pastry copy'), '26.2')
  installJar(app.home, '26.2')
  await app.start()
  await expect(page.getByText('Drop packs on this window')).toBeVisible()

  const packs = ['simplenergy-26.2-dp', 'simplenergy-rp', 'mob-heads']
  await drop(page, packs.map(publishedPackPath))
  const question = page.getByRole('dialog', { name: 'Which world are these packs for?' })
  await expect(question).toContainText('Added SimplEnergy and Mob Heads to your library.')
  await app.expectAccessible('choose-world')
  await question.getByRole('button', { name: 'in “Pastry”' }).click()
  await page.getByRole('button', { name: 'Export to world' }).click()

  const result = page.getByRole('dialog', { name: 'Exported to your world' })
  await expect(result).toContainText('Mob Heads will not fully work in Minecraft 26.2')
  await app.expectAccessible('first-export')
  const data = await zipAt(world, 'datapacks/packwright.zip')
  expect(await textIn(data, 'data/minecraft/loot_table/entities/blaze.json')).toContain('player_head')
  expect(data.file(/^data\/simplenergy\//).length).toBeGreaterThan(100)
  const resources = await zipAt(world, 'resourcepacks/resources.zip')
  expect(resources.file(/^assets\/simplenergy\//).length).toBeGreaterThan(100)
  expect(fs.readdirSync(copy)).toEqual(['level.dat'])

  await result.getByRole('link', { name: 'Open Check' }).click()
  await expect(page.getByRole('region', { name: 'Mob Heads' })).toContainText('Can be repaired')
})

test('packs that are dropped before there is any world wait for one', async ({ app, page }) => {
  await app.start()
  await expect(page.getByText('No Minecraft worlds found yet')).toBeVisible()
  await drop(page, [path.join(SAMPLES, 'Tannery')])
  const question = page.getByRole('dialog', { name: 'Which world is this pack for?' })
  await expect(question.getByRole('button', { name: 'Add a world folder' })).toBeVisible()
  await makeWorld(savesPath(app.home, 'Home'), '1.21.11')
  await question.getByRole('button', { name: /Home/ }).click()
  await expect.poll(() => order(page)).toEqual(['Tannery'])
})

test('the first run shows the whole job with one click and no Minecraft', async ({ app, page }) => {
  await app.start()
  await expect(page.getByText('No Minecraft worlds found yet')).toBeVisible()
  await app.expectAccessible('first-run')
  await page.getByRole('button', { name: 'Try it with sample packs' }).click()
  await expect.poll(() => order(page)).toEqual(['Lucky Zombies', 'Spooky Harvest', 'Tannery'])

  const zombie = await textIn(
    await zipAt(app.home, 'library/practice-world/datapacks/packwright.zip'),
    'data/minecraft/loot_table/entities/zombie.json',
  )
  expect(zombie.match(/minecraft:(rotten_flesh|emerald|pumpkin)/g)?.sort()).toEqual([
    'minecraft:emerald',
    'minecraft:pumpkin',
    'minecraft:rotten_flesh',
  ])

  await rows(page)
    .first()
    .getByRole('button', { name: /Zombies drop/ })
    .click()
  await expect(page.getByRole('listitem', { name: 'Spooky Harvest' })).toContainText('Loses to Lucky Zombies')
  await app.expectAccessible('practice-world')
})

test('the main job works by keyboard alone', async ({ app, page }) => {
  const world = await makeWorld(savesPath(app.home, 'Home'), '1.21.11')
  await app.start()
  await app.api.library.import.mutate({
    paths: ['Lucky Zombies', 'Spooky Harvest'].map((name) => path.join(SAMPLES, name)),
  })
  await tabTo(page, 'link', /Home/)
  await page.keyboard.press('Enter')
  await tabTo(page, 'button', 'Add from library')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('checkbox')).toHaveCount(2)
  await expect(page.getByRole('searchbox')).toBeFocused()
  for (const key of ['Tab', 'Space', 'Tab', 'Space']) await page.keyboard.press(key)
  await app.expectAccessible('add-from-library')
  await tabTo(page, 'button', 'Add 2 packs')
  await page.keyboard.press('Enter')
  await expect.poll(() => order(page)).toEqual(['Spooky Harvest', 'Lucky Zombies'])

  await tabTo(page, 'button', 'Move Lucky Zombies')
  await page.keyboard.press('Space')
  await expect(page.getByText('Lucky Zombies is at place 2 of 2.')).toBeAttached()
  await expect(async () => {
    await page.keyboard.press('ArrowUp')
    await expect(page.getByText('Lucky Zombies is at place 1 of 2.')).toBeAttached({ timeout: 1000 })
  }).toPass()
  await page.keyboard.press('Space')
  await expect.poll(() => order(page)).toEqual(['Lucky Zombies', 'Spooky Harvest'])

  await tabTo(page, 'button', 'Export to world')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('dialog')).toContainText('Exported to your world')
  const apple = 'assets/minecraft/textures/item/apple.png'
  expect(await (await zipAt(world, 'resources.zip')).file(apple)!.async('nodebuffer')).toEqual(
    fs.readFileSync(path.join(SAMPLES, 'Lucky Zombies', apple)),
  )
})
