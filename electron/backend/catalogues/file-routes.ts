import { Hono } from 'hono'
import type { FileRoutes } from '#backend/api/files.ts'
import { openWorld } from '#backend/worlds/world.ts'
import { LIST_EXTENSION } from '#shared/catalogues.ts'
import { iconAt } from './icons.ts'
import { shareList } from './lists/share-list.ts'

export const catalogueFiles: FileRoutes = new Hono()

catalogueFiles.get('/icon', async ({ env, req }) => {
  const icon = await iconAt(env.backend, req.query('url') ?? '')
  if (!icon) return new Response(null, { status: 404 })
  return new Response(new Uint8Array(icon.bytes), {
    headers: { 'content-type': icon.type, 'cache-control': 'private, max-age=86400' },
  })
})

catalogueFiles.get('/worlds/:worldId/list', async ({ env, req }) => {
  const list = shareList(env.backend, await openWorld(env.backend, req.param('worldId')))
  const name = list.name.replace(/[^\p{L}\p{N} _-]/gu, '').trim() || 'World'
  return new Response(`${JSON.stringify(list, null, 2)}\n`, {
    headers: {
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(name)}${LIST_EXTENSION}`,
    },
  })
})
