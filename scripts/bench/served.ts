import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { createTRPCClient, httpLink, type TRPCClient } from '@trpc/client'
import type { ApiRouter } from '#backend/api/router.ts'
import { BUILT_COMMAND, peakOfProcess } from './measure.ts'

export interface Served {
  readonly url: URL
  readonly api: TRPCClient<ApiRouter>
  readonly peakMb: () => number
}

/** Runs the built app for as long as `work` takes. */
export async function whileServing<T>(home: string, work: (served: Served) => Promise<T>): Promise<T> {
  const server = spawn(process.execPath, [BUILT_COMMAND, 'serve', '--json'], {
    env: { HOME: home, PACKWRIGHT_OFFLINE: '1' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  try {
    const [line] = (await once(createInterface(server.stdout), 'line')) as [string]
    const url = new URL((JSON.parse(line) as { url: string }).url)
    const headers = { authorization: `Bearer ${url.searchParams.get('token')}` }
    const api = createTRPCClient<ApiRouter>({
      links: [httpLink({ url: `${url.origin}/api`, methodOverride: 'POST', headers })],
    })
    return await work({ url, api, peakMb: () => peakOfProcess(server.pid) })
  } finally {
    if (server.kill()) await once(server, 'exit')
  }
}

export async function firstWorldId({ api }: Served): Promise<string> {
  const [world] = await api.worlds.list.query()
  if (!world) throw new Error('The benchmark has no world')
  return world.id
}
