import { Hono } from 'hono'
import { pngResponse, type FileRoutes } from '#backend/api/files.ts'
import { withNamespace } from '#shared/game/ids.ts'
import { firstOf, gameAssets, packAssets } from './assets.ts'
import { drawIcon } from './icons/draw-icon.ts'
import { findItem } from './store.ts'

export const itemFiles: FileRoutes = new Hono()

itemFiles.get('/vanilla/:id/icon.png', ({ env, req }) => {
  const stack = { id: withNamespace(req.param('id')), components: {} }
  return pngResponse(drawIcon(stack, firstOf(gameAssets(env.backend))))
})

itemFiles.get('/:id/icon.png', ({ env: { backend }, req }) => {
  const stored = findItem(backend, req.param('id'))
  const layers = stored ? [...packAssets(backend, stored.card.packId), ...gameAssets(backend)] : []
  return pngResponse(stored && drawIcon(stored.item.stack, firstOf(layers)))
})
