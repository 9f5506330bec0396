import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { testMachine } from '#testing/backend.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { desktopRuntime } from './desktop-runtime.ts'

const INSTALLS = `const fs = require('node:fs'); process.chdir(__dirname)
  fs.mkdirSync('dist'); fs.writeFileSync('dist/electron', ''); fs.writeFileSync('path.txt', 'electron')`

const electronPackage = (installer: string) => writeFolder(tempFolder(), { 'install.js': installer })
const desktop = (PACKWRIGHT_OFFLINE = '') => testMachine({ env: { DISPLAY: ':0', PACKWRIGHT_OFFLINE } })

describe('npm start', () => {
  it('fetches Electron once where there is a display, and then works offline', async () => {
    const folder = electronPackage(INSTALLS)
    const found = { program: path.join(folder, 'dist/electron') }
    expect(await desktopRuntime(desktop(), folder)).toEqual(found)
    expect(await desktopRuntime(desktop('1'), folder)).toEqual(found)
  })

  it.each([
    ['There is no display', () => testMachine({ env: { PACKWRIGHT_OFFLINE: '' } })],
    ['PACKWRIGHT_OFFLINE is set', () => desktop('1')],
  ])('tries no download when: %s', async (reason, machine) => {
    const folder = electronPackage(INSTALLS)
    expect(await desktopRuntime(machine(), folder)).toEqual({ obstacle: expect.stringContaining(reason) })
    expect(fs.readdirSync(folder)).toEqual(['install.js'])
  })

  it('says so when the download fails', async () => {
    expect(await desktopRuntime(desktop(), electronPackage('process.exit(1)'))).toEqual({
      obstacle: 'Electron could not be downloaded',
    })
  })
})
