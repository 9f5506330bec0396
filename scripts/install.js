// Plain JavaScript, typed in comments: this runs on the system's Node before anything is installed.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'

const STAMP = 'node_modules/.packwright-installed'
const NEEDED_NODE = 24

/** @param {string} message */
function fail(message) {
  console.error(message)
  process.exit(1)
}

const wanted = createHash('sha256').update(fs.readFileSync('package-lock.json')).digest('hex')
if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, 'utf8') !== wanted) {
  console.log('Installing what Packwright needs. This happens once.')
  const command = 'npm ci --include=dev --include=optional --no-audit --no-fund --loglevel=error'
  if (spawnSync(command, { shell: true, stdio: 'inherit' }).status !== 0) {
    fail('The install failed; the reason is above. It needs the npm registry once.')
  }
  fs.writeFileSync(STAMP, wanted)
}

const hasOwnNode = ['node', 'node.exe'].some((name) => fs.existsSync(`node_modules/node/bin/${name}`))
if (!hasOwnNode && parseInt(process.versions.node) < NEEDED_NODE) {
  fs.rmSync(STAMP)
  fail(
    `Node ${NEEDED_NODE} could not be installed from npm. Install Node ${NEEDED_NODE} or newer, then try again.`,
  )
}
