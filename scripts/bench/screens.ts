import fs from 'node:fs'
import path from 'node:path'
import { chromium, type Page } from '@playwright/test'
import { BROWSER_ARGUMENTS, findBrowser } from '../find-browser.ts'
import { manyPacks, playersHome, THE_SET } from './inputs.ts'
import { repeated, timed, type Measurement } from './measure.ts'
import { firstWorldId, whileServing, type Served } from './served.ts'

export interface BigLibrary {
  readonly holds: string
  readonly firstScreen: Measurement
  readonly search: Measurement
  /** The browser reports only tasks of 50 ms and more, so 0 means that there was none. */
  readonly longestTask: Measurement
}

const SEARCHES = ['r', 'ruby', 'cobalt lan', 'sword', 'stardust']

export async function measureBigLibrary(scratch: string): Promise<BigLibrary> {
  const home = await playersHome(path.join(scratch, 'big'), 200)
  const downloads = fs.mkdtempSync(path.join(scratch, 'downloads-'))
  const { holds, worldId } = await whileServing(home, (served) => fill(served, manyPacks(downloads)))
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGUMENTS })
  try {
    const firstScreen = await repeated(async () => timeFirstScreen(home, await browser.newPage()), 3)
    return await whileServing(home, async (served) => {
      await served.api.items.overview.query()
      const times: number[] = []
      for (const words of SEARCHES) times.push(await timed(() => served.api.items.search.query({ words })))
      const longest = await longestTask(await browser.newPage(), served, worldId)
      return {
        holds,
        firstScreen,
        search: { ms: Math.max(...times) },
        longestTask: { ms: longest, peakMb: served.peakMb() },
      }
    })
  } finally {
    await browser.close()
  }
}

async function fill(served: Served, paths: string[]): Promise<{ holds: string; worldId: string }> {
  const { api } = served
  const worldId = await firstWorldId(served)
  await api.library.import.mutate({ paths })
  await api.library.import.mutate({ paths: THE_SET, worldId })
  const [packs, items, worlds] = await Promise.all([
    api.worlds.availablePacks.query(),
    api.items.search.query({}),
    api.worlds.list.query(),
  ])
  return { holds: `${packs.length} packs, ${items.total} items, ${worlds.length} worlds`, worldId }
}

/** From starting the process until a browser that is already open, with an empty cache, shows the worlds. */
async function timeFirstScreen(home: string, page: Page): Promise<Measurement> {
  const start = performance.now()
  const measurement = await whileServing(home, async ({ url, peakMb }) => {
    await page.goto(url.href, { waitUntil: 'commit' })
    await page.waitForFunction(() => document.querySelector('main li a'))
    return { ms: performance.now() - start, peakMb: peakMb() }
  })
  await page.close()
  return measurement
}

async function longestTask(page: Page, { url }: Served, worldId: string): Promise<number> {
  const durations = [0]
  await page.exposeFunction('longTask', (ms: number) => durations.push(ms))
  async function watch(route: string, shown: string, act: () => Promise<void>): Promise<void> {
    await page.goto('about:blank')
    await page.goto(`${url.href}#${route}`)
    await page.getByText(shown).first().waitFor()
    await page.waitForLoadState('networkidle')
    await page.evaluate(
      `new PerformanceObserver((list) => list.getEntries().forEach((task) => longTask(task.duration))).observe({ type: 'longtask' })`,
    )
    await act()
    await page.waitForTimeout(500)
  }
  async function scroll(): Promise<void> {
    await page.mouse.move(700, 450)
    for (let turn = 0; turn < 60; turn++) {
      await page.mouse.wheel(0, 400)
      await page.waitForTimeout(30)
    }
  }
  await watch('/worlds', 'Minecraft Launcher', scroll)
  await watch('/library', 'Forty', scroll)
  await watch('/library/items', 'Amber Gear', scroll)
  await watch(`/worlds/${worldId}`, 'Mob Heads', async () => {
    await page.getByRole('button', { name: 'Export to world' }).click()
    const [done, insist] = [
      page.getByText('Exported to your world'),
      page.getByRole('button', { name: /anyway/ }),
    ]
    await done.or(insist).waitFor()
    if (await insist.isVisible()) await insist.click()
    await done.waitFor()
  })
  return Math.max(...durations)
}
