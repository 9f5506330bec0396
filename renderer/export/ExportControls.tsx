import { ActionIcon, Button, Menu } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import { IconDots, IconEraser, IconFileZip, IconWorldUpload } from '@tabler/icons-react'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { api } from '#renderer/api/client.ts'
import { useWorldId } from '#renderer/worlds/use-world-id.ts'
import { ChangeDialog } from './ChangeDialog.tsx'
import { ExportStatus } from './ExportStatus.tsx'
import { SaveZipsDialog } from './SaveZipsDialog.tsx'
import { start, useStage } from './world-changes.ts'

export function ExportControls(): ReactNode {
  const worldId = useWorldId()
  const stage = useStage(worldId)
  const [saving, saveDialog] = useDisclosure()
  const query = useQuery(api.exports.status.queryOptions({ worldId }))
  const status = query.data
  const busy = stage?.step === 'running'
  const waiting = stage?.step === 'waiting'
  const nothingToExport = status && !status.hasPacks && status.changes.length === 0
  return (
    <>
      <ExportStatus worldId={worldId} status={status} error={query.error} waiting={waiting} />
      {!waiting && (
        <Button
          leftSection={<IconWorldUpload size={18} />}
          disabled={nothingToExport}
          loading={busy && stage.hidden}
          onClick={() => start(worldId, { type: 'run' })}
        >
          Export to world
        </Button>
      )}
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon variant="default" size={36} aria-label="More ways to export">
            <IconDots size={18} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item
            leftSection={<IconFileZip size={16} />}
            disabled={!status?.hasPacks}
            onClick={saveDialog.open}
          >
            Save as zip
          </Menu.Item>
          <Menu.Item
            leftSection={<IconEraser size={16} />}
            disabled={busy || status?.isInstalled === false}
            onClick={() => start(worldId, { type: 'remove' })}
          >
            Remove Packwright from this world
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      <ChangeDialog worldId={worldId} stage={stage} />
      {saving && status && <SaveZipsDialog worldId={worldId} game={status.game} onClose={saveDialog.close} />}
    </>
  )
}
