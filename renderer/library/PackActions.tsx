import { ActionIcon, Button, Group, List, Menu, Modal, Stack, Text, TextInput } from '@mantine/core'
import { IconArrowsSplit, IconDots, IconPencil, IconTrash } from '@tabler/icons-react'
import { useMutation } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import { count } from '#shared/words.ts'
import type { PackDetails } from './PackSections.tsx'

interface DialogProps {
  readonly pack: PackDetails
  readonly onClose: () => void
}

export function PackActions({ pack }: { pack: PackDetails }): ReactNode {
  const [dialog, setDialog] = useState<'rename' | 'remove'>()
  const close = (): void => setDialog(undefined)
  const remove = useRemove(pack)
  const separate = useMutation(
    api.library.separate.mutationOptions({
      onSuccess: () => notifyDone('It is a pack of its own now. A world can hold it beside the other.'),
    }),
  )
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon variant="default" size={36} aria-label="More for this pack">
            <IconDots size={18} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item leftSection={<IconPencil size={16} />} onClick={() => setDialog('rename')}>
            Rename
          </Menu.Item>
          {pack.versions.length > 1 && (
            <Menu.Item
              leftSection={<IconArrowsSplit size={16} />}
              onClick={() => separate.mutate({ id: pack.id })}
            >
              This is a different pack, not a version
            </Menu.Item>
          )}
          <Menu.Item
            leftSection={<IconTrash size={16} />}
            onClick={() => (pack.worlds.length > 0 ? setDialog('remove') : remove())}
          >
            Remove from library
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {dialog === 'rename' && <RenameDialog pack={pack} onClose={close} />}
      {dialog === 'remove' && <RemoveDialog pack={pack} onClose={close} onRemove={remove} />}
    </>
  )
}

function useRemove({ id, name }: PackDetails): () => void {
  const navigate = useNavigate()
  const restore = useMutation(api.library.restore.mutationOptions())
  const remove = useMutation(
    api.library.remove.mutationOptions({
      async onSuccess({ token }) {
        await navigate('/library')
        notifyDone(`Removed ${name}.`, { label: 'Undo', run: () => restore.mutate({ token }) })
      },
    }),
  )
  return () => remove.mutate({ id })
}

function RemoveDialog({ pack, onClose, onRemove }: DialogProps & { onRemove: () => void }): ReactNode {
  function remove(): void {
    onClose()
    onRemove()
  }
  return (
    <Modal opened onClose={onClose} title={`Remove ${pack.name}?`}>
      <Stack gap="sm">
        <Text size="sm">It will be taken off the pack list of {count(pack.worlds.length, 'world')}:</Text>
        <List size="sm" fw={500}>
          {pack.worlds.map(({ id, name }) => (
            <List.Item key={id}>{name}</List.Item>
          ))}
        </List>
        <Text size="sm">Nothing changes in the game until you export again.</Text>
        <Group justify="flex-end" gap="xs">
          <Button variant="default" data-autofocus onClick={onClose}>
            Keep it
          </Button>
          <Button color="red" onClick={remove}>
            Remove
          </Button>
        </Group>
      </Stack>
    </Modal>
  )
}

function RenameDialog({ pack, onClose }: DialogProps): ReactNode {
  const [name, setName] = useState(pack.name)
  const rename = useMutation(api.library.rename.mutationOptions({ onSuccess: onClose }))
  return (
    <Modal opened onClose={onClose} title="Rename pack">
      <form
        onSubmit={(event) => {
          event.preventDefault()
          rename.mutate({ id: pack.id, name })
        }}
      >
        <TextInput
          data-autofocus
          label="Name"
          description="For all its versions. Nothing inside the pack changes."
          maxLength={100}
          value={name}
          onChange={(event) => setName(event.currentTarget.value)}
        />
        <Group justify="flex-end" mt="md">
          <Button type="submit" disabled={name.trim() === ''} loading={rename.isPending}>
            Rename
          </Button>
        </Group>
      </form>
    </Modal>
  )
}
