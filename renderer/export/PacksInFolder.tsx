import { Badge, Box, Button, Group, Paper, Stack, Switch, Text, Title } from '@mantine/core'
import { useMutation, useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import type { FolderPackView } from '#backend/export/adopt.ts'
import { api } from '#renderer/api/client.ts'
import { FailureAlert } from '#renderer/components/FailureAlert.tsx'
import { notifyDone, notifyFailure } from '#renderer/components/notify.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import { Refusal } from '#shared/problem.ts'
import { count, listOf } from '#shared/words.ts'

/** The packs that were in the world before Packwright, or were put there by hand. Nothing when there are none. */
export function PacksInFolder({ worldId }: { worldId: string }): ReactNode {
  const { data, error, refetch } = useQuery(api.exports.folder.queryOptions({ worldId }))
  const keepOnTop = useMutation(api.exports.keepOnTop.mutationOptions())
  const keepEarlier = useMutation(api.exports.keepEarlierMerge.mutationOptions())
  const adopt = useMutation(
    api.exports.adopt.mutationOptions({
      onSuccess: ({ adopted, refusals }) => {
        for (const { code, message, remedy } of refusals) notifyFailure(new Refusal(code, message, remedy))
        if (adopted > 0)
          notifyDone(`${count(adopted, 'pack')} added to the list. The world changes when you export.`)
      },
    }),
  )
  if (error) return <FailureAlert error={error} onRetry={() => void refetch()} />
  if (!data || (data.packs.length + data.mergedEarlier.length === 0 && !data.hasMapResources)) return null
  const loose = data.packs
    .filter(({ state }) => state === 'above' || state === 'below')
    .map(({ name }) => name)
  const manage = (names: string[]): void => adopt.mutate({ worldId, names })
  return (
    <Stack component="section" aria-label="Already in this world" gap={6} mt="md">
      <Group justify="space-between" wrap="nowrap" align="flex-end">
        <Box>
          <Title order={2}>Already in this world</Title>
          <Text size="sm" c="dimmed">
            These stay in the world’s folder. Let Packwright manage one to order it and combine it with the
            rest.
          </Text>
        </Box>
        {loose.length > 1 && (
          <Button
            size="xs"
            variant="default"
            flex="none"
            disabled={adopt.isPending}
            onClick={() => manage(loose)}
          >
            Manage all
          </Button>
        )}
      </Group>
      {data.mergedEarlier.length > 0 && (
        <Row
          title={listOf(data.mergedEarlier)}
          note="From an earlier merge. Exporting keeps only what is in your list."
          isOn
        >
          <Button
            size="xs"
            variant="default"
            loading={keepEarlier.isPending}
            onClick={() => keepEarlier.mutate({ worldId })}
          >
            Add to the list
          </Button>
        </Row>
      )}
      {data.packs.map((pack) => (
        <Row key={pack.name} title={pack.title} iconUrl={pack.iconUrl} note={noteOn(pack)} isOn={pack.isOn}>
          {pack.state === 'managed' && <ReleaseButton worldId={worldId} name={pack.name} />}
          {pack.state !== 'managed' && pack.state !== 'covered' && (
            <Button
              size="xs"
              variant="default"
              disabled={adopt.isPending}
              onClick={() => manage([pack.name])}
            >
              Manage with Packwright
            </Button>
          )}
        </Row>
      ))}
      {data.hasMapResources && (
        <Row
          title="The world’s own resource pack"
          note="Always kept, underneath the textures of your packs."
          isOn
        />
      )}
      {(data.onTop || data.packs.some(({ state }) => state === 'above')) && (
        <Switch
          mt={4}
          label="Let the packs in my list win over these"
          checked={data.onTop}
          onChange={(event) => keepOnTop.mutate({ worldId, onTop: event.currentTarget.checked })}
        />
      )}
    </Stack>
  )
}

function noteOn({ state, isOn }: FolderPackView): string {
  const fate = isOn ? 'The next export switches this copy off' : 'This copy is off'
  return {
    above: 'Wins over the packs in your list where they conflict.',
    below: 'Loses to the packs in your list where they conflict.',
    off: 'Minecraft does not load it at present.',
    managed: `Managed by Packwright. ${fate}, so that it is not loaded twice.`,
    covered: `Also in your list. ${fate}, so that it is not loaded twice.`,
    ignored: 'Minecraft cannot read it as it is packed. Packwright may be able to mend that.',
  }[state]
}

interface RowProps {
  readonly title: string
  readonly iconUrl?: string
  readonly note: string
  readonly isOn: boolean
  readonly children?: ReactNode
}

function Row({ title, iconUrl, note, isOn, children }: RowProps): ReactNode {
  return (
    <Paper component="article" aria-label={title} withBorder p="xs">
      <Group wrap="nowrap" gap="sm">
        <Picture src={iconUrl} name={title} size={36} />
        <Box flex={1} miw={0}>
          <Text size="sm" fw={500} truncate>
            {title}
          </Text>
          <Text size="xs" c="dimmed">
            {note}
          </Text>
        </Box>
        <Badge flex="none" color={isOn ? undefined : 'gray'}>
          {isOn ? 'On' : 'Off'}
        </Badge>
        {children && <Box flex="none">{children}</Box>}
      </Group>
    </Paper>
  )
}

function ReleaseButton({ worldId, name }: { worldId: string; name: string }): ReactNode {
  const onSuccess = (): void =>
    notifyDone('Taken off the list. Once you export, the world uses its own copy again.')
  const release = useMutation(api.exports.release.mutationOptions({ onSuccess }))
  return (
    <Button size="xs" variant="default" onClick={() => release.mutate({ worldId, name })}>
      Stop managing
    </Button>
  )
}
