import { Anchor, Badge, Button, Drawer, Group, List, Stack, Text, Title } from '@mantine/core'
import { IconCopy, IconPencil } from '@tabler/icons-react'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { api, type ApiOutputs } from '#renderer/api/client.ts'
import { CopyBlock } from '#renderer/components/CopyBlock.tsx'
import { Folded } from '#renderer/components/Folded.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { CHAT_LIMIT } from '#shared/pack/items/give.ts'
import { count } from '#shared/words.ts'
import { ItemIcon } from './ItemIcon.tsx'
import { ItemTooltip } from './ItemTooltip.tsx'
import { KIND_NAMES } from './kinds.ts'
import { RecipeList } from './RecipeList.tsx'

type Detail = ApiOutputs['items']['detail']

interface ItemProps {
  readonly item: Detail
  readonly onShow: (id: string) => void
}

const DROP_VERBS = { mob: 'Dropped by', block: 'From breaking', chest: 'In chests:', other: 'In other loot:' }

/** `onShow` goes to another item, or closes the drawer with null. */
export function ItemDrawer({
  id,
  onShow,
}: {
  id: string | null
  onShow: (id: string | null) => void
}): ReactNode {
  const detail = useQuery({ ...api.items.detail.queryOptions({ id: id ?? '' }), enabled: id !== null })
  return (
    <Drawer
      opened={id !== null}
      onClose={() => onShow(null)}
      position="right"
      size={540}
      title={
        <Text span fw={600} size="lg">
          {detail.data?.name ?? 'Item'}
        </Text>
      }
      closeButtonProps={{ 'aria-label': 'Close' }}
    >
      {id !== null && (
        <QueryView query={detail}>
          {(item) => <ItemDetails key={item.id} item={item} onShow={onShow} />}
        </QueryView>
      )}
    </Drawer>
  )
}

function ItemDetails({ item, onShow }: ItemProps): ReactNode {
  return (
    <Stack gap="lg">
      <Group wrap="nowrap" align="flex-start">
        <ItemIcon name={item.name} iconUrl={item.iconUrl} size={96} />
        <ItemTooltip {...item.tooltip} />
      </Group>
      <About item={item} />
      {item.recipes.length > 0 && (
        <Section title="How to make it">
          <RecipeList recipes={item.recipes} onShow={onShow} />
        </Section>
      )}
      {item.drops.length > 0 && <Drops item={item} onShow={onShow} />}
      {item.recipes.length + item.drops.length === 0 && (
        <Text size="sm" c="dimmed">
          No recipe or drop was found for it. The pack may hand it out in a way of its own, such as a machine
          or a reward.
        </Text>
      )}
      <Commands item={item} />
      {item.useCount > 0 && (
        <Section title={`Used in ${count(item.useCount, 'recipe')}`}>
          <RecipeList recipes={item.uses} onShow={onShow} />
          {item.useCount > item.uses.length && (
            <Text size="sm" c="dimmed">
              These are the first {item.uses.length}.
            </Text>
          )}
        </Section>
      )}
      <Folded summary="Technical details">
        <Text size="xs" c="dimmed" mb="xs">
          {item.key}, defined in {item.path}
        </Text>
        <CopyBlock text={item.componentsJson} label="the item’s data" />
      </Folded>
    </Stack>
  )
}

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Stack component="section" aria-label={title} gap="xs">
      <Title order={3}>{title}</Title>
      {children}
    </Stack>
  )
}

function factsOf({
  baseItem,
  baseBlock,
  stages,
  containerSlots,
  giveCommand,
  lacksResourcePack,
}: Detail): string {
  return [
    giveCommand ? `Based on the game’s ${baseItem}.` : 'No item that places it was found.',
    baseBlock && `Once placed, it breaks like ${baseBlock}.`,
    stages && `It grows in ${count(stages, 'stage')}.`,
    containerSlots?.length && `Item cables can reach ${count(containerSlots.length, 'slot')} of it.`,
    lacksResourcePack && 'Its picture is in the pack’s resource pack; add that to your library to see it.',
  ]
    .filter(Boolean)
    .join(' ')
}

function About({ item }: Pick<ItemProps, 'item'>): ReactNode {
  return (
    <Stack gap="xs">
      <Group gap={6}>
        {item.kinds.map((kind) => (
          <Badge key={kind} variant="default">
            {KIND_NAMES[kind].one}
          </Badge>
        ))}
        <Anchor component={Link} to={`/library/packs/${encodeURIComponent(item.packId)}`} size="sm">
          {item.packName}
        </Anchor>
      </Group>
      <Text size="sm">{factsOf(item)}</Text>
      <Group gap="xs">
        {item.giveCommand && (
          <Button
            component={Link}
            to={`/workshop?copy=${item.id}`}
            leftSection={<IconCopy size={16} aria-hidden />}
          >
            Edit a copy
          </Button>
        )}
        {item.isRegistered && (
          <Button
            component={Link}
            to={`/workshop?patch=${item.id}`}
            variant="default"
            leftSection={<IconPencil size={16} aria-hidden />}
          >
            Change this {item.stages ? 'crop' : 'block'}
          </Button>
        )}
      </Group>
    </Stack>
  )
}

function Drops({ item, onShow }: ItemProps): ReactNode {
  return (
    <Section title="Where to find it">
      <List size="sm">
        {item.drops.map(({ kind, source, name, itemId }) => (
          <List.Item key={source}>
            {DROP_VERBS[kind]}{' '}
            {itemId ? (
              <Anchor component="button" inherit onClick={() => onShow(itemId)}>
                {name}
              </Anchor>
            ) : (
              name
            )}
          </List.Item>
        ))}
      </List>
    </Section>
  )
}

function Commands({ item: { giveCommand, lootCommand, game } }: Pick<ItemProps, 'item'>): ReactNode {
  if (!giveCommand) return null
  return (
    <Section title="Give it to yourself">
      {lootCommand && (
        <>
          <Text size="sm">Paste this into the chat, in a world that has the pack and allows commands.</Text>
          <CopyBlock text={lootCommand} label="the loot command" />
        </>
      )}
      <Text size="sm">
        {lootCommand ? 'Or spell the item out' : 'This command is written'} for Minecraft {game}.{' '}
        {giveCommand.length > CHAT_LIMIT
          ? 'It is too long for the chat, so paste it into a command block.'
          : 'It fits in the chat.'}
      </Text>
      <CopyBlock text={giveCommand} label="the give command" />
    </Section>
  )
}
