import { Alert, Box, Button, Code, Group, Text } from '@mantine/core'
import { IconAlertTriangle, IconArrowBackUp, IconPlayerPlay } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import type { Problem } from '#shared/problem.ts'
import { count, formatSize } from '#shared/words.ts'
import { ChangeList } from './ChangeList.tsx'
import { dismiss, start, type Done, type Task } from './world-changes.ts'

const NEXT = {
  reload: 'On a server or a copy that is already running, /reload is enough.',
  reopen: 'A server or a copy that is already running must be reopened: /reload is not enough.',
}

const ABOUT_THE_WORLD = ['changed-outside', 'earlier-merge', 'loaded-twice', 'lock-unseen']

export function ChangeResult({
  worldId,
  task,
  outcome,
}: {
  worldId: string
  task: Task
  outcome: Done
}): ReactNode {
  const isUrgent = ({ severity, code }: Problem): boolean =>
    severity === 'error' || ABOUT_THE_WORLD.includes(code)
  const urgent = outcome.problems.filter(isUrgent)
  const others = outcome.problems.filter((problem) => !isUrgent(problem))
  return (
    <>
      {outcome.changed ? (
        <Alert variant="light" p="xs" icon={<IconPlayerPlay />} role="note">
          <b>Open the world in Minecraft</b> and it takes effect. {NEXT[outcome.next]}
        </Alert>
      ) : (
        <Text size="sm">The world already has exactly these packs, so nothing was written.</Text>
      )}
      {outcome.oneWay.length > 0 && <OneWayWarning task={task} outcome={outcome} />}
      {outcome.changes.length > 0 && <ChangeList changes={outcome.changes} />}
      {!!outcome.summary?.length && <Text size="sm">{outcome.summary.join(' ')}</Text>}
      {task.type !== 'run' && (
        <Text size="sm">
          Your progress is kept, and so is the list of packs, should you want to export it again.
        </Text>
      )}
      {urgent.length > 0 && <ProblemList problems={urgent} />}
      {others.length > 0 && (
        <Folded summary={`${count(others.length, 'thing')} worth knowing`}>
          <ProblemList problems={others} />
        </Folded>
      )}
      {outcome.written.length > 0 && (
        <Folded summary="Show the files">
          {outcome.written.map(({ path, size }) => (
            <Text key={path} size="xs">
              <Code>{path}</Code> {formatSize(size)}
            </Text>
          ))}
        </Folded>
      )}
      <Group
        justify="flex-end"
        gap="xs"
        pos="sticky"
        bottom={0}
        py="xs"
        mb={-10}
        bg="var(--mantine-color-body)"
      >
        {outcome.changed && task.type !== 'undo' && (
          <Button
            variant="default"
            leftSection={<IconArrowBackUp size={18} />}
            onClick={() => start(worldId, { type: 'undo', entry: outcome.entry })}
          >
            Undo
          </Button>
        )}
        <Button autoFocus onClick={() => dismiss(worldId)}>
          Done
        </Button>
      </Group>
    </>
  )
}

/** It comes after the change and needs no answer, because nothing is permanent until the world is played. */
function OneWayWarning({ task, outcome }: { task: Task; outcome: Done }): ReactNode {
  const wayBack = task.type === 'undo' ? 'exporting again' : 'Undo'
  return (
    <Alert color="yellow" p="xs" icon={<IconAlertTriangle />} title="Read this before you play">
      <ChangeList changes={outcome.oneWay.map(({ message }) => message)} />
      <Text size="sm" mt={4}>
        Until you open the world, {wayBack} takes all of it back.{' '}
        {outcome.backup ? 'After that, a full backup is waiting in History.' : 'No full backup was taken.'}
        {task.type === 'run' && ' If Minecraft warns of experimental settings, that is expected.'}
      </Text>
    </Alert>
  )
}

function Folded({ summary, children }: { summary: string; children: ReactNode }): ReactNode {
  return (
    <Box component="details" fz="sm" style={{ overflowWrap: 'anywhere' }}>
      <Box component="summary" c="dimmed" w="fit-content" style={{ cursor: 'pointer' }}>
        {summary}
      </Box>
      <Box pt="xs">{children}</Box>
    </Box>
  )
}
