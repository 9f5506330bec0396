import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { onTestFinished } from 'vitest'
import { filesOf, type Contents } from './packs.ts'

/** An empty folder that is removed when the test ends. */
export function tempFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'packwright-test-')))
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }))
  return folder
}

export function writeFolder(folder: string, contents: Contents): string {
  fs.mkdirSync(folder, { recursive: true })
  for (const [name, file] of filesOf(contents)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), file.read())
  }
  return folder
}
