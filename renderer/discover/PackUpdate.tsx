import { Badge, Button, Menu } from '@mantine/core'
import { IconArrowBackUp, IconArrowUp, IconPin, IconPinnedOff } from '@tabler/icons-react'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { api, client } from '#renderer/api/client.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import { useUpdates } from './WorldUpdates.tsx'

/** For a row of a world's list: that the pack is pinned, or has an update. */
export function PackUpdate({ packKey }: { packKey: string }): ReactNode {
  const { packs, update } = useUpdates()
  const pack = packs.find(({ key }) => key === packKey)
  if (pack?.pinned) {
    return (
      <Badge color="gray" leftSection={<IconPin size={12} aria-hidden />}>
        Pinned
      </Badge>
    )
  }
  if (!pack?.update) return undefined
  return (
    <Button
      size="compact-xs"
      variant="light"
      color="blue"
      aria-label={`Update ${pack.name} to ${pack.update.version}`}
      leftSection={<IconArrowUp size={12} aria-hidden />}
      onClick={() => update([pack])}
    >
      Update
    </Button>
  )
}

export function PackUpdateMenuItems({ packKey: key }: { packKey: string }): ReactNode {
  const { worldId, packs, update } = useUpdates()
  const setPinned = useMutation(api.catalogues.setPinned.mutationOptions())
  const pack = packs.find((each) => each.key === key)
  const goBack = useMutation({
    mutationFn: (packId: string) => client.catalogues.switchVersion.mutate({ worldId, key, packId }),
    onSuccess: () =>
      notifyDone(
        `${pack?.name} goes back at the next export. What the newer version did in the world stays.`,
        pack?.pinned
          ? undefined
          : { label: 'Pin it', run: () => setPinned.mutate({ worldId, key, pinned: true }) },
      ),
  })
  if (!pack) return undefined
  const { pinned, previous } = pack
  const PinIcon = pinned ? IconPinnedOff : IconPin
  return (
    <>
      <Menu.Divider />
      {pack.update && !pinned && (
        <Menu.Item leftSection={<IconArrowUp size={16} />} onClick={() => update([pack])}>
          Update to {pack.update.version}
        </Menu.Item>
      )}
      <Menu.Item
        leftSection={<PinIcon size={16} />}
        onClick={() => setPinned.mutate({ worldId, key, pinned: !pinned })}
      >
        {pinned ? 'Unpin, and allow updates' : 'Pin this version'}
      </Menu.Item>
      {previous && (
        <Menu.Item leftSection={<IconArrowBackUp size={16} />} onClick={() => goBack.mutate(previous.packId)}>
          Go back to {previous.version ?? 'the previous version'}
        </Menu.Item>
      )}
      <Menu.Divider />
    </>
  )
}
