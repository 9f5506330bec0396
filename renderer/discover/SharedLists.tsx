import { useMutation } from '@tanstack/react-query'
import { useEffect, type ReactNode } from 'react'
import { client } from '#renderer/api/client.ts'
import { LARGEST_LIST_BYTES } from '#shared/catalogues.ts'
import { decodeText } from '#shared/pack/decode-text.ts'
import { onListRequest, type ListRequest } from './list-requests.ts'
import { SharedListDialog, type ReadList } from './SharedListDialog.tsx'

async function read({ file, worldId }: ListRequest): Promise<ReadList> {
  // One byte too many is enough for the backend to refuse it.
  const bytes = await file.slice(0, LARGEST_LIST_BYTES + 1).arrayBuffer()
  const listFile = { fileName: file.name, text: decodeText(new Uint8Array(bytes)).text }
  return { listFile, worldId, preview: await client.catalogues.previewList.query(listFile) }
}

/** Opens each shared list that is picked or dropped. */
export function SharedLists(): ReactNode {
  const { mutate, data, reset } = useMutation({ mutationFn: read, meta: { keepsQueries: true } })
  useEffect(() => onListRequest(mutate), [mutate])
  return data && <SharedListDialog list={data} onClose={reset} />
}
