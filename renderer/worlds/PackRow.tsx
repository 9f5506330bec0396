import { useSortable } from '@dnd-kit/sortable'
import { CSS } from '@dnd-kit/utilities'
import { ActionIcon, Group, Menu, Switch, Text, UnstyledButton } from '@mantine/core'
import {
  IconArrowBarToDown,
  IconArrowBarToUp,
  IconDots,
  IconGripVertical,
  IconInfoCircle,
  IconTrash,
} from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { PackUpdate, PackUpdateMenuItems } from '#renderer/discover/PackUpdate.tsx'
import classes from './PackList.module.css'
import { PackSummary } from './PackSummary.tsx'
import type { PackListActions } from './use-pack-list-actions.ts'
import type { WorldPack } from './use-worlds.ts'

interface PackRowProps {
  readonly pack: WorldPack
  readonly actions: PackListActions
  readonly selected: boolean
  readonly onSelect: () => void
  readonly badges: ReactNode
}

export function nameOf(pack: WorldPack): string {
  return pack.card?.name ?? pack.key
}

export function PackRow({ pack, actions, selected, onSelect, badges }: PackRowProps): ReactNode {
  const { attributes, listeners, setNodeRef, setActivatorNodeRef, transform, transition, isDragging } =
    useSortable({ id: pack.key })
  const name = nameOf(pack)
  return (
    <li
      ref={setNodeRef}
      aria-label={name}
      className={classes.row}
      style={{ transform: CSS.Translate.toString(transform), transition }}
      data-dragging={isDragging || undefined}
      data-selected={selected || undefined}
      data-off={!pack.enabled || undefined}
    >
      <ActionIcon
        ref={setActivatorNodeRef}
        {...attributes}
        {...listeners}
        className={classes.handle}
        variant="subtle"
        color="gray"
        aria-label={`Move ${name}`}
      >
        <IconGripVertical size={18} />
      </ActionIcon>
      <UnstyledButton flex={1} miw={0} aria-pressed={selected} onClick={onSelect}>
        {pack.card ? (
          <PackSummary card={pack.card} />
        ) : (
          <Text size="sm">{name} is no longer in your library. Add it again, or remove it here.</Text>
        )}
      </UnstyledButton>
      <Group gap={6} wrap="nowrap" flex="none">
        <PackUpdate packKey={pack.key} />
        {badges}
      </Group>
      <Switch
        aria-label={`Use ${name}`}
        checked={pack.enabled}
        onChange={(event) => actions.setEnabled(pack, event.currentTarget.checked)}
      />
      <RowMenu pack={pack} actions={actions} />
    </li>
  )
}

function RowMenu({ pack, actions }: Pick<PackRowProps, 'pack' | 'actions'>): ReactNode {
  const { type, id } = pack.source
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <ActionIcon variant="subtle" color="gray" aria-label={`More for ${nameOf(pack)}`}>
          <IconDots size={18} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item
          leftSection={<IconArrowBarToUp size={16} />}
          onClick={() => actions.move(pack.key, Infinity)}
        >
          Move to the top
        </Menu.Item>
        <Menu.Item leftSection={<IconArrowBarToDown size={16} />} onClick={() => actions.move(pack.key, 0)}>
          Move to the bottom
        </Menu.Item>
        <Menu.Item
          leftSection={<IconInfoCircle size={16} />}
          component={Link}
          to={type === 'library' ? `/library/packs/${id}` : `/workshop/${id}`}
        >
          {type === 'library' ? 'About this pack' : 'Open in the Workshop'}
        </Menu.Item>
        <PackUpdateMenuItems packKey={pack.key} />
        <Menu.Item leftSection={<IconTrash size={16} />} onClick={() => actions.remove(pack)}>
          Remove from this list
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  )
}
