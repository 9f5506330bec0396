// Makes the pictures in docs/screenshots from the built app. They show only the sample packs and Workshop creations.
import fs from 'node:fs'
import path from 'node:path'
import { chromium, type Locator } from '@playwright/test'
import { zipBytes } from '#backend/zip/write.ts'
import { LATEST_RELEASE } from '#shared/game/versions.ts'
import { writeFolder } from '#testing/folders.ts'
import { filesOf } from '#testing/packs.ts'
import { App } from '../e2e/support/app.ts'
import { BROWSER_ARGUMENTS, findBrowser } from './find-browser.ts'

const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGUMENTS })
const page = await browser.newPage({ viewport: { width: 1100, height: 660 }, reducedMotion: 'reduce' })
page.setDefaultTimeout(45_000)
const app = new App(page)

const button = (name: string | RegExp): Locator => page.getByRole('button', { name }).first()
const follow = (name: string | RegExp): Promise<void> => page.getByRole('link', { name }).first().click()

async function shoot(name: string, subject: Locator): Promise<void> {
  await subject.first().waitFor()
  await page.mouse.move(0, 0)
  await page.waitForFunction(
    () => !document.querySelector('.mantine-Loader-root') && [...document.images].every((it) => it.complete),
  )
  await page.screenshot({
    path: `docs/screenshots/${name}.png`,
    animations: 'disabled',
    style: '.mantine-Notifications-root { display: none } * { outline: none !important }',
  })
}

/** A game file of our own making, in which zombies drop rotten flesh, so that no picture says that one is missing. */
function installSmallGame(): void {
  const { id, dataVersion } = LATEST_RELEASE
  const zombie = {
    type: 'minecraft:entity',
    pools: [{ rolls: 1, entries: [{ type: 'minecraft:item', name: 'minecraft:rotten_flesh' }] }],
  }
  const files = {
    'version.json': { id, world_version: dataVersion, pack_version: 121 },
    'data/minecraft/loot_table/entities/zombie.json': zombie,
  }
  writeFolder(path.join(app.home, '.minecraft/versions', id), { [`${id}.jar`]: zipBytes(filesOf(files)) })
}

async function showPracticeWorld(): Promise<void> {
  await shoot('first-start', button('Try it with sample packs'))
  await button('Try it with sample packs').click()
  await page.getByText('Up to date').waitFor()
  await shoot('packs', page.getByText('Works', { exact: true }))
  await follow(/^Conflicts/)
  await shoot('conflicts', button(/Zombie drops/))
  await button(/Zombie drops/).click()
  await shoot('zombie-drops', page.getByRole('dialog').getByText('Pumpkin'))
  await page.keyboard.press('Escape')
}

/** A sample pack as it would have been written for 1.20. */
function outdatedSample(): string {
  const folder = path.join(app.home, 'Old Tannery')
  fs.cpSync('resources/samples/Tannery/pack.png', path.join(folder, 'pack.png'))
  fs.cpSync('resources/samples/Tannery/data/tannery/recipe', path.join(folder, 'data/old_tannery/recipes'), {
    recursive: true,
  })
  const pack = { description: 'Made for Minecraft 1.20.', pack_format: 15 }
  fs.writeFileSync(path.join(folder, 'pack.mcmeta'), JSON.stringify({ pack }))
  return folder
}

async function showExportAndCheck(): Promise<void> {
  await follow('Packs')
  await button('More for Spooky Harvest').click()
  await page.getByRole('menuitem', { name: 'Move to the top' }).click()
  await button(/not exported/).waitFor()
  await button('Export to world').click()
  await shoot('export', button('Done'))
  await button('Done').click()
  await follow('History')
  await shoot('history', button('Undo'))

  const [world] = await app.api.worlds.list.query()
  await app.api.library.import.mutate({ paths: [outdatedSample()], worldId: world?.id })
  await app.open(`/worlds/${world?.id}/check`)
  await shoot('check', button('Repair…'))
}

async function showWorkshop(): Promise<void> {
  const { id } = await app.api.workshop.create.mutate({ name: 'Gems' })
  await app.open(`/workshop/${id}`)
  await button(/^A whole material/).click()
  await page.getByRole('textbox', { name: 'Name' }).fill('Ruby')
  await button(/^Make \d+ items/).click()
  await page.getByText('All changes saved').waitFor()
  await shoot('workshop', button(/^Ruby Sword/))
}

try {
  installSmallGame()
  await app.start()
  await showPracticeWorld()
  await showExportAndCheck()
  await showWorkshop()
} finally {
  await browser.close()
  await app.stop()
  fs.rmSync(app.home, { recursive: true, force: true })
}
