import { ActionIcon, Box, Button, Group, Modal, Paper, Stack, Text, Title } from '@mantine/core'
import { IconDeviceFloppy, IconTrash } from '@tabler/icons-react'
import { useMutation, useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { api, type ApiOutputs } from '#renderer/api/client.ts'
import { failureOf } from '#renderer/api/failure.ts'
import { FailureAlert } from '#renderer/components/FailureAlert.tsx'
import { notifyDone } from '#renderer/components/notify.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { ShowInFolder } from '#renderer/components/ShowInFolder.tsx'
import { formatSize } from '#shared/words.ts'
import { RunningJob } from './RunningJob.tsx'
import { dateAndTime, When } from './When.tsx'

type Backup = ApiOutputs['exports']['history']['backups'][number]

const REASONS = { asked: 'Made by you', 'one-way': 'Before a risky change', restore: 'Before a restore' }

/** Stands by itself, because it is most needed when the world can no longer be opened. */
export function Backups({ worldId }: { worldId: string }): ReactNode {
  const backUp = useMutation(
    api.exports.backUp.mutationOptions({ onSuccess: () => notifyDone('Backed up.') }),
  )
  return (
    <Stack component="section" aria-label="Full backups" gap="xs">
      <Group justify="space-between">
        <Title order={2}>Full backups</Title>
        <Button
          size="xs"
          variant="default"
          leftSection={<IconDeviceFloppy size={16} />}
          loading={backUp.isPending}
          onClick={() => backUp.mutate({ worldId })}
        >
          Back up now
        </Button>
      </Group>
      <QueryView query={useQuery(api.exports.history.queryOptions({ worldId }))}>
        {({ backups, kept }) => (
          <>
            {backups.length === 0 && <Text size="sm">This world has no full backup yet.</Text>}
            {backups.map((backup) => (
              <BackupCard key={backup.id} worldId={worldId} backup={backup} />
            ))}
            <Text size="xs" c="dimmed">
              Packwright copies the whole world before a change that playing can make permanent, such as new
              terrain. Of those copies it keeps the first and the newest {kept.automaticBackups}. Backups you
              make, and those from before a restore, stay until you delete them.
            </Text>
          </>
        )}
      </QueryView>
    </Stack>
  )
}

interface BackupProps {
  readonly worldId: string
  readonly backup: Backup
}

function BackupCard({ worldId, backup }: BackupProps): ReactNode {
  const [asking, setAsking] = useState<'restore' | 'delete'>()
  const dialog = { worldId, backup, onClose: () => setAsking(undefined) }
  return (
    <Paper component="article" withBorder p="sm">
      <Text size="sm" fw={500}>
        {REASONS[backup.reason]} · {formatSize(backup.bytes)}
      </Text>
      <When at={backup.at} />
      <Group gap="xs" mt="xs" wrap="nowrap">
        <Button size="xs" variant="default" onClick={() => setAsking('restore')}>
          Restore
        </Button>
        <Box flex={1} />
        <ShowInFolder path={backup.folder} name="this backup" />
        <ActionIcon
          variant="subtle"
          color="gray"
          aria-label="Delete this backup"
          onClick={() => setAsking('delete')}
        >
          <IconTrash size={18} />
        </ActionIcon>
      </Group>
      {asking === 'restore' && <RestoreDialog {...dialog} />}
      {asking === 'delete' && <DeleteDialog {...dialog} />}
    </Paper>
  )
}

function RestoreDialog({ worldId, backup, onClose }: BackupProps & { onClose: () => void }): ReactNode {
  const onSuccess = (): void => {
    notifyDone(`The world is back as it was on ${dateAndTime(backup.at)}.`)
    onClose()
  }
  const restore = useMutation(
    api.exports.restore.mutationOptions({ onSuccess, meta: { showsOwnError: true } }),
  )
  const input = { worldId, backupId: backup.id }
  return (
    <Modal
      opened
      title="Go back to this backup?"
      onClose={onClose}
      withCloseButton={!restore.isPending}
      closeOnClickOutside={false}
      closeOnEscape={!restore.isPending}
    >
      <Stack gap="sm">
        <Text size="sm">
          The whole world goes back to {dateAndTime(backup.at)}: land, buildings, players and packs. The world
          as it is now is backed up first, so you can return to it.
        </Text>
        {restore.error && <FailureAlert error={restore.error} />}
        {restore.isPending ? (
          <RunningJob procedure="restore" />
        ) : (
          <Group justify="flex-end" gap="xs">
            {restore.error && failureOf(restore.error).code === 'no-room-for-backup' && (
              <Button color="red" onClick={() => restore.mutate({ ...input, withoutBackup: true })}>
                Restore, and lose all since
              </Button>
            )}
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button onClick={() => restore.mutate(input)}>Restore</Button>
          </Group>
        )}
      </Stack>
    </Modal>
  )
}

function DeleteDialog({ worldId, backup, onClose }: BackupProps & { onClose: () => void }): ReactNode {
  const remove = useMutation(api.exports.deleteBackup.mutationOptions({ onSettled: onClose }))
  return (
    <Modal opened title="Delete this backup?" onClose={onClose}>
      <Text size="sm">
        The backup from {dateAndTime(backup.at)} will be gone for good, which frees {formatSize(backup.bytes)}
        . The world itself is not changed.
      </Text>
      <Group justify="flex-end" gap="xs" mt="md">
        <Button variant="default" onClick={onClose}>
          Keep it
        </Button>
        <Button
          color="red"
          loading={remove.isPending}
          onClick={() => remove.mutate({ worldId, backupId: backup.id })}
        >
          Delete
        </Button>
      </Group>
    </Modal>
  )
}
