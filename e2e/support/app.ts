import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { createInterface } from 'node:readline'
import AxeBuilder from '@axe-core/playwright'
import { test as base, expect, type Page } from '@playwright/test'
import { createTRPCClient, httpLink } from '@trpc/client'
import type { ApiRouter } from '#backend/api/router.ts'
import { hasSharedData, NO_SHARED_DATA } from '#testing/shared-data.ts'

const BUILT_COMMAND = path.resolve(import.meta.dirname, '../../dist/node/packwright.js')

/** The built `packwright serve` in a process of its own, with an empty home folder and no network. */
export class App {
  readonly home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'packwright-e2e-')))
  readonly page: Page
  url = new URL('http://127.0.0.1')
  private server?: ChildProcess

  constructor(page: Page) {
    this.page = page
  }

  async start(env: Record<string, string> = {}) {
    this.server = spawn(process.execPath, [BUILT_COMMAND, 'serve', '--json'], {
      env: {
        HOME: this.home,
        PACKWRIGHT_HOME: path.join(this.home, 'library'),
        PACKWRIGHT_OFFLINE: '1',
        ...env,
      },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    const { value: line } = await createInterface(this.server.stdout!)[Symbol.asyncIterator]().next()
    this.url = new URL(JSON.parse(String(line)).url)
    await this.page.goto(this.url.href)
  }

  async stop() {
    const server = this.server
    this.server = undefined
    if (server?.kill()) await once(server, 'exit')
  }

  /** For setting a scene. What a test is about goes through the page. */
  get api() {
    const headers = { authorization: `Bearer ${this.url.searchParams.get('token')}` }
    return createTRPCClient<ApiRouter>({
      links: [httpLink({ url: `${this.url.origin}/api`, methodOverride: 'POST', headers })],
    })
  }

  /** Loads a screen afresh, such as `/library`. */
  async open(route: string) {
    await this.page.goto('about:blank')
    await this.page.goto(`${this.url.origin}/#${route}`)
  }

  /** Runs axe on the screen in light and dark. With `SCREENSHOTS` set to a folder, also saves both pictures there. */
  async expectAccessible(name: string) {
    for (const colorScheme of ['dark', 'light'] as const) {
      await this.page.emulateMedia({ colorScheme })
      await expect(this.page.locator('html')).toHaveAttribute('data-mantine-color-scheme', colorScheme)
      await this.page.evaluate(() => {
        const ending = document
          .getAnimations()
          .filter((each) => each.effect?.getTiming().iterations !== Infinity)
        return Promise.allSettled(ending.map((each) => each.finished))
      })
      const folder = process.env.SCREENSHOTS
      if (folder) await this.page.screenshot({ path: path.join(folder, `${name}-${colorScheme}.png`) })
      const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze()
      const serious = violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
        )
      expect.soft(serious, `${name} in ${colorScheme}`).toEqual([])
    }
  }
}

export const test = base.extend<{ app: App }>({
  app: async ({ page }, use) => {
    const crashes: string[] = []
    page.on('pageerror', (error) => crashes.push(error.message))
    const app = new App(page)
    await use(app)
    await app.stop()
    fs.rmSync(app.home, { recursive: true, force: true })
    expect(crashes).toEqual([])
  },
})

export function needsSharedData() {
  test.skip(!hasSharedData, NO_SHARED_DATA)
}

export { expect }
