import fs from 'node:fs'
import path from 'node:path'
import { _electron, expect, test } from '@playwright/test'
import { installedElectron } from '../scripts/desktop-runtime.ts'

const program = installedElectron()
const hasDisplay = process.platform !== 'linux' || !!(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

test.skip(
  !program || !hasDisplay,
  "needs a display and Electron's program (node node_modules/electron/install.js)",
)

test('the real desktop app opens and does the whole job on the practice world', async () => {
  const home = test.info().outputPath('library')
  const app = await _electron.launch({
    executablePath: program,
    args: ['.', `--user-data-dir=${test.info().outputPath('profile')}`],
    env: { ...process.env, PACKWRIGHT_HOME: home, PACKWRIGHT_OFFLINE: '1' },
  })
  const page = await app.firstWindow()
  await page.getByRole('button', { name: 'Try it with sample packs' }).click()
  await expect(page.getByRole('heading', { name: 'Practice world' })).toBeVisible()

  expect(fs.readdirSync(path.join(home, 'practice-world/datapacks'))).toEqual(['packwright.zip'])
  expect(await page.evaluate(() => [typeof window['packwright'].pick, typeof window['require']])).toEqual([
    'function',
    'undefined',
  ])
  await app.close()
})
