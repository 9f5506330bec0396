import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { expect, test } from '@playwright/test'
import { makeWorld } from '#testing/worlds.ts'
import { APP_URL, buildPackage, launchPackage } from './support/packaged-app.ts'

const SAMPLES = path.resolve(import.meta.dirname, '../resources/samples')

let scratch: string
let packaged: string
let home: string
let running: ChildProcess | undefined

async function launch(page, argv: string[] = []) {
  const launched = await launchPackage(packaged, home, page, argv)
  running = launched.child
  return launched
}

test.skip(process.platform !== 'linux', 'builds the Linux package')

test.beforeAll(() => {
  scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'packwright-package-')))
  packaged = buildPackage(scratch)
})
test.beforeEach(() => void (home = fs.mkdtempSync(path.join(scratch, 'home-'))))
test.afterEach(() => void running?.kill())
test.afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }))

test('the package has its fuses hardened, and no second Node', async () => {
  const fuses = await getCurrentFuseWire(path.join(packaged, 'packwright'))
  const isOn = (fuse: keyof typeof FuseV1Options) => String.fromCharCode(fuses[FuseV1Options[fuse]]) === '1'
  expect(isOn('OnlyLoadAppFromAsar') && isOn('EnableEmbeddedAsarIntegrityValidation')).toBe(true)
  for (const fuse of [
    'RunAsNode',
    'EnableNodeOptionsEnvironmentVariable',
    'EnableNodeCliInspectArguments',
    'GrantFileProtocolExtraPrivileges',
  ] as const) {
    expect(isOn(fuse), fuse).toBe(false)
  }
  const modules = fs.readdirSync(path.join(packaged, 'resources/app.asar/node_modules'))
  expect(modules).toContain('better-sqlite3')
  expect(modules).not.toContain('node')
})

test('the packaged app exports through its own worker, and quits cleanly', async ({ page }) => {
  const { order, child } = await launch(page)
  await page.getByRole('button', { name: 'Try it with sample packs' }).click()
  await expect(page.getByRole('heading', { name: 'Practice world' })).toBeVisible()
  const library = path.join(home, '.local/share/Packwright/library')
  expect(fs.readdirSync(path.join(library, 'practice-world/datapacks'))).toEqual(['packwright.zip'])

  await order('close')
  expect(await once(child, 'exit')).toEqual([0, null])
  expect(JSON.parse(fs.readFileSync(path.join(library, 'window.json'), 'utf8')).bounds.width).toBe(1111)
})

test("the system's dialogs and file manager are reached through the preload", async ({ page }) => {
  const { order } = await launch(page)
  const world = await makeWorld(path.join(home, 'Far away'), '26.2')
  await order('willPick', [world])
  await page.getByRole('button', { name: 'Add a world folder' }).click()
  await page.getByRole('link', { name: /Far away/ }).click()
  await page.getByRole('link', { name: 'Files' }).click()
  await page.getByRole('button', { name: 'Show level.dat in its folder' }).click()
  await expect.poll(async () => (await order('seen')).shown).toEqual([path.join(world, 'level.dat')])
})

test('packs opened with Packwright are imported, at the start and while it runs', async ({ page }) => {
  const { order } = await launch(page, [path.join(SAMPLES, 'Tannery')])
  const stored = async () =>
    JSON.stringify(
      await (await page.request.post(new URL('/api/worlds.availablePacks', page.url()).href)).json(),
    )
  await expect.poll(stored).toContain('Tannery')

  await order('startAgain', path.join(SAMPLES, 'Lucky Zombies'))
  await page.evaluate((channel) => window['fromMain'][channel](), (await order('seen')).sent.at(-1))
  await expect.poll(stored).toContain('Lucky Zombies')
})

test('the window is sandboxed and stays on its own page', async ({ page }) => {
  const { order } = await launch(page)
  const { window, schemes } = await order('seen')
  expect(window.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  })
  expect(schemes).toMatchObject([{ privileges: { standard: true, secure: true, supportFetchAPI: true } }])

  expect(await order('mayNavigate', `${APP_URL}#/library`)).toBe(true)
  for (const url of ['https://packs.example/', 'file:///tmp/pack.zip', `${APP_URL}files/x`]) {
    expect(await order('mayNavigate', url)).toBe(false)
    expect(await order('openWindow', url)).toBe('deny')
  }
  expect((await order('seen')).opened).toEqual(['https://packs.example/'])
  expect([await order('mayUse', 'media'), await order('mayUse', 'clipboard-sanitized-write')]).toEqual([
    false,
    true,
  ])
  await expect(order('invoke', 'https://packs.example/', 'packwright:take-paths')).rejects.toThrow('refused')
})
