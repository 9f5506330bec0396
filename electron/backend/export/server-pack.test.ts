import { createHash } from 'node:crypto'
import path from 'node:path'
import { expect, test } from 'vitest'
import { openWorldAt } from '#backend/worlds/world.ts'
import { testBackend } from '#testing/backend.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { makeWorld } from '#testing/worlds.ts'
import { serverPackOf } from './server-pack.ts'

test('a server’s pack comes with its SHA-1, beside the settings as the server would read them', async () => {
  const settings = [
    'resource-pack=https\\://example.com/a.zip',
    'resource-pack-sha1=ABC',
    'require-resource-pack=TRUE',
  ]
  const server = writeFolder(tempFolder(), {
    'server.properties': `\uFEFF${settings.join('\r\n')}`,
    'world/resourcepacks/resources.zip': 'textures',
  })
  await makeWorld(path.join(server, 'world'), '26.2')
  expect(serverPackOf(await openWorldAt(testBackend(), server))).toMatchObject({
    pack: { sha1: createHash('sha1').update('textures').digest('hex') },
    configured: { address: 'https://example.com/a.zip', sha1: 'abc', required: true },
  })
})

test('a single-player world has no server pack', async () => {
  expect(serverPackOf(await openWorldAt(testBackend(), await makeWorld(tempFolder(), '26.2')))).toBeNull()
})
