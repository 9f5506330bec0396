// The renderer with hot reloading, on a backend that restarts when its source changes.
import { spawn } from 'node:child_process'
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

/** Host and Origin pass unchanged, so the backend still checks them. */
let toBackend: ProxyOptions = {}

const vite = await createServer({
  configFile: 'vite.config.ts',
  server: {
    host: '127.0.0.1',
    // The renderer's own source has an api folder too, whose files end in .ts.
    proxy: { '^/(api/(?!.*\\.ts)|files/|jobs)': { configure: (_proxy, options) => (toBackend = options) } },
  },
})

/** Each restart of the backend brings a new port and token. */
async function connect(address: URL): Promise<void> {
  toBackend.target = address.origin
  toBackend.headers = { authorization: `Bearer ${address.searchParams.get('token')}` }
  if (vite.resolvedUrls) return vite.ws.send({ type: 'full-reload' })
  await vite.listen()
  console.log(`The library is in ${home}`)
  vite.printUrls()
}

for await (const line of createInterface(backend.stdout)) {
  if (line.startsWith('{')) await connect(new URL((JSON.parse(line) as { url: string }).url))
  else console.log(line)
}
