import fs from 'node:fs'
import path from 'node:path'
import type { Page } from '@playwright/test'
import JSZip from 'jszip'
import { CatalogueServer, dataPack, GAME, needs, resourcePack } from '#testing/catalogue-server.ts'
import { publishedPackPath } from '#testing/shared-data.ts'
import { makeWorld, savesPath } from '#testing/worlds.ts'
import { test as base, expect, needsSharedData, type App } from './support/app.ts'

const test = base.extend<{ server: CatalogueServer }>({
  server: async ({ page }, use) => {
    const server = await new CatalogueServer().start()
    const direct: string[] = []
    page.on('request', (request) => request.url().startsWith(server.origin) && direct.push(request.url()))
    await use(server)
    server.stop()
    expect(direct, 'the page itself reaches no catalogue').toEqual([])
  },
})

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true })
const rows = (page: Page) =>
  page.getByRole('list', { name: 'Packs, highest priority first' }).getByRole('listitem')

async function startWithWorld(app: App, server: CatalogueServer, game = GAME) {
  const folder = await makeWorld(savesPath(app.home, 'Home'), game)
  await app.start(server.env)
  const [world] = await app.api.worlds.list.query()
  return { folder, worldId: world!.id }
}

async function choose(page: Page, menu: string, item: string | RegExp) {
  await button(page, `More for ${menu}`).click()
  await page.getByRole('menuitem', { name: item }).click()
}

async function exported(page: Page, folder: string) {
  await button(page, 'Export to world').click()
  await expect(page.getByRole('dialog', { name: 'Exported to your world' })).toBeVisible()
  await page.keyboard.press('Escape')
  const textIn = async (zip: string, file: string) =>
    (await JSZip.loadAsync(fs.readFileSync(path.join(folder, zip)))).file(file)!.async('string')
  const says = (slug: string) => textIn('datapacks/packwright.zip', `data/${slug}/function/hello.mcfunction`)
  const looks = JSON.parse(await textIn('resources.zip', 'assets/bags/lang/en_us.json'))['bags.version']
  return `${await says('bags')}${await says('core')}looks ${looks}`
}

test('a pack is found, added with its resource pack and library, exported, updated and taken back', async ({
  app,
  page,
  server,
}) => {
  test.slow()
  const [bags, core] = [server.add('modrinth', 'Bags'), server.add('modrinth', 'Core')]
  await server.publish(core, '1.0')
  const publish = (number: string) =>
    server.publish(bags, number, {
      resources: resourcePack('bags', number),
      dependencies: [needs(core)],
      changelog: 'Bags hold **twice** as much.',
    })
  await publish('1.0')
  const { folder } = await startWithWorld(app, server)

  await page.getByRole('link', { name: 'Discover' }).click()
  await expect(button(page, 'Browse popular packs')).toBeVisible()
  await app.expectAccessible('discover-start')
  await page.getByRole('searchbox').fill('bags')
  expect(server.requests).toEqual([])
  await page.keyboard.press('Enter')
  await button(page, 'Add to world: Bags').click()
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    /Data and resource pack/,
    /Needed by Bags/,
  ])
  await app.expectAccessible('discover-plan')

  server.fault(/looks/, (response) => response.write('PK'), 1)
  await button(page, 'Add 2 packs').click()
  await expect(page.getByRole('dialog')).toContainText('Downloading bags-1.0-looks.zip')
  await app.expectAccessible('discover-downloading')
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click()
  await button(page, 'Try again').click()
  await expect(page.getByRole('region', { name: 'Modrinth' })).toContainText('In this world')
  await button(page, 'Go to world').click()
  await expect(rows(page)).toHaveText([/Bags 1\.0/, /Core 1\.0/])
  expect(await exported(page, folder)).toBe('say bags 1.0\nsay core 1.0\nlooks 1.0')
  expect(server.asked(/search/)).toHaveLength(1)

  await publish('2.0')
  await server.publish(core, '1.1')
  await choose(page, 'Core', 'Pin this version')
  await choose(page, 'this list', 'Check for updates')
  await expect(page.getByText('1 pinned pack stays as it is.')).toBeVisible()
  await app.expectAccessible('discover-updates')
  await button(page, 'Update all').click()
  await page.getByText('What changed').click()
  await expect(page.getByRole('dialog')).toContainText('Bags hold twice as much.')
  await app.expectAccessible('discover-update-plan')
  await button(page, 'Update 1 pack').click()
  await expect(rows(page)).toHaveText([/Bags 2\.0/, /Core 1\.0.*Pinned/])
  expect(await exported(page, folder)).toBe('say bags 2.0\nsay core 1.0\nlooks 2.0')

  server.stop()
  await choose(page, 'Bags', 'Go back to 1.0')
  await expect(button(page, 'Update Bags to 2.0')).toBeVisible()
  expect(await exported(page, folder)).toBe('say bags 1.0\nsay core 1.0\nlooks 1.0')
})

