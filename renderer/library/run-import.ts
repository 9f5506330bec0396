import { client, type ApiOutputs } from '#renderer/api/client.ts'
import { failureOf, fetchFile } from '#renderer/api/failure.ts'
import { LIMITS } from '#shared/limits.ts'
import { Refusal } from '#shared/problem.ts'
import type { Progress } from '#shared/progress.ts'
import { formatSize } from '#shared/words.ts'
import type { ImportRequest, LocalItem } from './import-requests.ts'

export type ImportResult = ApiOutputs['library']['import']

/** `onSending` follows the upload and hears undefined when it is over. From there the backend's job reports. */
export async function runImport(
  { paths = [], items = [], worldId }: ImportRequest,
  onSending: (progress: Progress | undefined) => void,
): Promise<ImportResult> {
  const uploads: { id: string; name: string }[] = []
  const unsent: ImportResult['inputs'][number][] = []
  for (const [done, item] of items.entries()) {
    onSending({ step: `Reading ${item.name}`, done, total: items.length })
    try {
      uploads.push({ id: await upload(item), name: item.name })
    } catch (error) {
      const refusal = failureOf(error instanceof Refusal ? error : unreadable(item))
      unsent.push({ path: item.name, fileName: item.name, packs: [], problems: [], isWorld: false, refusal })
    }
  }
  onSending(undefined)
  const result = await client.library.import.mutate({ paths: [...paths], uploads, worldId })
  return { ...result, inputs: [...result.inputs, ...unsent] }
}

async function upload(item: LocalItem): Promise<string> {
  const body =
    item instanceof File ? withinLimit(item, item.name) : await zipped(item.name, await item.files())
  const response = await fetchFile('/files/library/uploads', { method: 'POST', body })
  return ((await response.json()) as { id: string }).id
}

/** Uncompressed, since it only travels as far as the backend. */
async function zipped(name: string, files: ReadonlyMap<string, File>): Promise<Blob> {
  withinLimit(new Blob([...files.values()]), name)
  const zip = new (await import('jszip')).default()
  for (const [path, file] of files) zip.file(path, await file.arrayBuffer(), { createFolders: false })
  return zip.generateAsync({ type: 'blob', compression: 'STORE' })
}

function withinLimit(content: Blob, name: string): Blob {
  if (content.size <= LIMITS.downloadBytes) return content
  const message = `${name} is more than ${formatSize(LIMITS.downloadBytes)}, which is the most that Packwright reads.`
  throw new Refusal('too-large', message, 'Check that it is the download you meant.')
}

function unreadable({ name }: LocalItem): Refusal {
  return new Refusal(
    'unreadable',
    `The browser could not read ${name}.`,
    'Check that it has not been moved, then try again.',
  )
}
