import { IconWorldSearch } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { EmptyState } from '#renderer/components/EmptyState.tsx'

export function NoWorlds({ actions }: { actions?: ReactNode }): ReactNode {
  return (
    <EmptyState icon={IconWorldSearch} title="No Minecraft worlds found yet" actions={actions}>
      Make a world in Minecraft Java Edition and it appears here by itself. For a server, or a launcher in an
      unusual place, use “Add a world folder”.
    </EmptyState>
  )
}
