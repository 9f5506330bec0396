/** A file, or a folder with the files in it by their paths below it. */
export type LocalItem = File | { readonly name: string; readonly files: () => Promise<Map<string, File>> }

export interface ImportRequest {
  /** On the desktop. */
  readonly paths?: readonly string[]
  /** In a browser, which gives no paths. */
  readonly items?: readonly LocalItem[]
  /** The packs are also added to this world. */
  readonly worldId?: string
}

let listener: ((request: ImportRequest) => void) | undefined

/** The shell carries the import out, so that it goes on when the screen that asked for it closes. */
export function requestImport(request: ImportRequest): void {
  if (request.paths?.length || request.items?.length) listener?.(request)
}

/** Returns a function that stops listening. */
export function onImportRequest(next: (request: ImportRequest) => void): () => void {
  listener = next
  return () => (listener = undefined)
}
