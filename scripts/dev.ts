// The renderer with hot reloading, on a backend that restarts when its source changes.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { createServer, type ProxyOptions } from 'vite'

const home = process.env.PACKWRIGHT_HOME ?? path.resolve('.dev-library')
const backend = spawn(
  process.execPath,
  ['--watch', '--watch-preserve-output', 'electron/cli/packwright.ts', 'serve', '--json'],
  {
    env: { ...process.env, PACKWRIGHT_HOME: home },
    stdio: ['ignore', 'pipe', 'inherit'],
  },
)
process.on('exit', () => backend.kill())
process.on('SIGINT', () => process.exit())

let address: URL | undefined

const toBackend: ProxyOptions = {
  // Each restart brings a new port and token. Host and Origin pass unchanged, so the backend still checks them.
  bypass(request, _response, options) {
    options.target = address?.origin
    request.headers.authorization = `Bearer ${address?.searchParams.get('token')}`
  },
}

const lines = createInterface(backend.stdout)
lines.on('line', (line) => {
  if (line.startsWith('{')) address = new URL((JSON.parse(line) as { url: string }).url)
  else console.log(line)
})
await once(lines, 'line')

// The renderer's own source has an api folder too, whose files end in .ts.
const proxy = { '^/(api/(?!.*\\.ts)|files/|jobs)': toBackend }
const vite = await createServer({ configFile: 'vite.config.ts', server: { host: '127.0.0.1', proxy } })
await vite.listen()
lines.on('line', (line) => line.startsWith('{') && vite.ws.send({ type: 'full-reload' }))
console.log(`Packwright is at ${vite.resolvedUrls?.local[0]}, with its library in ${home}`)
