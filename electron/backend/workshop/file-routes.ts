import { Hono } from 'hono'
import { pngResponse, type FileRoutes } from '#backend/api/files.ts'
import { itemFiles } from '#backend/items/file-routes.ts'
import { zipBytes } from '#backend/zip/write.ts'
import { findRelease } from '#shared/game/versions.ts'
import { exportDatabase } from '#shared/workshop/database/export.ts'
import { idFromName } from '#shared/workshop/ids.ts'
import type { Project } from '#shared/workshop/model/project.ts'
import { buildStored } from './build.ts'
import { assetFiles, storedFile, storeFile } from './files.ts'
import { readWork } from './store.ts'
import { checkedUpload, receiveBytes } from './uploads.ts'

export const workshopFiles: FileRoutes = new Hono()

const HASH = ':hash{[0-9a-f]{64}}'

/** The name is made of letters and digits alone, so that no text of a user's reaches a header. */
function download(project: Project, ending: string, bytes: Uint8Array): Response {
  return new Response(new Uint8Array(bytes), {
    headers: {
      'content-type': ending.endsWith('.zip') ? 'application/zip' : 'application/json',
      'content-disposition': `attachment; filename="${idFromName(project.name, 'project')}-${ending}"`,
      'cache-control': 'no-store',
    },
  })
}

workshopFiles.post('/uploads', async (context) => {
  const name = context.req.query('name') ?? 'That file'
  const bytes = checkedUpload(name, await receiveBytes(name, context.req.raw.body))
  return context.json({ hash: storeFile(context.env.backend, bytes) })
})

workshopFiles.get(`/pictures/${HASH}`, ({ env, req }) =>
  pngResponse(storedFile(env.backend, req.param('hash')), { immutable: true }),
)

/** Another pack's item, by its key such as `gems:ruby`, if a pack in the library has it. */
workshopFiles.get('/library-icons/:key', ({ env, req }) => {
  const id = env.backend.db
    .prepare<[string], string>('SELECT id FROM items WHERE key = ?')
    .pluck()
    .get(req.param('key'))
  return id ? itemFiles.request(`/${id}/icon.png`, undefined, env) : pngResponse(undefined)
})

workshopFiles.get(`/sounds/${HASH}`, (context) => {
  const bytes = storedFile(context.env.backend, context.req.param('hash'))
  return bytes
    ? new Response(new Uint8Array(bytes), { headers: { 'content-type': 'audio/ogg' } })
    : context.notFound()
})

workshopFiles.get('/projects/:id/database', ({ env, req }) => {
  const { project } = readWork(env.backend, req.param('id'))
  return download(project, 'database.json', Buffer.from(exportDatabase(project).text))
})

workshopFiles.get('/projects/:id/assets', ({ env, req }) => {
  const { project, assets } = readWork(env.backend, req.param('id'))
  return download(project, 'assets.zip', zipBytes(assetFiles(env.backend, assets)))
})

workshopFiles.get('/projects/:id/:game/:kind{(?:data|resource)}', (context) => {
  const { id, game: version, kind } = context.req.param()
  const game = findRelease(version)
  const build = game && buildStored(context.env.backend, id, game)
  const half = kind === 'data' ? build?.data : build?.resource
  if (!game || !build || !half) return context.notFound()
  return download(build.project, `${game.id}-${kind}pack.zip`, zipBytes(half.files))
})
