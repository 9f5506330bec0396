import { Button, Group, Modal, Stack, Text, TextInput, Title } from '@mantine/core'
import { IconSearch } from '@tabler/icons-react'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { api, client } from '#renderer/api/client.ts'
import { notifyFailure } from '#renderer/components/notify.tsx'
import { Loading } from '#renderer/components/QueryView.tsx'
import { ItemIcon } from '#renderer/items/ItemIcon.tsx'
import { isLegalId, withNamespace } from '#shared/game/ids.ts'
import { externalItemSchema } from '#shared/workshop/model/item.ts'
import { itemName, RefIcon } from '../pictures/icons.tsx'
import { inProject, useProject, withEntry } from '../session/open-project.ts'
import { matching, type Suggestion } from './IdField.tsx'
import { Tile, Tiles } from './layout.tsx'
import { ITEM_TAGS, useVanilla } from './suggestions.ts'
import { useFocusReturn } from './use-focus-return.ts'

const MOST_IN_A_GROUP = 42

interface ItemPickerProps {
  readonly title: string
  /** Whether a group such as "any planks" will do. */
  readonly allowsTags?: boolean
  readonly canBeEmpty?: boolean
  readonly onPick: (ref: string) => void
  readonly onClose: () => void
}

export function ItemPicker({
  title,
  allowsTags = false,
  canBeEmpty,
  onPick,
  onClose,
}: ItemPickerProps): ReactNode {
  const { project } = useProject()
  const [search, setSearch] = useState('')
  useFocusReturn()
  const vanilla = useVanilla('items')
  const pick = (ref: string): void => {
    onPick(ref)
    onClose()
  }
  const own = project.items.map((item) => ({ id: item.id, name: itemName(item) }))
  const groups = Object.entries({
    'Your items': own,
    'Other packs’ items in this project': project.externalItems,
    Minecraft: vanilla.suggestions,
    Groups: allowsTags ? ITEM_TAGS : [],
  })
    .map(([heading, all]): [string, Suggestion[]] => [heading, matching<Suggestion>(all, search.trim())])
    .filter(([, found]) => found.length > 0)
  const words = search.trim().toLowerCase().replace(/\s+/g, '_')
  const typed = isLegalId(allowsTags ? words.replace(/^#/, '') : words) ? withNamespace(words) : undefined
  const best = words.includes(':') ? typed : (groups[0]?.[1][0]?.id ?? typed)
  return (
    <Modal opened title={title} size={760} centered={false} yOffset={32} onClose={onClose}>
      <Stack gap="sm">
        <Group gap="xs">
          <TextInput
            data-autofocus
            flex={1}
            aria-label="Search, or type an id"
            placeholder="Search, or type an id such as minecraft:stick"
            leftSection={<IconSearch size={16} />}
            value={search}
            onChange={(event) => setSearch(event.currentTarget.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || !words || !best) return
              event.preventDefault()
              pick(best)
            }}
          />
          {canBeEmpty && (
            <Button variant="default" onClick={() => pick('')}>
              Leave empty
            </Button>
          )}
        </Group>
        {groups.map(([heading, found]) => (
          <Shelf key={heading} heading={heading} total={found.length}>
            {found.slice(0, MOST_IN_A_GROUP).map(({ id, name = id }) => (
              <Tile key={id} label={name} picture={<RefIcon itemRef={id} />} onClick={() => pick(id)} />
            ))}
          </Shelf>
        ))}
        {search.trim() !== '' && <LibraryShelf words={search} onPick={pick} />}
        {typed && (
          <Button variant="light" w="fit-content" onClick={() => pick(typed)}>
            Use the id {typed}
          </Button>
        )}
        <Text size="xs" c="dimmed">
          {!vanilla.isComplete &&
            'Minecraft was not found on this computer, so only everyday items are listed. Type any other’s name. '}
          Searching also finds the items of the packs in your library.
        </Text>
      </Stack>
    </Modal>
  )
}

function Shelf({
  heading,
  total,
  children,
}: {
  heading: string
  total: number
  children: ReactNode
}): ReactNode {
  return (
    <Stack component="section" aria-label={heading} gap={6}>
      <Title order={3} size="sm">
        {heading}{' '}
        <Text span size="xs" c="dimmed">
          {total > MOST_IN_A_GROUP && `${MOST_IN_A_GROUP} of ${total}; search for the rest`}
        </Text>
      </Title>
      <Tiles width={92}>{children}</Tiles>
    </Stack>
  )
}

/** Choosing one also notes in the project how that item is recognised. */
function LibraryShelf({ words, onPick }: { words: string; onPick: (ref: string) => void }): ReactNode {
  const { edit } = useProject()
  const { isSuccess: enabled, isPending } = useQuery(api.items.overview.queryOptions())
  const wanted = { words: words.slice(0, 200), kind: 'item', limit: MOST_IN_A_GROUP } as const
  const { data } = useQuery(
    api.items.search.queryOptions(wanted, { enabled, placeholderData: keepPreviousData }),
  )
  async function take(itemId: string): Promise<void> {
    const item = externalItemSchema.parse(JSON.parse(await client.workshop.externalItem.query({ itemId })))
    edit(
      inProject((all) =>
        all.externalItems.some(({ id }) => id === item.id) ? all : withEntry(all, 'externalItems', item),
      ),
    )
    onPick(item.id)
  }
  if (isPending) return <Loading label="Looking through your library" />
  if (!data?.total) return undefined
  return (
    <Shelf heading="Packs in your library" total={data.total}>
      {data.items.map(({ id, name, packName, iconUrl }) => (
        <Tile
          key={id}
          label={name}
          hint={packName}
          picture={<ItemIcon name={name} iconUrl={iconUrl} />}
          onClick={() => void take(id).catch(notifyFailure)}
        />
      ))}
    </Shelf>
  )
}
