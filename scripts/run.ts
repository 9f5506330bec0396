import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** Runs a program on this terminal and gives its exit status. Signals are passed on, so stopping us stops it. */
export async function run(
  program: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv = {},
): Promise<number> {
  const child = spawn(program, args, { stdio: 'inherit', env: { ...process.env, ...env } })
  let stopped = false
  const stop = (signal: NodeJS.Signals): void => {
    stopped = true
    child.kill(signal)
  }
  process.on('SIGINT', stop).on('SIGTERM', stop)
  const [status] = (await once(child, 'exit').catch(() => [1])) as [number | null]
  process.off('SIGINT', stop).off('SIGTERM', stop)
  if (stopped) process.exit(status ?? 1)
  return status ?? 1
}

export function runNode(args: readonly string[], env?: NodeJS.ProcessEnv): Promise<number> {
  return run(process.execPath, args, env)
}
