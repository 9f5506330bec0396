// Electron has its own way to remember a window, but marks it as experimental.
import fs from 'node:fs'
import path from 'node:path'
import type { Rectangle } from 'electron'
import { z } from 'zod'
import { readIfPresent } from '#backend/file-system.ts'
import { log } from '#backend/log.ts'
import { parseJson } from '#shared/json/parse.ts'

export const SMALLEST_WINDOW = { minWidth: 1024, minHeight: 640 }

const stored = z.object({
  formatVersion: z.literal(1),
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int() }),
  maximized: z.boolean(),
})

export interface WindowState {
  readonly bounds: Partial<Rectangle>
  readonly maximized: boolean
}

const fileIn = (home: string): string => path.join(home, 'window.json')

/** `screens` are the displays' work areas. A window last seen on one that is gone opens centred instead. */
export function loadWindowState(home: string, screens: readonly Rectangle[]): WindowState {
  const parsed = parseJson(readIfPresent(fileIn(home))?.toString() ?? '')
  const { data } = stored.safeParse(parsed.ok ? parsed.value : undefined)
  if (!data) return { bounds: { width: 1200, height: 780 }, maximized: false }
  const { x, y, width, height } = data.bounds
  const titleBarShowsOn = (screen: Rectangle): boolean =>
    x + width / 2 >= screen.x &&
    x + width / 2 < screen.x + screen.width &&
    y >= screen.y - 10 &&
    y < screen.y + screen.height - 40
  return {
    bounds: screens.some(titleBarShowsOn) ? data.bounds : { width, height },
    maximized: data.maximized,
  }
}

export function saveWindowState(home: string, bounds: Rectangle, maximized: boolean): void {
  try {
    fs.writeFileSync(fileIn(home), JSON.stringify({ formatVersion: 1, bounds, maximized }))
  } catch (error) {
    log(home, 'The window size could not be saved', error)
  }
}
