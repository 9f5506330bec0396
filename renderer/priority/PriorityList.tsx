import { Anchor, Group, Paper, Stack, Text, Title } from '@mantine/core'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Picture } from '#renderer/components/Picture.tsx'
import type { Graph, GraphEdge, GraphPack } from './types.ts'
import { usePriorityActions } from './use-priority-actions.ts'

interface PriorityListProps {
  readonly graph: Graph
  readonly packs: readonly GraphPack[]
  readonly edges: readonly GraphEdge[]
}

/** The graph's facts in reading order. */
export function PriorityList({ graph, packs, edges }: PriorityListProps): ReactNode {
  const { conflictsOf } = usePriorityActions()
  const nameOf = (key: string): string => graph.packs.find((pack) => pack.key === key)?.name ?? key
  return (
    <Stack component="ol" aria-label="Packs, highest first" gap={6} m={0} p={0}>
      {packs.map((pack) => {
        const wins = edges.filter(({ winner }) => winner === pack.key)
        const above = edges.filter(({ loser, holds }) => loser === pack.key && holds)
        return (
          <Paper component="li" key={pack.key} withBorder p="xs" display="block">
            <Group gap="xs" wrap="nowrap">
              <Picture src={pack.iconUrl} name={pack.name} size={28} />
              <Title order={2} fz="sm" flex="none">
                {graph.packs.indexOf(pack) + 1}. {pack.name}
              </Title>
              <Text size="xs" c="dimmed">
                {above.length > 0 && `Below ${above.map(({ winner }) => nameOf(winner)).join(', ')}`}
                {above.length + wins.length === 0 && 'Does not get in another pack’s way'}
              </Text>
            </Group>
            {wins.map((edge) => (
              <Text key={edge.loser} size="sm" ml={38} mt={4}>
                <Anchor component={Link} to={conflictsOf(edge)} inherit underline="always">
                  {edge.holds ? 'Over' : 'Meant to be over'} {nameOf(edge.loser)}
                </Anchor>
                . {edge.reasons.map(({ text }) => text).join(' ')}
              </Text>
            ))}
          </Paper>
        )
      })}
    </Stack>
  )
}
