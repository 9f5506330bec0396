import { Button, Group, Modal, Stack, Text } from '@mantine/core'
import { useMutation, useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { api } from '#renderer/api/client.ts'
import { CopyBlock } from '#renderer/components/CopyBlock.tsx'

/** Tells the user, once, that the library was rebuilt at this start. */
export function RecoveryNotice(): ReactNode {
  const { data: note } = useQuery(api.library.recovery.queryOptions())
  const dismiss = useMutation(api.library.dismissRecovery.mutationOptions())
  if (!note || !dismiss.isIdle) return null
  return (
    <Modal opened onClose={() => dismiss.mutate()} title="Your library was repaired" size="lg">
      <Stack gap="sm">
        <Text size="sm">{note.message}</Text>
        {note.setAside && (
          <>
            <Text size="sm">The damaged file was kept here, in case you need it:</Text>
            <CopyBlock text={note.setAside} label="the damaged file’s path" />
          </>
        )}
        <Group justify="flex-end">
          <Button data-autofocus onClick={() => dismiss.mutate()}>
            Got it
          </Button>
        </Group>
      </Stack>
    </Modal>
  )
}
