import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import type { Backend } from '#backend/backend.ts'
import { tooLarge } from '#backend/import/refusals.ts'
import { LIMITS } from '#shared/limits.ts'
import { incomingFolder } from './store.ts'

export function uploadPath(backend: Backend, id: string): string {
  return path.join(incomingFolder(backend), `upload-${id}`)
}

/** Streams a file from a browser to disk. Gives the id that `library.import` takes. */
export async function receiveUpload(
  backend: Backend,
  body: AsyncIterable<Uint8Array> | null,
): Promise<string> {
  const id = randomUUID()
  await fs.promises.mkdir(incomingFolder(backend), { recursive: true })
  try {
    await fs.promises.writeFile(uploadPath(backend, id), withinLimit(body ?? []))
    return id
  } catch (error) {
    discardUpload(backend, id)
    throw error
  }
}

export function discardUpload(backend: Backend, id: string): void {
  fs.rmSync(uploadPath(backend, id), { force: true })
}

async function* withinLimit(chunks: AsyncIterable<Uint8Array> | Uint8Array[]): AsyncGenerator<Uint8Array> {
  let size = 0
  for await (const chunk of chunks) {
    size += chunk.length
    if (size > LIMITS.downloadBytes) throw tooLarge('That file is', LIMITS.downloadBytes)
    yield chunk
  }
}
