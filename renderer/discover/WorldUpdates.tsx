import { useFileDialog } from '@mantine/hooks'
import { useMutation, type UseMutationResult } from '@tanstack/react-query'
import { createContext, use, useState, type ReactNode } from 'react'
import { api } from '#renderer/api/client.ts'
import { usePackVersions, type PackVersions, type UpdateCheck } from './catalogue-data.ts'
import { DownloadDialog } from './DownloadDialog.tsx'
import { requestList } from './list-requests.ts'

interface Updates {
  readonly worldId: string
  readonly packs: readonly PackVersions[]
  readonly check: UseMutationResult<UpdateCheck, unknown, { worldId: string }>
  readonly update: (packs: readonly PackVersions[]) => void
  readonly pickList: () => void
}

const UpdatesContext = createContext<Updates | undefined>(undefined)

export function useUpdates(): Updates {
  const updates = use(UpdatesContext)
  if (!updates) throw new Error('This component belongs inside WorldUpdates')
  return updates
}

/** Holds what a world's update buttons share. A menu unmounts its items as it closes, so their dialogs live here. */
export function WorldUpdates({ worldId, children }: { worldId: string; children: ReactNode }): ReactNode {
  const { data: packs = [] } = usePackVersions(worldId)
  const check = useMutation(api.catalogues.checkForUpdates.mutationOptions({ meta: { showsOwnError: true } }))
  const [updating, update] = useState<readonly PackVersions[]>([])
  const picker = useFileDialog({
    multiple: false,
    resetOnOpen: true,
    onChange: (files) => files?.[0] && requestList({ file: files[0], worldId }),
  })
  const [first] = updating
  return (
    <UpdatesContext value={{ worldId, packs, check, update, pickList: picker.open }}>
      {children}
      {first && (
        <DownloadDialog
          title={updating.length > 1 ? 'Update packs' : `Update ${first.name}`}
          worldId={worldId}
          wanted={updating.flatMap((pack) => pack.update ?? [])}
          onClose={() => update([])}
        />
      )}
    </UpdatesContext>
  )
}
