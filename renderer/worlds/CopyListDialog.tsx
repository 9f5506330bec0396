import { Button, Group, Modal, Stack, Text } from '@mantine/core'
import { useMutation } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import { useWorlds } from './use-worlds.ts'
import { WorldSelect } from './WorldSelect.tsx'

export function CopyListDialog({ worldId, onClose }: { worldId: string; onClose: () => void }): ReactNode {
  const navigate = useNavigate()
  const [to, setTo] = useState<string>()
  const others = (useWorlds().data ?? []).filter((world) => world.id !== worldId)
  const copy = useMutation(
    api.worlds.copyPacks.mutationOptions({
      onSuccess: (_result, input) => {
        onClose()
        notifyDone('The list is copied. Export that world to put the packs in.', {
          label: 'Go to world',
          run: () => void navigate(`/worlds/${input.to}`),
        })
      },
    }),
  )
  return (
    <Modal opened onClose={onClose} title="Copy this list to another world">
      <Stack>
        <Text size="sm">
          The packs go on top of that world’s list, in this order and with your choices. Its other packs stay.
        </Text>
        <WorldSelect label="World" worlds={others} worldId={to} onChange={setTo} />
        <Group justify="flex-end">
          <Button
            disabled={!to}
            loading={copy.isPending}
            onClick={() => to && copy.mutate({ from: worldId, to })}
          >
            Copy the list
          </Button>
        </Group>
      </Stack>
    </Modal>
  )
}
