import { Anchor, Breadcrumbs, Button, Group, Paper, Stack, Table, Text } from '@mantine/core'
import { IconFile, IconFolder, IconFolderOpen, IconLink } from '@tabler/icons-react'
import { useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { api, type ApiOutputs } from '#renderer/api/client.ts'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { ShowInFolder } from '#renderer/components/ShowInFolder.tsx'
import { timeAgo } from '#renderer/components/time-ago.ts'
import { ServerResourcePack } from '#renderer/export/ServerResourcePack.tsx'
import { formatSize } from '#shared/words.ts'
import { useWorldId } from './use-world-id.ts'
import { useWorld } from './use-worlds.ts'

type Entry = ApiOutputs['worlds']['browse']['entries'][number]

const ICONS = { folder: IconFolder, file: IconFile, link: IconLink }
const PAGE = 100

const PURPOSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    datapacks: 'Data packs',
    'packwright.zip': 'Your merged data pack',
    resourcepacks: 'The world’s resource pack',
    'resources.zip': 'The world’s resource pack',
    'level.dat': 'The world’s settings',
    'level.dat_old': 'A spare copy of the settings',
    'session.lock': 'Tells whether the world is open',
    region: 'Terrain and builds',
    dimensions: 'Terrain and builds',
    'DIM-1': 'The Nether',
    DIM1: 'The End',
    players: 'Players’ items and progress',
    playerdata: 'Players’ items',
  }),
)

export function FilesTab(): ReactNode {
  const worldId = useWorldId()
  const { data: world } = useWorld(worldId)
  const [path, setPath] = useState<string[]>([])
  const folder = useQuery(api.worlds.browse.queryOptions({ worldId, path }))
  const total = folder.data?.entries.reduce((sum, entry) => sum + entry.size, 0)
  return (
    <Stack gap="sm">
      <ServerResourcePack worldId={worldId} />
      <Group wrap="nowrap" gap="xs">
        <Breadcrumbs flex={1}>
          {[world?.name ?? 'World', ...path].map((name, depth) => (
            <Anchor
              key={depth}
              component="button"
              size="sm"
              fw={500}
              onClick={() => setPath(path.slice(0, depth))}
            >
              {name}
            </Anchor>
          ))}
        </Breadcrumbs>
        <Text size="sm" c="dimmed">
          {total !== undefined && formatSize(total)}
        </Text>
        {folder.data && <ShowInFolder path={folder.data.path} name={path.at(-1) ?? 'this world'} />}
      </Group>
      <QueryView query={folder} loading="Measuring the folder">
        {({ entries }) => (
          <Entries key={path.join('/')} entries={entries} onOpen={(name) => setPath([...path, name])} />
        )}
      </QueryView>
    </Stack>
  )
}

function Entries({ entries, onOpen }: { entries: Entry[]; onOpen: (name: string) => void }): ReactNode {
  const [shown, setShown] = useState(PAGE)
  if (entries.length === 0) return <EmptyState icon={IconFolderOpen} title="This folder is empty" />
  return (
    <Paper withBorder>
      <Table verticalSpacing={4}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Name</Table.Th>
            <Table.Th>What it is</Table.Th>
            <Table.Th>Changed</Table.Th>
            <Table.Th ta="right">Size</Table.Th>
            <Table.Td w={48} />
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {entries.slice(0, shown).map((entry) => (
            <EntryRow key={entry.name} entry={entry} onOpen={() => onOpen(entry.name)} />
          ))}
        </Table.Tbody>
      </Table>
      {entries.length > shown && (
        <Button variant="subtle" fullWidth onClick={() => setShown(shown + PAGE)}>
          Show more ({entries.length - shown} left)
        </Button>
      )}
    </Paper>
  )
}

function EntryRow({ entry, onOpen }: { entry: Entry; onOpen: () => void }): ReactNode {
  const Icon = ICONS[entry.kind]
  return (
    <Table.Tr>
      <Table.Td>
        <Group gap="xs" wrap="nowrap" style={{ overflowWrap: 'anywhere' }}>
          <Icon size={18} role="img" aria-label={entry.kind} style={{ flex: 'none' }} />
          {entry.kind === 'folder' ? (
            <Anchor component="button" size="sm" onClick={onOpen}>
              {entry.name}
            </Anchor>
          ) : (
            entry.name
          )}
        </Group>
      </Table.Td>
      <Table.Td c="dimmed">{PURPOSES.get(entry.name)}</Table.Td>
      <Table.Td c="dimmed">{timeAgo(entry.modified)}</Table.Td>
      <Table.Td ta="right">{formatSize(entry.size)}</Table.Td>
      <Table.Td>
        <ShowInFolder path={entry.path} name={entry.name} />
      </Table.Td>
    </Table.Tr>
  )
}
