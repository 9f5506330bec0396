import { Button, CloseButton, Group, List, Modal, Select, Stack, Text } from '@mantine/core'
import { useState, type ReactNode, type SubmitEvent } from 'react'
import type { Graph } from './types.ts'
import { usePriorityActions } from './use-priority-actions.ts'

interface RulesDialogProps {
  readonly graph: Graph
  readonly opened: boolean
  readonly onClose: () => void
}

export function RulesDialog({ graph, opened, onClose }: RulesDialogProps): ReactNode {
  const { saveRule, removeRule } = usePriorityActions()
  const [winner, setWinner] = useState<string | null>(null)
  const [loser, setLoser] = useState<string | null>(null)
  const choicesBut = (taken: string | null): { value: string; label: string }[] =>
    graph.packs
      .filter(({ key, takesRules }) => takesRules && key !== taken)
      .map(({ key, name }) => ({ value: key, label: name }))
  const submit = (event: SubmitEvent): void => {
    event.preventDefault()
    if (!winner || !loser) return
    saveRule({ winner, loser })
    setWinner(null)
    setLoser(null)
    onClose()
  }
  const picker = {
    searchable: true,
    flex: 1,
    placeholder: 'Choose a pack',
    nothingFoundMessage: 'No such pack',
  }
  return (
    <Modal opened={opened} onClose={onClose} title="Your rules" size="lg">
      <Stack>
        <Text size="sm" c="dimmed">
          A rule holds wherever the two packs stand in the list, and outlasts updates. It matters only where
          both change the same thing.
        </Text>
        <form onSubmit={submit}>
          <Group align="end" gap="xs">
            <Select
              {...picker}
              label="This pack"
              data={choicesBut(loser)}
              value={winner}
              onChange={setWinner}
            />
            <Select
              {...picker}
              label="wins over"
              data={choicesBut(winner)}
              value={loser}
              onChange={setLoser}
            />
            <Button type="submit" disabled={!winner || !loser}>
              Add rule
            </Button>
          </Group>
        </form>
        <List listStyleType="none" size="sm" p={0} spacing={4}>
          {graph.rules.map(({ text, isAsleep, ...rule }) => (
            <List.Item
              key={JSON.stringify(rule)}
              icon={
                <CloseButton size="sm" aria-label={`Remove “${text}”`} onClick={() => removeRule(rule)} />
              }
            >
              {text}
              {isAsleep && ' (has no effect while one of them is switched off)'}
            </List.Item>
          ))}
        </List>
      </Stack>
    </Modal>
  )
}
