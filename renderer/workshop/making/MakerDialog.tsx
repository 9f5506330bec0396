import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { entryUrl, useProject } from '../session/open-project.ts'
import type { Made, Maker } from './maker.ts'

export function MakerDialog({
  maker: { Dialog },
  onClose,
}: {
  maker: Maker
  onClose: () => void
}): ReactNode {
  const { id, edit } = useProject()
  const navigate = useNavigate()
  function finish({ change, entry }: Made): void {
    edit(change)
    if (entry) void navigate(entryUrl(id, entry))
  }
  return <Dialog onMade={finish} onClose={onClose} />
}
