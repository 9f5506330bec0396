import { Button, Stack } from '@mantine/core'
import type { ReactNode } from 'react'
import { Link, Outlet } from 'react-router'
import { FailureAlert } from '#renderer/components/FailureAlert.tsx'
import { GameText } from '#renderer/components/GameText.tsx'
import { Page } from '#renderer/components/Page.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import { Loading } from '#renderer/components/QueryView.tsx'
import { RouteTabs } from '#renderer/components/RouteTabs.tsx'
import { Backups } from '#renderer/export/Backups.tsx'
import { ExportControls } from '#renderer/export/ExportControls.tsx'
import { ConflictCount } from './Standing.tsx'
import { useWorldId } from './use-world-id.ts'
import { useWorld } from './use-worlds.ts'

export function WorldPage(): ReactNode {
  const worldId = useWorldId()
  const { data: world, error, refetch } = useWorld(worldId)
  if (error) return <UnreadableWorld error={error} onRetry={() => void refetch()} />
  if (!world) return <Loading label="Opening the world" />

  const tabs = [
    { to: '', label: 'Packs' },
    { to: 'conflicts', label: 'Conflicts', badge: <ConflictCount worldId={worldId} /> },
    { to: 'priority', label: 'Priority' },
    { to: 'check', label: 'Check' },
    { to: 'history', label: 'History' },
    { to: 'files', label: 'Files' },
  ]
  return (
    <Page
      key={worldId}
      picture={<Picture src={world.iconUrl} name={world.name} size={52} />}
      title={<GameText spans={world.styledName} />}
      subtitle={[`Minecraft ${world.version ?? world.game}`, world.mode, world.launcher].join(' · ')}
      actions={<ExportControls />}
      tabs={<RouteTabs label="World" tabs={tabs} />}
    >
      <Outlet />
    </Page>
  )
}

function UnreadableWorld({ error, onRetry }: { error: unknown; onRetry: () => void }): ReactNode {
  return (
    <Page title="This world cannot be opened">
      <Stack>
        <FailureAlert error={error} onRetry={onRetry} />
        <Backups worldId={useWorldId()} />
        <Button component={Link} to="/worlds" variant="default" w="fit-content">
          Back to Worlds
        </Button>
      </Stack>
    </Page>
  )
}
