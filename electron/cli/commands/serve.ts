import { InvalidArgumentError, type Command } from 'commander'
import { createHandler } from '#backend/api/handler.ts'
import { startBackend } from '#backend/start-up.ts'
import { serveOnLoopback } from '../loopback-host.ts'
import type { OutputOptions } from '../output.ts'

export function define(command: Command): void {
  command
    .description('open the app in a browser, on this computer only')
    .option('--port <number>', 'the port to listen on; any free one by default', parsePort)
    .action(serve)
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text)
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.')
}

async function serve(options: OutputOptions & { port?: number }): Promise<void> {
  const backend = await startBackend()
  const handler = createHandler(backend)
  const host = await serveOnLoopback(handler, options.port ?? 0)
  // One line, because a program that waits for the address cannot wait for the output to end.
  console.log(options.json ? JSON.stringify({ url: host.url }) : `Packwright is ready. Open ${host.url}`)

  await new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve))
  await host.close()
  await handler.close()
  backend.db.close()
}
