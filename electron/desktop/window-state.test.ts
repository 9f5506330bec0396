import { expect, it } from 'vitest'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { loadWindowState, saveWindowState } from './window-state.ts'

const LAPTOP = { x: 0, y: 0, width: 1440, height: 900 }
const MONITOR = { x: 1440, y: 0, width: 1920, height: 1080 }
const bounds = { x: 1600, y: 50, width: 1300, height: 800 }

it('opens the window where it was, or keeps only its size when that screen is gone', () => {
  const home = tempFolder()
  saveWindowState(home, bounds, true)
  expect(loadWindowState(home, [LAPTOP, MONITOR])).toEqual({ bounds, maximized: true })
  expect(loadWindowState(home, [LAPTOP]).bounds).toEqual({ width: 1300, height: 800 })
})

it('opens at the usual size when the file is damaged', () => {
  const home = writeFolder(tempFolder(), { 'window.json': '{"bounds":' })
  expect(loadWindowState(home, [LAPTOP])).toEqual({ bounds: { width: 1200, height: 780 }, maximized: false })
})
