import { spawnSync } from 'node:child_process'
import fs from 'node:fs'

export const BUILT_COMMAND = 'dist/node/packwright.js'
const RUNS = 5

export interface Measurement {
  readonly ms: number
  readonly peakMb?: number
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** The median time of several runs, and the highest peak. */
export async function repeated(
  run: (index: number) => Measurement | Promise<Measurement>,
  runs = RUNS,
): Promise<Measurement> {
  const results: Measurement[] = []
  for (let index = 0; index < runs; index++) results.push(await run(index))
  const times = results.map(({ ms }) => ms).sort((a, b) => a - b)
  return {
    ms: times[Math.floor(runs / 2)] ?? NaN,
    peakMb: Math.max(...results.map(({ peakMb }) => peakMb ?? NaN)),
  }
}

/** From Linux's process status. `maxRSS` would not do: a child inherits its parent's. */
function peakIn(status: string): number {
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024
}

export function peakOfProcess(pid: number | undefined): number {
  return peakIn(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))
}

const REPORT_STATUS = `data:text/javascript,process.on('exit', () => console.error(process.getBuiltinModule('fs').readFileSync('/proc/self/status', 'utf8')))`

/** A whole Node process, from its start to its exit. */
export function measureProcess(args: readonly string[], home: string): Measurement {
  const start = performance.now()
  const env = { HOME: home, PACKWRIGHT_OFFLINE: '1', NODE_DISABLE_COMPILE_CACHE: '1' }
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_STATUS, ...args], {
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`)
  return { ms: performance.now() - start, peakMb: peakIn(stderr) }
}
