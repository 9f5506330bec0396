import { Hono } from 'hono'
import { pngResponse, type FileRoutes } from '#backend/api/files.ts'
import { readIfPresent } from '#backend/file-system.ts'
import { storedPath } from './store.ts'
import { receiveUpload } from './uploads.ts'

export const libraryFiles: FileRoutes = new Hono()

libraryFiles.get('/icons/:id{[0-9a-f]{64}}', ({ env, req }) =>
  pngResponse(readIfPresent(storedPath(env.backend, req.param('id'), 'png')), { immutable: true }),
)

libraryFiles.post('/uploads', async (context) =>
  context.json({ id: await receiveUpload(context.env.backend, context.req.raw.body) }),
)
