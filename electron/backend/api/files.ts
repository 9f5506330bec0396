import type { Hono } from 'hono'
import type { Backend } from '#backend/backend.ts'

/** A feature's routes for bytes rather than JSON: pictures, uploads and downloads. They run on the main thread. */
export type FileRoutes = Hono<{ Bindings: { backend: Backend } }>

/** Pictures from packs are served as PNG whatever they hold, so that none can run as a page or a script. */
export function pngResponse(bytes: Uint8Array | undefined, { immutable = false } = {}): Response {
  if (!bytes) return new Response(null, { status: 404 })
  const caching = immutable ? 'private, max-age=31536000, immutable' : 'no-cache'
  return new Response(new Uint8Array(bytes), {
    headers: { 'content-type': 'image/png', 'cache-control': caching },
  })
}
