import { Button, Group, SegmentedControl, Select, Stack, Text } from '@mantine/core'
import { useDisclosure } from '@mantine/hooks'
import { IconArrowsSort, IconGavel, IconHierarchy } from '@tabler/icons-react'
import { useQuery } from '@tanstack/react-query'
import { useMemo, useState, type ReactNode } from 'react'
import { Link } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { EmptyState } from '#renderer/components/EmptyState.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { useWorldId } from '#renderer/worlds/use-world-id.ts'
import { CycleAlert } from './CycleAlert.tsx'
import { PriorityGraph } from './PriorityGraph.tsx'
import { PriorityList } from './PriorityList.tsx'
import { RulesDialog } from './RulesDialog.tsx'
import { SuggestionDialog } from './SuggestionDialog.tsx'
import type { Graph } from './types.ts'

export function PriorityTab(): ReactNode {
  const worldId = useWorldId()
  const query = useQuery(api.priority.graph.queryOptions({ worldId }))
  const toPacks = (
    <Button component={Link} to={`/worlds/${worldId}`}>
      Add packs
    </Button>
  )
  return (
    <QueryView query={query} loading="Working out who wins">
      {(graph) =>
        graph.packs.length > 1 ? (
          <Priority graph={graph} />
        ) : (
          <EmptyState icon={IconHierarchy} title="Nothing to put in order yet" actions={toPacks}>
            Once this world has two packs or more, you will see here which wins over which, and why.
          </EmptyState>
        )
      }
    </QueryView>
  )
}

function Priority({ graph }: { graph: Graph }): ReactNode {
  const [view, setView] = useState('Graph')
  const [chosen, setFocus] = useState<string | null>(null)
  const [showsRules, rulesDialog] = useDisclosure()
  const [showsSuggestion, suggestionDialog] = useDisclosure()
  const focus = graph.packs.some(({ key }) => key === chosen) ? chosen : null
  const shown = useMemo(() => around(graph, focus), [graph, focus])
  return (
    <Stack gap="sm">
      <Group gap="xs">
        <SegmentedControl aria-label="View" data={['Graph', 'List']} value={view} onChange={setView} />
        <Select
          aria-label="Show one pack and its rivals"
          placeholder="All packs"
          data={graph.packs.map(({ key, name }) => ({ value: key, label: name }))}
          value={focus}
          onChange={setFocus}
          searchable
          clearable
          clearButtonProps={{ 'aria-label': 'Show all packs', 'aria-hidden': false, tabIndex: 0 }}
          nothingFoundMessage="No such pack"
          mr="auto"
        />
        <Button variant="default" leftSection={<IconGavel size={16} />} onClick={rulesDialog.open}>
          {graph.rules.length > 0 ? `Your rules (${graph.rules.length})` : 'Add a rule'}
        </Button>
        <Button variant="default" leftSection={<IconArrowsSort size={16} />} onClick={suggestionDialog.open}>
          Suggest an order
        </Button>
      </Group>
      {graph.cycles.map((cycle) => (
        <CycleAlert key={cycle.explanation} cycle={cycle} />
      ))}
      {view === 'List' ? (
        <PriorityList graph={graph} {...shown} />
      ) : (
        <>
          <Text size="sm" c="dimmed">
            {graph.edges.length > 0
              ? 'An arrow points from a pack to one that it wins over. Click a label for their conflicts, or a pack to see only its rivals.'
              : 'None of these packs gets in another’s way.'}{' '}
            To add a rule, drag from a pack’s right edge to the pack that it should win over.
          </Text>
          <PriorityGraph graph={graph} {...shown} focus={focus} onFocus={setFocus} />
        </>
      )}
      <RulesDialog graph={graph} opened={showsRules} onClose={rulesDialog.close} />
      <SuggestionDialog opened={showsSuggestion} onClose={suggestionDialog.close} />
    </Stack>
  )
}

/** One pack with those that it has an edge to, or everything. */
function around(graph: Graph, focus: string | null): Pick<Graph, 'packs' | 'edges'> {
  if (focus === null) return { packs: graph.packs, edges: graph.edges }
  const edges = graph.edges.filter(({ winner, loser }) => winner === focus || loser === focus)
  const keys = new Set([focus, ...edges.flatMap(({ winner, loser }) => [winner, loser])])
  return { packs: graph.packs.filter(({ key }) => keys.has(key)), edges }
}
