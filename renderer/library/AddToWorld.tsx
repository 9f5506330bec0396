import { Box, Button, Menu, Text, type ButtonProps } from '@mantine/core'
import { IconChevronDown } from '@tabler/icons-react'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { failureOf } from '#renderer/api/failure.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import { folderNote } from '#renderer/worlds/folder-note.ts'
import { useWorlds, type WorldSummary } from '#renderer/worlds/use-worlds.ts'

interface AddToWorldProps extends Pick<ButtonProps, 'size' | 'variant'> {
  readonly pack: { readonly id: string; readonly name: string }
  /** Where the pack comes from. */
  readonly type?: 'library' | 'workshop'
}

export function AddToWorld({ pack, type = 'library', ...button }: AddToWorldProps): ReactNode {
  const navigate = useNavigate()
  const add = useMutation(api.worlds.addPacks.mutationOptions())
  function addTo({ id, name }: WorldSummary): void {
    const open = { label: 'Go to world', run: () => void navigate(`/worlds/${id}`) }
    add.mutate(
      { worldId: id, sources: [{ type, id: pack.id }] },
      { onSuccess: () => notifyDone(`Added ${pack.name} to ${name}.`, open) },
    )
  }
  return (
    <Menu position="bottom-end" width={280}>
      <Menu.Target>
        <Button
          {...button}
          flex="none"
          aria-label={`Add to world: ${pack.name}`}
          rightSection={<IconChevronDown size={16} aria-hidden />}
        >
          Add to world
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah={320} style={{ overflowY: 'auto' }}>
        <WorldChoices onChoose={addTo} onNone={() => void navigate('/worlds')} />
      </Menu.Dropdown>
    </Menu>
  )
}

/** A component of its own, so that worlds are looked for only while the menu is open. */
function WorldChoices({
  onChoose,
  onNone,
}: {
  onChoose: (world: WorldSummary) => void
  onNone: () => void
}): ReactNode {
  const { data: worlds, error } = useWorlds()
  if (!worlds)
    return <Menu.Item disabled>{error ? failureOf(error).message : 'Looking for your worlds…'}</Menu.Item>
  if (worlds.length === 0)
    return <Menu.Item onClick={onNone}>No worlds found. Add one under Worlds.</Menu.Item>
  return worlds.map((world) => (
    <Menu.Item
      key={world.id}
      leftSection={<Picture src={world.iconUrl} name={world.name} size={28} />}
      onClick={() => onChoose(world)}
    >
      <Box w={210}>
        <Text size="sm" truncate>
          {world.name}
        </Text>
        <Text size="xs" c="dimmed" truncate>
          {[world.version, folderNote(world) ?? world.launcher].filter(Boolean).join(' · ')}
        </Text>
      </Box>
    </Menu.Item>
  ))
}
