import { execFileSync, spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { extractAll } from '@electron/asar'
import type { Page } from '@playwright/test'

const PROJECT = path.resolve(import.meta.dirname, '../..')
export const APP_URL = 'packwright://app/'

/** The marker by which the fuses are found in Electron's program, then format 1 with nine fuses, all on. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09111111111'

/**
 * Builds the Linux package around a stand-in for Electron's program. Returns the unpacked application's folder,
 * with app.asar turned into the plain folder that Electron makes it seem.
 */
export function buildPackage(scratch: string): string {
  const electronDist = path.join(scratch, 'electron')
  fs.mkdirSync(path.join(electronDist, 'resources'), { recursive: true })
  fs.writeFileSync(path.join(electronDist, 'electron'), FUSE_WIRE, { mode: 0o755 })
  const settings = [`--config.electronDist=${electronDist}`, `--config.directories.output=${scratch}/release`]
  execFileSync(process.execPath, ['node_modules/electron-builder/cli.js', '--linux', 'dir', ...settings], {
    cwd: PROJECT,
  })

  const [folder] = fs.globSync(`${scratch}/release/linux*-unpacked`)
  const archive = path.join(folder, 'resources/app.asar')
  extractAll(archive, `${archive}.open`)
  fs.rmSync(archive)
  fs.renameSync(`${archive}.open`, archive)
  return folder
}

/** Starts the packaged main.js against the stand-in, and opens its page with the packaged preload. */
export async function launchPackage(folder: string, home: string, page: Page, argv: string[] = []) {
  const main = path.join(folder, 'resources/app.asar/dist/node/main.js')
  const child = spawn(
    process.execPath,
    [path.join(import.meta.dirname, 'electron-stand-in.ts'), main, ...argv],
    {
      env: { HOME: home, PACKWRIGHT_OFFLINE: '1' },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  )
  const { value: port } = await createInterface(child.stdout)[Symbol.asyncIterator]().next()
  const origin = `http://127.0.0.1:${port}`
  async function order(name: string, ...values: unknown[]) {
    const response = await fetch(`${origin}/stand-in/${name}`, {
      method: 'POST',
      body: JSON.stringify(values),
    })
    if (!response.ok) throw new Error(`${name} was refused`)
    return (await response.json()).value
  }

  const preload = fs.readFileSync((await order('seen')).window.webPreferences.preload, 'utf8')
  await page.exposeFunction('invokeMain', (channel, argument) => order('invoke', APP_URL, channel, argument))
  await page.addInitScript(`{
    window.fromMain = {}
    const standIn = {
      contextBridge: { exposeInMainWorld: (name, value) => (window[name] = value) },
      ipcRenderer: { invoke: (...values) => window.invokeMain(...values), on: (channel, act) => (window.fromMain[channel] = act) },
    }
    const require = (name) => { if (name !== 'electron') throw new Error('A sandboxed preload cannot load ' + name); return standIn }
    ${preload}
  }`)
  await page.goto(origin)
  return { child, order }
}
