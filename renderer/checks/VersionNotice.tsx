import { Alert, Button, Group, Text } from '@mantine/core'
import { IconAlertTriangle, IconVersions } from '@tabler/icons-react'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { checkTabPath, useVersions } from './use-checks.ts'

/** An export is made for one version of the game. This says so whenever another version comes into play. */
export function VersionNotice({ worldId }: { worldId: string }): ReactNode {
  const versions = useVersions(worldId)
  const prepare = useMutation(api.checks.prepareFor.mutationOptions())
  if (!versions) return null
  const { played, preparingFor, staleExport, newerInstalled } = versions

  if (preparingFor) {
    const back = (
      <Button size="xs" variant="default" onClick={() => prepare.mutate({ worldId })}>
        Go back to {played}
      </Button>
    )
    return (
      <Notice urgent title={`This world is being prepared for Minecraft ${preparingFor}`} action={back}>
        After you export, open it in {preparingFor} only. {played} may refuse to open it, or lose what the
        packs added. To keep playing in {played}, go back and export again first.
      </Notice>
    )
  }
  if (staleExport) {
    return (
      <Notice urgent title={`The packs in this world were exported for Minecraft ${staleExport}`}>
        The world was last played in {played}, which reads packs differently. See what Check says, and export
        again before you play.
      </Notice>
    )
  }
  if (!newerInstalled) return null
  const look = (
    <Button
      component={Link}
      to={checkTabPath(worldId, { version: newerInstalled })}
      size="xs"
      variant="default"
    >
      Check for {newerInstalled}
    </Button>
  )
  return (
    <Notice
      title={`Minecraft ${newerInstalled} is installed, and this world is still on ${played}`}
      action={look}
    >
      Exports are made for {played}. Before you open the world in {newerInstalled}, prepare its packs for it.
    </Notice>
  )
}

interface NoticeProps {
  readonly title: string
  readonly urgent?: boolean
  readonly action?: ReactNode
  readonly children: ReactNode
}

export function Notice({ title, urgent, action, children }: NoticeProps): ReactNode {
  return (
    <Alert
      role="status"
      color={urgent ? 'yellow' : 'blue'}
      icon={urgent ? <IconAlertTriangle /> : <IconVersions />}
      p="xs"
    >
      <Group wrap="nowrap" justify="space-between">
        <Text size="sm">
          <Text span inherit fw={600} display="block">
            {title}
          </Text>
          {children}
        </Text>
        <Group flex="none">{action}</Group>
      </Group>
    </Alert>
  )
}
