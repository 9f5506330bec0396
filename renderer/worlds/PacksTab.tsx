import { ActionIcon, Button, Group, Menu, Paper, Stack, Text } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import { IconCompass, IconCopy, IconDots, IconPackageImport } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { VersionNotice } from '#renderer/checks/VersionNotice.tsx'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { ListMenuItems } from '#renderer/discover/ListMenuItems.tsx'
import { UpdatesBar } from '#renderer/discover/UpdatesBar.tsx'
import { WorldUpdates } from '#renderer/discover/WorldUpdates.tsx'
import { PacksInFolder } from '#renderer/export/PacksInFolder.tsx'
import { ImportButton } from '#renderer/library/ImportButton.tsx'
import { WorkshopNotices } from '#renderer/workshop/WorkshopNotices.tsx'
import { AddFromLibrary } from './AddFromLibrary.tsx'
import { CopyListDialog } from './CopyListDialog.tsx'
import { PackList } from './PackList.tsx'
import { useWorldId } from './use-world-id.ts'
import { useWorld, useWorldPacks, type WorldPack } from './use-worlds.ts'
import { WorldNotices } from './WorldNotices.tsx'

export function PacksTab(): ReactNode {
  const worldId = useWorldId()
  const { data: world } = useWorld(worldId)
  return (
    <Stack gap="sm">
      {world && <WorldNotices world={world} />}
      <VersionNotice worldId={worldId} />
      <WorkshopNotices worldId={worldId} />
      <QueryView query={useWorldPacks(worldId)}>
        {(packs) => (
          <WorldUpdates key={worldId} worldId={worldId}>
            <Toolbar worldId={worldId} packs={packs} />
            <UpdatesBar />
            {packs.length > 0 ? <PackList worldId={worldId} packs={packs} /> : <NoPacks worldId={worldId} />}
          </WorldUpdates>
        )}
      </QueryView>
      <PacksInFolder worldId={worldId} />
    </Stack>
  )
}

function Toolbar({ worldId, packs }: { worldId: string; packs: readonly WorldPack[] }): ReactNode {
  const [copying, copyDialog] = useDisclosure()
  return (
    <Group gap="xs" wrap="nowrap">
      <Text size="sm" c="dimmed" flex={1}>
        {packs.length > 1 && 'The higher pack wins a conflict. Drag to reorder.'}
      </Text>
      <ImportButton worldId={worldId} />
      <AddFromLibrary worldId={worldId} listed={packs} />
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon variant="default" size={36} aria-label="More for this list">
            <IconDots size={18} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <ListMenuItems isEmpty={packs.length === 0} />
          <Menu.Item
            leftSection={<IconCopy size={16} />}
            disabled={packs.length === 0}
            onClick={copyDialog.open}
          >
            Copy this list to another world
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {copying && <CopyListDialog worldId={worldId} onClose={copyDialog.close} />}
    </Group>
  )
}

function NoPacks({ worldId }: { worldId: string }): ReactNode {
  const discover = (
    <Button
      component={Link}
      to={`/discover?world=${worldId}`}
      variant="light"
      leftSection={<IconCompass size={18} />}
    >
      Find packs online
    </Button>
  )
  return (
    <Paper withBorder bg="transparent" style={{ borderStyle: 'dashed', borderWidth: 2 }}>
      <EmptyState icon={IconPackageImport} title="Drop packs here" actions={discover}>
        Data packs and resource packs, as zips or folders, just as you downloaded them. The world itself does
        not change until you export.
      </EmptyState>
    </Paper>
  )
}
