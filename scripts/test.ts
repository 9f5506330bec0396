// Runs the unit tests and the browser tests, and ends with one line that counts both.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { ensureBrowser, PLAYWRIGHT } from './ensure-browser.ts'
import { runNode } from './run.ts'

interface UnitReport {
  numPassedTests: number
  numFailedTests: number
  numPendingTests: number
}

interface BrowserReport {
  stats: { expected: number; unexpected: number; skipped: number }
}

await ensureBrowser()
const reports = fs.mkdtempSync(path.join(os.tmpdir(), 'packwright-reports-'))
const unitFile = path.join(reports, 'unit.json')
const browserFile = path.join(reports, 'browser.json')

const statuses = [
  await runNode([
    'node_modules/vitest/vitest.mjs',
    'run',
    '--reporter=default',
    '--reporter=json',
    `--outputFile=${unitFile}`,
  ]),
  await runNode([PLAYWRIGHT, 'test', '--reporter=list,json'], { PLAYWRIGHT_JSON_OUTPUT_FILE: browserFile }),
]

const unit = JSON.parse(fs.readFileSync(unitFile, 'utf8')) as UnitReport
const { stats } = JSON.parse(fs.readFileSync(browserFile, 'utf8')) as BrowserReport
fs.rmSync(reports, { recursive: true })

const passed = unit.numPassedTests + stats.expected
const failed = unit.numFailedTests + stats.unexpected
console.log(`${passed} passed, ${failed} failed, ${unit.numPendingTests + stats.skipped} skipped`)
process.exitCode = statuses.every((status) => status === 0) ? 0 : 1
