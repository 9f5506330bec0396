import { Alert, Button, Checkbox, Group, Paper, Stack, Text, TextInput, Title } from '@mantine/core'
import { IconDownload } from '@tabler/icons-react'
import { useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import type { ServerPack } from '#backend/export/server-pack.ts'
import { api } from '#renderer/api/client.ts'
import { CopyBlock } from '#renderer/components/CopyBlock.tsx'
import { FailureAlert } from '#renderer/components/FailureAlert.tsx'
import { resourcePackLines } from '#shared/game/server-properties.ts'
import { formatSize } from '#shared/words.ts'

const EXAMPLE_ADDRESS = 'https://example.com/resources.zip'

/** Nothing for a world that is not a server's. */
export function ServerResourcePack({ worldId }: { worldId: string }): ReactNode {
  const { data, error, refetch } = useQuery(api.exports.serverPack.queryOptions({ worldId }))
  if (error) return <FailureAlert error={error} onRetry={() => void refetch()} />
  if (!data) return null
  return (
    <Paper component="section" aria-label="Textures for your players" withBorder p="sm">
      <Stack gap="xs">
        <Title order={2}>Textures for your players</Title>
        {data.pack ? (
          <Steps pack={data.pack} configured={data.configured} />
        ) : (
          <Text size="sm" c="dimmed">
            Once you export a pack with textures or sounds, this shows how to send them to your players.
          </Text>
        )}
      </Stack>
    </Paper>
  )
}

function Steps({ pack, configured }: Required<ServerPack>): ReactNode {
  const [address, setAddress] = useState(configured.address)
  const [required, setRequired] = useState(configured.required)
  const isCurrent = configured.sha1 === pack.sha1
  return (
    <>
      {configured.sha1 && (
        <Alert color={isCurrent ? undefined : 'yellow'} p="xs" role="note">
          {isCurrent
            ? 'server.properties names this very pack.'
            : 'server.properties names another pack than the one now in the world. Follow these steps again.'}
        </Alert>
      )}
      <Group wrap="nowrap">
        <Text size="sm" flex={1}>
          A server does not send textures itself. Save this pack, and upload it where players can download it.
        </Text>
        <Button
          component="a"
          href={pack.url}
          download
          size="xs"
          flex="none"
          leftSection={<IconDownload size={16} />}
        >
          Save the resource pack ({formatSize(pack.size)})
        </Button>
      </Group>
      <TextInput
        label="The address where you uploaded it"
        placeholder={EXAMPLE_ADDRESS}
        value={address}
        onChange={(event) => setAddress(event.currentTarget.value)}
      />
      <Checkbox
        label="Players must accept it to join"
        checked={required}
        onChange={(event) => setRequired(event.currentTarget.checked)}
      />
      <Text size="sm">
        Put these lines in server.properties, in place of the old ones, and restart the server.
      </Text>
      <CopyBlock
        label="the lines for server.properties"
        text={resourcePackLines({ address: address || EXAMPLE_ADDRESS, sha1: pack.sha1, required })}
      />
    </>
  )
}
