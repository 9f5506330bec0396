import { Menu } from '@mantine/core'
import { IconCompass, IconFileImport, IconRefresh, IconShare } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { useUpdates } from './WorldUpdates.tsx'

export function ListMenuItems({ isEmpty }: { isEmpty: boolean }): ReactNode {
  const { worldId, check, pickList } = useUpdates()
  return (
    <>
      <Menu.Item leftSection={<IconCompass size={16} />} component={Link} to={`/discover?world=${worldId}`}>
        Find packs online
      </Menu.Item>
      <Menu.Item
        leftSection={<IconRefresh size={16} />}
        disabled={isEmpty || check.isPending}
        onClick={() => check.mutate({ worldId })}
      >
        Check for updates
      </Menu.Item>
      <Menu.Divider />
      <Menu.Item
        leftSection={<IconShare size={16} />}
        disabled={isEmpty}
        component="a"
        href={isEmpty ? undefined : `/files/catalogues/worlds/${worldId}/list`}
        download
      >
        Share this list as a file
      </Menu.Item>
      <Menu.Item leftSection={<IconFileImport size={16} />} onClick={pickList}>
        Open a shared list
      </Menu.Item>
    </>
  )
}
