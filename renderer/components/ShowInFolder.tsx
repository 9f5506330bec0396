import { ActionIcon, Tooltip } from '@mantine/core'
import { IconCopy, IconFolderOpen } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { desktop } from '#renderer/api/desktop.ts'
import { notifyDone, notifyFailure } from './notify.tsx'

/** In a browser, which cannot open a folder, it copies the path instead. */
export function ShowInFolder({ path, name }: { path: string; name: string }): ReactNode {
  const label = desktop ? `Show ${name} in its folder` : `Copy the path of ${name}`
  function act(): void {
    if (desktop) desktop.showInFolder(path)
    else navigator.clipboard.writeText(path).then(() => notifyDone('Path copied.'), notifyFailure)
  }
  return (
    <Tooltip label={label}>
      <ActionIcon variant="subtle" color="gray" aria-label={label} onClick={act}>
        {desktop ? <IconFolderOpen size={18} /> : <IconCopy size={18} />}
      </ActionIcon>
    </Tooltip>
  )
}
