import fs from 'node:fs/promises'
import path from 'node:path'
import { Hono } from 'hono'
import { getMimeType } from 'hono/utils/mime'
import type { Backend } from '#backend/backend.ts'
import { catalogueFiles } from '#backend/catalogues/file-routes.ts'
import { shippedPath } from '#backend/environment.ts'
import { exportFiles } from '#backend/export/file-routes.ts'
import { describeFailure } from '#backend/failure.ts'
import { itemFiles } from '#backend/items/file-routes.ts'
import { Workers } from '#backend/jobs/workers.ts'
import { libraryFiles } from '#backend/library/file-routes.ts'
import { log } from '#backend/log.ts'
import { workshopFiles } from '#backend/workshop/file-routes.ts'
import { worldFiles } from '#backend/worlds/file-routes.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { answer, failedAnswer, placementOf, type ApiAnswer } from './call.ts'
import type { FileRoutes } from './files.ts'

/** Mantine sets inline styles. Scripts come from the build alone, and the page can reach nothing but this handler. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "media-src 'self' blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

export interface Handler {
  fetch(request: Request): Promise<Response>
  /** Cancels running jobs, waits for them to stop at a safe point, and ends the workers. */
  close(): Promise<void>
}

/** The whole backend as one function from request to response, which every host mounts. */
export function createHandler(backend: Backend): Handler {
  const workers = new Workers(backend)
  const app: FileRoutes = new Hono()

  app.use(async (context, next) => {
    await next()
    context.header('content-security-policy', CONTENT_SECURITY_POLICY)
    context.header('x-content-type-options', 'nosniff')
    context.header('referrer-policy', 'no-referrer')
  })
  app.onError((error, context) => {
    log(backend.home, `${context.req.path} failed`, error)
    return respond(failedAnswer(describeFailure(error)))
  })

  app.post('/api/:procedure', async ({ req }) => {
    const call = { procedure: req.param('procedure'), body: await req.text() }
    const placement = placementOf(call.procedure)
    return respond(
      await (placement ? workers.run(call, placement) : answer(call, { backend, job: UNWATCHED })),
    )
  })
  app.get('/jobs', (context) => context.json(workers.jobs()))
  app.post('/jobs/:id/cancel', (context) => context.json(workers.cancel(Number(context.req.param('id')))))

  app.route('/files/catalogues', catalogueFiles)
  app.route('/files/exports', exportFiles)
  app.route('/files/items', itemFiles)
  app.route('/files/library', libraryFiles)
  app.route('/files/workshop', workshopFiles)
  app.route('/files/worlds', worldFiles)

  app.get('/', () => {
    workers.warmUp('reading') // While the page loads, since the first thing it asks for is the worlds.
    return rendererFile('index.html')
  })
  app.get('/assets/:name{[\\w-][\\w.-]*}', ({ req }) => rendererFile('assets', req.param('name')))

  return { fetch: async (request) => app.fetch(request, { backend }), close: () => workers.close() }
}

function respond({ status, body }: ApiAnswer): Response {
  return new Response(body, { status, headers: { 'content-type': 'application/json' } })
}

async function rendererFile(...parts: string[]): Promise<Response> {
  const file = shippedPath('dist', 'renderer', ...parts)
  const bytes = await fs.readFile(file).catch(() => undefined)
  if (!bytes) return new Response(`${path.basename(file)} is not in the build.`, { status: 404 })
  return new Response(bytes, { headers: { 'content-type': getMimeType(file) ?? 'application/octet-stream' } })
}
