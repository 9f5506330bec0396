import fs from 'node:fs'
import { chromium } from '@playwright/test'
import { findBrowser } from './find-browser.ts'
import { run, runNode } from './run.ts'

export const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js'

const hasBrowser = (): boolean => findBrowser() !== undefined || fs.existsSync(chromium.executablePath())

/** Debian's own package where we may install it, as in a container; otherwise Playwright's download. */
export async function ensureBrowser(): Promise<void> {
  if (hasBrowser()) return
  console.log('Installing Chromium for the tests. This happens once.')
  const isDebian =
    fs.existsSync('/etc/os-release') && /^ID=debian$/m.test(fs.readFileSync('/etc/os-release', 'utf8'))
  if (isDebian && process.getuid?.() === 0) {
    await run('apt-get', ['update', '-qq'])
    await run('apt-get', ['install', '-y', '-qq', 'chromium'], { DEBIAN_FRONTEND: 'noninteractive' })
  } else if (process.env.PACKWRIGHT_OFFLINE !== '1') {
    await runNode([PLAYWRIGHT, 'install', 'chromium'])
  }
  if (hasBrowser()) return
  console.error(
    'No browser could be installed. Install Chromium or Chrome, or set PACKWRIGHT_BROWSER to its path.',
  )
  process.exit(1)
}
