import { Button, Group, Modal, Stack, Text } from '@mantine/core'
import type { ReactNode } from 'react'
import { failureOf } from '#renderer/api/failure.ts'
import { FailureAlert } from '#renderer/components/FailureAlert.tsx'
import { Blockers } from './Blockers.tsx'
import { ChangeResult } from './ChangeResult.tsx'
import { RunningJob } from './RunningJob.tsx'
import { dismiss, start, startOnceClosed, type Stage, type Task } from './world-changes.ts'

const WORDS = {
  run: { verb: 'Export', running: 'Exporting', done: 'Exported to your world', failed: 'Not exported' },
  undo: { verb: 'Undo', running: 'Undoing', done: 'Undone', failed: 'Not undone' },
  remove: {
    verb: 'Remove',
    running: 'Removing',
    done: 'Removed from this world',
    failed: 'Not removed',
  },
}

/** Follows an export, an undo or a removal from its progress to its result. */
export function ChangeDialog({ worldId, stage }: { worldId: string; stage: Stage | undefined }): ReactNode {
  const shown =
    stage && stage.step !== 'waiting' && !(stage.step === 'running' && stage.hidden) ? stage : undefined
  return (
    <Modal
      opened={shown !== undefined}
      size="lg"
      title={shown && titleOf(shown)}
      transitionProps={{ exitDuration: 0 }}
      closeOnClickOutside={false}
      onClose={() => dismiss(worldId)}
    >
      <Stack gap="sm" aria-live="polite">
        {shown?.step === 'running' && <RunningJob procedure={shown.task.type} />}
        {shown?.step === 'blocked' && <Blockers worldId={worldId} {...shown} />}
        {shown?.step === 'failed' && <Failed worldId={worldId} {...shown} />}
        {shown?.step === 'done' && <ChangeResult worldId={worldId} {...shown} />}
      </Stack>
    </Modal>
  )
}

function titleOf(stage: Exclude<Stage, { step: 'waiting' }>): string {
  if (stage.step === 'blocked') {
    const isGrave = stage.blockers.some(({ severity }) => severity === 'error')
    return isGrave ? 'These packs could break your world' : 'Keep the packs that this world has?'
  }
  if (stage.step === 'done' && !stage.outcome.changed) return 'Already up to date'
  if (stage.step === 'failed' && failureOf(stage.error).code === 'world-open') return 'Close the world first'
  return WORDS[stage.task.type][stage.step]
}

function Failed({ worldId, task, error }: { worldId: string; task: Task; error: unknown }): ReactNode {
  const { code } = failureOf(error)
  const { verb } = WORDS[task.type]
  const isOpen = code === 'world-open'
  return (
    <>
      {isOpen ? (
        <Text size="sm">
          This world is open in Minecraft, or another Packwright is changing it. Choose “Save and Quit to
          Title”, or stop the server. Packwright can wait for that, as long as you leave it running.
        </Text>
      ) : (
        <FailureAlert error={error} />
      )}
      {code === 'no-room-for-backup' && (
        <Text size="sm">
          Playing can make this change permanent, and then only a full backup can take it back.
        </Text>
      )}
      {code !== 'change-interrupted' && <Text size="sm">Your world is as it was.</Text>}
      <Group justify="flex-end" gap="xs">
        {code === 'no-room-for-backup' && (
          <Button variant="default" onClick={() => start(worldId, { ...task, withoutBackup: true })}>
            {verb} without a backup
          </Button>
        )}
        <Button
          autoFocus={!isOpen}
          variant={isOpen ? 'default' : 'filled'}
          onClick={() => start(worldId, task)}
        >
          Try again
        </Button>
        {isOpen && (
          <Button autoFocus onClick={() => startOnceClosed(worldId, task)}>
            {verb} when the world closes
          </Button>
        )}
      </Group>
    </>
  )
}
