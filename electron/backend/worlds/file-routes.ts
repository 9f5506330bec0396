import path from 'node:path'
import { Hono } from 'hono'
import { pngResponse, type FileRoutes } from '#backend/api/files.ts'
import { readIfPresent } from '#backend/file-system.ts'
import { worldRecord } from './world.ts'

export const worldFiles: FileRoutes = new Hono()

worldFiles.get('/:worldId/icon.png', ({ env, req }) => {
  const { folder } = worldRecord(env.backend, req.param('worldId'))
  return pngResponse(readIfPresent(path.join(folder, 'icon.png')), { immutable: true })
})
