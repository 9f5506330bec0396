export interface ListRequest {
  readonly file: File
  /** The world to suggest. */
  readonly worldId?: string
}

const requests = new EventTarget()

/** The shell shows the list, whichever screen it was dropped on. */
export function requestList(detail: ListRequest): void {
  requests.dispatchEvent(new CustomEvent('list', { detail }))
}

/** Returns a function that stops listening. */
export function onListRequest(listener: (request: ListRequest) => void): () => void {
  const handle = (event: Event): void => listener((event as CustomEvent<ListRequest>).detail)
  requests.addEventListener('list', handle)
  return () => requests.removeEventListener('list', handle)
}
