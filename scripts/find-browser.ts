import fs from 'node:fs'
import path from 'node:path'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

/** `PACKWRIGHT_BROWSER`, or a Chromium on the PATH. Undefined leaves it to Playwright's own. */
export function findBrowser(): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  const candidates = COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)))
  return process.env.PACKWRIGHT_BROWSER || candidates.find((file) => fs.existsSync(file))
}

export const BROWSER_ARGUMENTS = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
]
