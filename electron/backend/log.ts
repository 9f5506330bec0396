import fs from 'node:fs'
import path from 'node:path'
import { inspect } from 'node:util'

const MAX_LOG_BYTES = 1024 * 1024

export function logPath(home: string): string {
  return path.join(home, 'packwright.log')
}

/** Stack traces go here, never to the user. */
export function log(home: string, event: string, detail?: unknown): void {
  const file = logPath(home)
  const line = `${new Date().toISOString()} ${event}${detail === undefined ? '' : `: ${inspect(detail)}`}\n`
  try {
    fs.mkdirSync(home, { recursive: true })
    if ((fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES)
      fs.renameSync(file, `${file}.old`)
    fs.appendFileSync(file, line)
  } catch {
    // A full disk must not hide the failure that was being logged.
  }
}
