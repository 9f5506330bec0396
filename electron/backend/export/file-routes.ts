import fs from 'node:fs'
import { Hono } from 'hono'
import type { FileRoutes } from '#backend/api/files.ts'
import { isFile } from '#backend/file-system.ts'
import { readLevel } from '#backend/worlds/level.ts'
import { worldRecord } from '#backend/worlds/world.ts'
import { keptForGood } from './kept-files.ts'
import { fileOf } from './layout.ts'
import { savedZip, ZIP_NAMES } from './save-zips.ts'

export const exportFiles: FileRoutes = new Hono()

const HASH = ':hash{[0-9a-f]{64}}'

/** Streamed, and under a name of our own, so that no text of a user's reaches a header. */
async function download(file: string, name: string): Promise<Response> {
  if (!isFile(file)) return new Response('That file is no longer there.', { status: 404 })
  const blob = await fs.openAsBlob(file)
  return new Response(blob.stream(), {
    headers: {
      'content-type': 'application/zip',
      'content-length': String(blob.size),
      'content-disposition': `attachment; filename="${name}"`,
      'cache-control': 'no-store',
    },
  })
}

exportFiles.get(`/zips/${HASH}/:kind`, ({ req, env }) =>
  download(
    savedZip(env.backend.home, req.param('hash')),
    ZIP_NAMES[req.param('kind') === 'data' ? 'data' : 'resource'],
  ),
)

exportFiles.get(`/kept/${HASH}`, ({ req, env }) =>
  download(
    keptForGood(env.backend.home, req.param('hash')),
    `kept-copy-${req.param('hash').slice(0, 8)}.zip`,
  ),
)

exportFiles.get('/worlds/:worldId/resource-pack', async ({ req, env }) => {
  const { folder } = worldRecord(env.backend, req.param('worldId'))
  return download(fileOf({ folder, level: await readLevel(folder) }, 'resource'), ZIP_NAMES.resource)
})