test('results are paged, a failing catalogue hides nothing, and a description stays text', async ({
  app,
  page,
  server,
}) => {
  const picture = server.host('banner.png', Buffer.from('banner')).url
  const body = [
    '# Carry more\n\n<center><b>Centred words</b></center>\n\n<script>document.title = "taken"</script>',
    `![A banner](${picture}) <img src="${picture}"> <video src="${picture}"></video>`,
    `[Wiki](${server.origin}/wiki) and [a trap](javascript:void(0)) and [a route](/#/settings)`,
  ].join('\n\n')
  for (let index = 1; index <= 21; index++)
    await server.publish(server.add('modrinth', `Bag ${index}`, { body }), '1.0')
  await server.publish(server.add('smithed', 'Bag of old'), '1.0.0', { games: ['1.20.4'] })
  server.fault(/smithed/, 503, 3)
  const { worldId } = await startWithWorld(app, server)
  await app.open(`/discover?world=${worldId}`)

  const [modrinth, smithed] = ['Modrinth', 'Smithed'].map((name) => page.getByRole('region', { name }))
  await expect(smithed!).toContainText('answered with an error')
  await expect(modrinth!.getByRole('listitem')).toHaveCount(20)
  await button(page, 'Page 2').click()
  await expect(modrinth!.getByRole('listitem')).toHaveText([/Bag 21.*Licence: MIT/])
  await app.expectAccessible('discover-one-failing')

  await button(page, 'Bag 21').click()
  const about = page.getByRole('tabpanel', { name: 'About' })
  await expect(about).toContainText('Centred words')
  await expect(about).not.toContainText('taken')
  await expect(about.locator('img, video, script')).toHaveCount(0)
  await expect(about.getByRole('link')).toHaveText(['Wiki'])
  await expect(about.getByRole('link')).toHaveAttribute('target', '_blank')
  await app.expectAccessible('discover-about')
  await page.getByRole('tab', { name: 'Versions' }).click()
  await expect(page.getByText('Fits this world')).toBeVisible()
  await app.expectAccessible('discover-versions')
  await page.keyboard.press('Escape')
  await expect(button(page, 'Bag 21')).toBeFocused()

  await button(page, 'Try again').click()
  await button(page, 'Look in all Minecraft versions').click()
  await button(page, 'Add to world: Bag of old').click()
  await expect(page.getByRole('dialog')).toContainText('This one is made for 1.20.4')
  await app.expectAccessible('discover-other-version')
})

test('a missing library is found from the Check tab', async ({ app, page, server }) => {
  await server.publish(server.add('smithed', 'Smithed Crafter'), '0.5.0', {
    data: dataPack('crafter', '1', { 'data/smithed.crafter/function/open.mcfunction': 'say open' }),
  })
  const tools = server.add('modrinth', 'Tools')
  const { id } = await server.publish(tools, '1.0', {
    data: dataPack('tools', '1', { 'data/tools/function/use.mcfunction': 'function smithed.crafter:open' }),
  })
  const { worldId } = await startWithWorld(app, server)
  await app.api.catalogues.install.mutate({ worldId, releases: [{ project: tools.project, releaseId: id }] })
  await app.open(`/worlds/${worldId}`)
  await page.getByRole('link', { name: /^Check/ }).click()
  await page.getByRole('link', { name: /Find.*Smithed Crafter/ }).click()
  await button(page, 'Add to world: Smithed Crafter').click()
  await button(page, 'Add 1 pack').click()
  await button(page, 'Go to world').click()
  await expect(rows(page)).toHaveText([/Smithed Crafter/, /Tools/])
})

