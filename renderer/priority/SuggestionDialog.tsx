import { Badge, Button, Group, List, Modal, ScrollArea, Stack, Text } from '@mantine/core'
import { useMutation, useQuery } from '@tanstack/react-query'
import { diffArrays } from 'diff'
import type { ReactNode } from 'react'
import { api, type ApiOutputs } from '#renderer/api/client.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import { Picture } from '#renderer/components/Picture.tsx'
import { QueryView } from '#renderer/components/QueryView.tsx'
import { useWorldId } from '#renderer/worlds/use-world-id.ts'

type Suggestion = ApiOutputs['priority']['suggestion']

export function SuggestionDialog({ opened, onClose }: { opened: boolean; onClose: () => void }): ReactNode {
  const worldId = useWorldId()
  const query = useQuery(api.priority.suggestion.queryOptions({ worldId }, { enabled: opened, gcTime: 0 }))
  const reorder = useMutation(api.worlds.reorder.mutationOptions())
  const orderOf = (packs: Suggestion['current']): { worldId: string; keys: string[] } => ({
    worldId,
    keys: packs.map(({ key }) => key),
  })
  const apply = ({ current, suggested }: Suggestion): void => {
    const undo = { label: 'Undo', run: () => reorder.mutate(orderOf(current)) }
    reorder.mutate(orderOf(suggested), {
      onSuccess: () => notifyDone('The packs are in the new order.', undo),
    })
    onClose()
  }
  return (
    <Modal opened={opened} onClose={onClose} title="Suggested order" size="lg">
      <QueryView query={query} loading="Looking at your packs">
        {(suggestion) =>
          suggestion.reasons.length === 0 ? (
            <Text size="sm">
              Your order is fine as it is. No library is too high, and no add-on is below its pack.
            </Text>
          ) : (
            <Stack>
              <List size="sm">
                {suggestion.reasons.map((reason) => (
                  <List.Item key={reason}>{reason}</List.Item>
                ))}
              </List>
              <NewOrder {...suggestion} />
              <Group justify="end" gap="xs">
                <Button variant="default" onClick={onClose}>
                  Keep my order
                </Button>
                <Button disabled={query.isFetching} onClick={() => apply(suggestion)}>
                  Use this order
                </Button>
              </Group>
            </Stack>
          )
        }
      </QueryView>
    </Modal>
  )
}

function NewOrder({ current, suggested }: Suggestion): ReactNode {
  // Packs that merely shift to make room are not marked.
  const parts = diffArrays(
    current.map(({ key }) => key),
    suggested.map(({ key }) => key),
  )
  const moved = new Set(parts.flatMap(({ added, value }) => (added ? value : [])))
  const viewportProps = { tabIndex: 0, role: 'group', 'aria-label': 'The new order, highest first' }
  return (
    <ScrollArea.Autosize mah="45vh" type="auto" offsetScrollbars viewportProps={viewportProps}>
      <Stack component="ol" gap={4} m={0} p={0}>
        {suggested.toReversed().map(({ key, name, iconUrl }, at) => {
          const was = current.length - current.findIndex((pack) => pack.key === key)
          return (
            <Group component="li" key={key} gap="xs" wrap="nowrap" fz="sm">
              <Text span inherit c="dimmed" w={20} ta="right">
                {at + 1}
              </Text>
              <Picture src={iconUrl} name={name} size={24} />
              {name}
              {moved.has(key) && <Badge ml="auto">Moved from place {was}</Badge>}
            </Group>
          )
        })}
      </Stack>
    </ScrollArea.Autosize>
  )
}
