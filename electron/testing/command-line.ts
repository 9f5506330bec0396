import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { text } from 'node:stream/consumers'
import { tempFolder } from './folders.ts'

const ENTRY = path.resolve(import.meta.dirname, '../cli/packwright.ts')

/** Runs `packwright` from source in a real process, offline, with `home` as the user's home folder. */
export async function packwright(args: string[], { home = tempFolder(), env = {} } = {}) {
  const child = spawn(process.execPath, [ENTRY, ...args], {
    env: { HOME: home, PACKWRIGHT_HOME: path.join(home, 'library'), PACKWRIGHT_OFFLINE: '1', ...env },
  })
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  return { status, stdout, stderr, json: () => JSON.parse(stdout) }
}
