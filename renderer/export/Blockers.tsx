import { Button, Text } from '@mantine/core'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { api } from '#renderer/api/client.ts'
import { DialogFooter } from '#renderer/components/DialogFooter.tsx'
import { ProblemList } from '#renderer/components/ProblemList.tsx'
import { useWorldPacks } from '#renderer/worlds/use-worlds.ts'
import type { Problem } from '#shared/problem.ts'
import { dismiss, start, type Task } from './world-changes.ts'

interface BlockersProps {
  readonly worldId: string
  readonly task: Task
  readonly blockers: readonly Problem[]
}

/** What holds an export, each with the button that clears it and tries again. */
export function Blockers({ worldId, task, blockers }: BlockersProps): ReactNode {
  const onSuccess = (): void => start(worldId, task)
  const listed = useWorldPacks(worldId).data ?? []
  const setEnabled = useMutation(api.worlds.setEnabled.mutationOptions({ onSuccess }))
  const keepEarlier = useMutation(api.exports.keepEarlierMerge.mutationOptions({ onSuccess }))
  const button = {
    size: 'xs',
    variant: 'light',
    flex: 'none',
    disabled: setEnabled.isPending || keepEarlier.isPending,
  }

  function remedyFor({ code, pack: key }: Problem): ReactNode {
    if (code === 'earlier-merge') {
      return (
        <Button {...button} onClick={() => keepEarlier.mutate({ worldId })}>
          Keep and export
        </Button>
      )
    }
    if (!key || !listed.some((pack) => pack.key === key)) return null
    return (
      <Button {...button} onClick={() => setEnabled.mutate({ worldId, key, enabled: false })}>
        Export without it
      </Button>
    )
  }

  return (
    <>
      <Text size="sm">Nothing has been exported, and your world is as it was.</Text>
      <ProblemList problems={blockers} action={remedyFor} />
      <DialogFooter>
        <Button variant="default" onClick={() => start(worldId, { ...task, force: true })}>
          Export anyway
        </Button>
        {blockers.some(({ code }) => code === 'stops-world') ? (
          <Button autoFocus component={Link} to={`/worlds/${worldId}/check`} onClick={() => dismiss(worldId)}>
            See what can be repaired
          </Button>
        ) : (
          <Button autoFocus variant="default" onClick={() => dismiss(worldId)}>
            Not now
          </Button>
        )}
      </DialogFooter>
    </>
  )
}
