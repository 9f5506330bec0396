import { currentMachine } from '#backend/environment.ts'
import { desktopRuntime } from './desktop-runtime.ts'
import { run, runNode } from './run.ts'

/** A window that fails this soon never opened, as where the system forbids Chromium's sandbox. */
const START_UP_MS = 10_000

/** Undefined once the desktop app has run; otherwise what kept it from opening. */
async function runDesktopApp(): Promise<string | undefined> {
  const runtime = await desktopRuntime(currentMachine())
  if ('obstacle' in runtime) return runtime.obstacle
  const started = Date.now()
  const status = await run(runtime.program, ['.'], { ELECTRON_RUN_AS_NODE: undefined })
  if (status !== 0 && Date.now() - started < START_UP_MS) return 'The desktop window could not open'
  process.exitCode = status
  return undefined
}

const obstacle = await runDesktopApp()
if (obstacle) {
  console.log(`${obstacle}, so Packwright will run in your browser instead. Press Ctrl+C to stop it.`)
  process.exitCode = await runNode(['dist/node/packwright.js', 'serve', ...process.argv.slice(2)])
}
