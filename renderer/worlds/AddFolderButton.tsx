import { IconFolderPlus } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { client } from '#renderer/api/client.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import { PathButton } from '#renderer/components/PathButton.tsx'
import { count } from '#shared/words.ts'

async function addFolder(path: string): Promise<void> {
  const worlds = await client.worlds.addFolder.mutate({ path })
  notifyDone(`Found ${count(worlds.length, 'world')}.`)
}

export function AddFolderButton(): ReactNode {
  return (
    <PathButton
      leftSection={<IconFolderPlus size={18} />}
      pick={{ title: 'Add a world, saves or server folder', kind: 'folder' }}
      help="One world, a whole saves folder, a launcher’s folder or a server. Nothing in it changes until you export."
      example="~/servers/survival"
      onPath={addFolder}
    >
      Add a world folder
    </PathButton>
  )
}
