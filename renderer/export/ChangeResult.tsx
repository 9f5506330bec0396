import { Alert, Button, Code, Text } from '@mantine/core'
import { IconAlertTriangle, IconArrowBackUp, IconPlayerPlay } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { UnreadyPacks } from '#renderer/checks/UnreadyPacks.tsx'
import { DialogFooter } from '#renderer/components/DialogFooter.tsx'
import { Folded } from '#renderer/components/Folded.tsx'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { useWorld } from '#renderer/worlds/use-worlds.ts'
import type { Problem } from '#shared/problem.ts'
import { count, formatSize } from '#shared/words.ts'
import { ChangeList } from './ChangeList.tsx'
import { dismiss, start, type Done, type Task } from './world-changes.ts'

const ON_A_SERVER = {
  reload: 'On a running server, /reload is enough.',
  reopen: 'A running server needs a restart, not just /reload.',
}

const ABOUT_THE_WORLD = ['changed-outside', 'earlier-merge', 'loaded-twice', 'lock-unseen']
const MAY_NOT_OPEN = ['ids-unchecked', 'component-unchecked']

const isUrgent = ({ severity, code }: Problem): boolean =>
  severity === 'error' || ABOUT_THE_WORLD.includes(code) || MAY_NOT_OPEN.includes(code)

export function ChangeResult({
  worldId,
  task,
  outcome,
}: {
  worldId: string
  task: Task
  outcome: Done
}): ReactNode {
  const urgent = outcome.problems.filter(isUrgent)
  const others = outcome.problems.filter((problem) => !isUrgent(problem))
  return (
    <>
      {urgent.length > 0 && <ProblemList problems={urgent} />}
      {outcome.oneWay.length > 0 && <OneWayWarning task={task} outcome={outcome} />}
      {task.type === 'run' && <UnreadyPacks worldId={worldId} onLeave={() => dismiss(worldId)} />}
      {outcome.changed ? (
        <WhatNext worldId={worldId} next={outcome.next} />
      ) : (
        <Text size="sm">The world already has exactly these packs, so nothing was written.</Text>
      )}
      {outcome.changes.length > 0 && <ChangeList changes={outcome.changes} />}
      {!!outcome.summary?.length && <Text size="sm">{outcome.summary.join(' ')}</Text>}
      {task.type !== 'run' && (
        <Text size="sm">
          Your progress is kept, and so is the list of packs, should you want to export it again.
        </Text>
      )}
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
      <DialogFooter>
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
      </DialogFooter>
    </>
  )
}

function WhatNext({ worldId, next }: { worldId: string; next: Done['next'] }): ReactNode {
  const { data: world } = useWorld(worldId)
  return (
    <Alert variant="light" p="xs" icon={<IconPlayerPlay />} role="note">
      {world?.isPractice ? (
        'That is all it takes. With a world of your own, you would now open it in Minecraft and play.'
      ) : (
        <>
          <b>Open the world in Minecraft</b> and it takes effect. {ON_A_SERVER[next]}
        </>
      )}
    </Alert>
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
