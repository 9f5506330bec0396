import { describe, expect, it, onTestFinished } from 'vitest'
import { testBackend } from '#testing/backend.ts'
import { makeWorld, savesPath } from '#testing/worlds.ts'
import { createHandler } from './handler.ts'

function setUp() {
  const backend = testBackend()
  const handler = createHandler(backend)
  onTestFinished(() => handler.close())
  const send = async (path: string, init?: RequestInit) =>
    (await handler.fetch(new Request(`http://app${path}`, init))).json()
  const call = (procedure: string, input?: unknown) =>
    send(`/api/${procedure}`, { method: 'POST', body: JSON.stringify(input) })
  return { backend, send, call }
}

describe('the handler', () => {
  it('answers from a worker thread', async () => {
    const { backend, call } = setUp()
    await makeWorld(savesPath(backend.machine.homeFolder, 'Home'), '26.2')
    expect((await call('worlds.list')).result.data).toMatchObject([{ name: 'Home' }])
  })

  it('hands on a refusal with its remedy and no stack trace', async () => {
    const { error } = await setUp().call('worlds.get', { worldId: 'gone' })
    expect(error.data.failure).toEqual({
      code: 'unknown-world',
      message: 'Packwright does not know this world.',
      remedy: 'Pick it again from Worlds.',
    })
    expect(JSON.stringify(error)).not.toContain('.ts')
  })

  it('names the field of a malformed request', async () => {
    const { error } = await setUp().call('worlds.packs', { worldId: 7 })
    expect(error.data.failure).toMatchObject({
      code: 'invalid-request',
      message: expect.stringContaining('worldId'),
    })
  })

  it('lists jobs in their queue, and cancels one without harming the next', async () => {
    const { send, call } = setUp()
    const [first, second, third] = [call('worlds.practise'), call('worlds.practise'), call('worlds.practise')]
    await expect.poll(() => send('/jobs'), { interval: 1 }).toHaveLength(3)
    const [running, waiting] = await send('/jobs')
    expect(running).toMatchObject({ procedure: 'worlds.practise', title: 'Setting up the practice world' })
    for (const { id } of [running, waiting]) await send(`/jobs/${id}/cancel`, { method: 'POST' })

    expect((await first).error.data.failure.code).toBe('cancelled')
    expect((await second).error.data.failure.code).toBe('cancelled')
    expect((await third).result.data.worldId).toBeTypeOf('string')
    expect(await send('/jobs')).toEqual([])
  })
})