test('a list of real packs is shared, and opens in a new library by a drop or from the menu', async ({
  app,
  page,
  server,
}) => {
  needsSharedData()
  test.slow()
  const read = (name: string) => fs.readFileSync(publishedPackPath(name))
  for (const [catalogue, name, data, resources] of [
    ['modrinth', 'SimplEnergy', 'simplenergy-26.2-dp', 'simplenergy-rp'],
    ['modrinth', 'Mob Heads', 'mob-heads'],
    ['smithed', 'Spellcrafter', 'spellcrafter-dp', 'spellcrafter-rp'],
  ] as const) {
    const icon = await (await JSZip.loadAsync(read(data))).file('pack.png')?.async('nodebuffer')
    const project = server.add(catalogue, name, { icon: icon && server.host('icon.png', icon).url })
    await server.publish(project, '2.0.0', {
      games: ['26.2'],
      data: read(data),
      resources: resources && read(resources),
    })
  }
  const { worldId } = await startWithWorld(app, server, '26.2')
  await app.open(`/discover?world=${worldId}`)
  const icon = page.getByRole('listitem', { name: 'SimplEnergy' }).locator('img')
  await expect.poll(() => icon.evaluate((it: HTMLImageElement) => it.naturalWidth)).toBeGreaterThan(0)
  await app.expectAccessible('discover-results')
  await button(page, 'Add to world: SimplEnergy').click()
  await button(page, 'Add 1 pack').click()
  await button(page, 'Go to world').click()
  await app.api.library.import.mutate({
    worldId,
    paths: ['mob-heads', 'racoonia-core'].map(publishedPackPath),
  })
  const saving = page.waitForEvent('download')
  await choose(page, 'this list', 'Share this list')
  const saved = await saving
  expect(saved.suggestedFilename()).toBe('Home.packlist')
  const text = fs.readFileSync(await saved.path(), 'utf8')

  await app.stop()
  await app.start({ ...server.env, PACKWRIGHT_HOME: path.join(app.home, 'friend') })
  await page.getByRole('link', { name: /Home/ }).click()
  await expect(page.getByRole('heading', { name: 'Drop packs here' })).toBeVisible()
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([content], 'Home.packlist'))
    return transfer
  }, text)
  await page.dispatchEvent('main', 'drop', { dataTransfer })
  await expect(page.getByRole('dialog')).toContainText('3 packs for Minecraft 26.2')
  await app.expectAccessible('discover-list')
  await button(page, 'Fetch and add').click()
  await expect(page.getByRole('dialog')).toContainText('Added 2 of 3 packs. 1 is missing.', {
    timeout: 30_000,
  })
  await app.expectAccessible('discover-list-opened')
  await button(page, 'Undo').click()
  await expect(page.getByRole('heading', { name: 'Drop packs here' })).toBeVisible()

  const picking = page.waitForEvent('filechooser')
  await choose(page, 'this list', 'Open a shared list')
  const buffer = Buffer.from(`\uFEFF${text}`, 'utf16le')
  await (await picking).setFiles({ name: 'saved by Notepad.txt', mimeType: 'text/plain', buffer })
  await button(page, 'Fetch and add').click()
  await button(page, 'Done').click()
  await expect(rows(page)).toHaveText([/Mob Heads/, /SimplEnergy/])
})

test('offline and unreachable are each said in a sentence', async ({ app, page, server }) => {
  await app.start({ ...server.env, PACKWRIGHT_OFFLINE: '1' })
  await app.open('/discover?find=ItemIO')
  await expect(
    page.getByRole('heading', { name: 'Packwright is set to stay off the internet' }),
  ).toBeVisible()
  await app.expectAccessible('discover-offline')
  expect(server.requests).toEqual([])

  await app.stop()
  await app.start(server.env)
  server.stop()
  await app.open('/discover?q=ItemIO')
  await expect(page.getByText(/cannot be reached/)).toHaveText([/^Modrinth/, /^Smithed/])
  await app.expectAccessible('discover-unreachable')
})
