import { Anchor, Badge, Box, Button, Grid, Group, Paper, Stack, Text, Title } from '@mantine/core'
import { IconArrowBackUp, IconHistory } from '@tabler/icons-react'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import type { EntryView } from '#backend/export/history-view.ts'
import { api } from '#renderer/api/client.ts'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { useWorldId } from '#renderer/worlds/use-world-id.ts'
import { Backups } from './Backups.tsx'
import { ChangeList } from './ChangeList.tsx'
import { When } from './When.tsx'
import { start } from './world-changes.ts'

const TITLES = {
  export: 'Exported',
  undo: 'Undid a change',
  remove: 'Removed Packwright',
  restore: 'Restored a backup',
}

export function HistoryTab(): ReactNode {
  const worldId = useWorldId()
  return (
    <QueryView query={useQuery(api.exports.history.queryOptions({ worldId }))}>
      {({ entries, kept }) => (
        <Grid>
          <Grid.Col span={7} component="section" aria-label="Changes to this world">
            {entries.length === 0 ? (
              <EmptyState icon={IconHistory} title="Nothing exported yet">
                Each export will be listed here with what it changed, and can be undone.
              </EmptyState>
            ) : (
              <Stack gap="xs">
                <Title order={2} lh="30px">
                  Exports
                </Title>
                {entries.map((entry) => (
                  <EntryCard key={entry.number} worldId={worldId} entry={entry} />
                ))}
                <Text size="xs" c="dimmed">
                  The last {kept.entries} changes are kept, and are undone newest first. Undo changes only the
                  packs, never what you have played.
                </Text>
              </Stack>
            )}
          </Grid.Col>
          <Grid.Col span={5}>
            <Backups worldId={worldId} />
          </Grid.Col>
        </Grid>
      )}
    </QueryView>
  )
}

function EntryCard({ worldId, entry }: { worldId: string; entry: EntryView }): ReactNode {
  return (
    <Paper component="article" withBorder p="sm">
      <Group wrap="nowrap" align="flex-start" mb={4}>
        <Box flex={1}>
          <Group gap="xs">
            <Text fw={500}>{TITLES[entry.type]}</Text>
            {entry.undone && <Badge color="gray">Undone</Badge>}
            {entry.backedUp && <Badge>Backed up first</Badge>}
          </Group>
          <When at={entry.at} />
        </Box>
        {entry.canUndo && (
          <Button
            size="xs"
            variant="default"
            leftSection={<IconArrowBackUp size={16} />}
            onClick={() => start(worldId, { type: 'undo', entry: entry.number })}
          >
            Undo
          </Button>
        )}
      </Group>
      <ChangeList changes={entry.changes} />
      {entry.keptCopies.map(({ name, url }) => (
        <Text key={url} size="sm" mt={4}>
          This replaced a {name} that was changed outside Packwright.{' '}
          <Anchor href={url} download underline="always" inherit>
            Save the kept copy
          </Anchor>
        </Text>
      ))}
    </Paper>
  )
}
