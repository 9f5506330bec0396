import { Alert, Button, Chip, Group, Select, Stack, Switch, Text, TextInput } from '@mantine/core'
import { IconCircleCheck, IconInfoCircle, IconSearch } from '@tabler/icons-react'
import { useMutation, useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { api } from '#renderer/api/client.ts'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { notifyDone } from '#renderer/components/notify.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { ChooseJarButton } from '#renderer/settings/ChooseJarButton.tsx'
import { useWorldId } from '#renderer/worlds/use-world-id.ts'
import { useWorld } from '#renderer/worlds/use-worlds.ts'
import { CATEGORIES } from '#shared/merge/conflicts/finding.ts'
import { count } from '#shared/words.ts'
import { ConflictDialog } from './ConflictDialog.tsx'
import { ConflictSection } from './ConflictSection.tsx'
import type { Conflict, ConflictList } from './types.ts'
import { useConflictRoute } from './use-conflict-route.ts'

export function ConflictsTab(): ReactNode {
  const worldId = useWorldId()
  return (
    <QueryView query={useQuery(api.conflicts.list.queryOptions({ worldId }))} loading="Comparing your packs">
      {(list) => (
        <>
          {list.findings.length > 0 ? <Conflicts list={list} /> : <NoConflicts packs={list.packs.length} />}
          <ConflictDialog packs={list.packs} />
        </>
      )}
    </QueryView>
  )
}

function NoConflicts({ packs }: { packs: number }): ReactNode {
  return (
    <EmptyState icon={IconCircleCheck} title="No conflicts">
      {packs > 1
        ? 'No two of these packs change the same thing.'
        : 'Once this world has two packs that change the same thing, you see here who wins, and can decide otherwise.'}
    </EmptyState>
  )
}

function Conflicts({ list }: { list: ConflictList }): ReactNode {
  const [{ pack, other }, setRoute] = useConflictRoute()
  const { data: world } = useWorld(useWorldId())
  const [search, setSearch] = useState('')
  const [showsHarmless, setShowsHarmless] = useState(false)
  const matching = list.findings.filter(
    ({ packs, title, message }) =>
      [pack, other].every((key) => key === undefined || packs.includes(key)) &&
      `${title} ${message}`.toLowerCase().includes(search.trim().toLowerCase()),
  )
  const harmless = matching.reduce(
    (sum, { category, files }) => sum + (category === 'harmless' ? files : 0),
    0,
  )
  const shown = matching.filter(
    ({ category, isChosen }) => showsHarmless || isChosen || category !== 'harmless',
  )
  const otherPack = list.packs.find(({ key }) => key === other)
  return (
    <Stack gap="md">
      <Group gap="xs">
        <TextInput
          aria-label="Search the conflicts"
          placeholder="Search"
          leftSection={<IconSearch size={16} />}
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
          w={170}
        />
        <Select
          aria-label="Show the conflicts of one pack"
          placeholder="All packs"
          data={list.packs.toReversed().map(({ key, name }) => ({ value: key, label: name }))}
          value={pack ?? null}
          onChange={(key) => setRoute({ pack: key ?? undefined, other: undefined })}
          clearable
          clearButtonProps={{ 'aria-label': 'Show all packs' }}
          w={220}
        />
        {otherPack && (
          <Chip checked variant="light" onChange={() => setRoute({ other: undefined })}>
            with {otherPack.name}
          </Chip>
        )}
        {harmless > 0 && (
          <Switch
            ml="auto"
            label={`Show harmless (${count(harmless, 'file')})`}
            checked={showsHarmless}
            onChange={(event) => setShowsHarmless(event.currentTarget.checked)}
          />
        )}
      </Group>
      <Overview findings={list.findings} choices={list.choices} />
      {list.jarWouldHelp && !world?.isPractice && <JarAdvice game={list.game} />}
      {CATEGORIES.map((category) => (
        <ConflictSection
          key={category}
          category={category}
          conflicts={shown.filter((conflict) => conflict.category === category)}
          packs={list.packs}
        />
      ))}
      {shown.length === 0 && (
        <EmptyState icon={IconCircleCheck} title={matching.length > 0 ? 'No conflicts' : 'Nothing found'}>
          {matching.length > 0
            ? 'The files that these packs share say the same.'
            : 'No conflict fits this search and pack.'}
        </EmptyState>
      )}
    </Stack>
  )
}

function Overview({ findings, choices }: { findings: readonly Conflict[]; choices: number }): ReactNode {
  const worldId = useWorldId()
  const restore = useMutation(api.conflicts.restore.mutationOptions())
  const resetAll = useMutation(
    api.conflicts.resetAll.mutationOptions({
      onSuccess: (forgotten) =>
        notifyDone('Packwright decides every conflict again.', {
          label: 'Undo',
          run: () => restore.mutate({ worldId, choices: forgotten }),
        }),
    }),
  )
  const open = findings.filter(({ needsAttention }) => needsAttention).length
  return (
    <Group gap="xs" justify="space-between" mih={26}>
      <Text size="sm" c="dimmed" role="status">
        {open > 0
          ? `${count(open, 'conflict is', 'conflicts are')} worth a look. You can export without deciding anything.`
          : 'Nothing here needs your attention.'}
      </Text>
      {choices > 0 && (
        <Button size="compact-sm" variant="subtle" onClick={() => resetAll.mutate({ worldId })}>
          Reset all my choices
        </Button>
      )}
    </Group>
  )
}

function JarAdvice({ game }: { game: string }): ReactNode {
  return (
    <Alert color="blue" icon={<IconInfoCircle />} p="sm" role="note">
      <Group wrap="nowrap" justify="space-between">
        <Text size="sm">
          Minecraft {game} was not found on this computer. With its game file, Packwright can keep more of
          each pack’s changes. Starting that version once is enough.
        </Text>
        <ChooseJarButton wanted={game} size="xs" flex="none" />
      </Group>
    </Alert>
  )
}
