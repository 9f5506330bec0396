import { MutationObserver } from '@tanstack/react-query'
import { useCallback, useSyncExternalStore } from 'react'
import type { Outcome } from '#backend/export/change-world.ts'
import { client, queryClient } from '#renderer/api/client.ts'
import { failureOf } from '#renderer/api/failure.ts'
import { notifyDone, notifyFailure } from '#renderer/components/notify.tsx'
import type { Problem } from '#shared/problem.ts'

// Kept outside React, so that a long backup or a wait for the world to close goes on when the user leaves its page.

/** Named for the procedure that does it. */
export interface Task {
  readonly type: 'run' | 'undo' | 'remove'
  readonly force?: boolean
  readonly withoutBackup?: boolean
  readonly entry?: number
}

export type Done = Outcome & { readonly summary?: readonly string[] }

export type Stage = { readonly task: Task } & (
  | { readonly step: 'running'; readonly hidden?: boolean }
  | { readonly step: 'waiting' }
  | { readonly step: 'blocked'; readonly blockers: readonly Problem[] }
  | { readonly step: 'failed'; readonly error: unknown }
  | { readonly step: 'done'; readonly outcome: Done }
)

const POLL_MS = 1000

const stages = new Map<string, Stage>()
const watchers = new Set<{ worldId: string; notify: () => void }>()

function setStage(worldId: string, stage: Stage | undefined): void {
  if (stage) stages.set(worldId, stage)
  else stages.delete(worldId)
  for (const { notify } of watchers) notify()
}

export function useStage(worldId: string): Stage | undefined {
  const subscribe = useCallback(
    (notify: () => void) => {
      const watcher = { worldId, notify }
      watchers.add(watcher)
      return () => watchers.delete(watcher)
    },
    [worldId],
  )
  return useSyncExternalStore(subscribe, () => stages.get(worldId))
}

/** Running work goes on out of sight, and its result still comes up. */
export function dismiss(worldId: string): void {
  const stage = stages.get(worldId)
  setStage(worldId, stage?.step === 'running' ? { ...stage, hidden: true } : undefined)
}

async function perform(worldId: string, task: Task): Promise<Stage> {
  const input = { worldId, ...task }
  if (task.type !== 'run')
    return { task, step: 'done', outcome: await client.exports[task.type].mutate(input) }
  const result = await client.exports.run.mutate(input)
  return 'outcome' in result ? { task, step: 'done', ...result } : { task, step: 'blocked', ...result }
}

async function attempt(worldId: string, task: Task): Promise<Stage> {
  setStage(worldId, { task, step: 'running' })
  const options = { mutationFn: () => perform(worldId, task), meta: { showsOwnError: true } }
  return new MutationObserver(queryClient, options)
    .mutate()
    .catch((error: unknown) => ({ task, step: 'failed', error }))
}

function conclude(worldId: string, stage: Stage): void {
  const cancelled = stage.step === 'failed' && failureOf(stage.error).code === 'cancelled'
  setStage(worldId, cancelled ? undefined : stage)
  if (cancelled) return notifyDone('Cancelled. The world is as it was.')
  if ([...watchers].some((watcher) => watcher.worldId === worldId)) return
  if (stage.step === 'failed') return notifyFailure(stage.error)
  notifyDone(
    stage.step === 'done' ? 'The world’s packs have been changed.' : 'An export is waiting for you.',
    {
      label: 'Go to world',
      run: () => (location.hash = `/worlds/${worldId}`),
    },
  )
}

export function start(worldId: string, task: Task): void {
  void attempt(worldId, task).then((stage) => conclude(worldId, stage))
}

export function startOnceClosed(worldId: string, task: Task): void {
  const waiting: Stage = { task, step: 'waiting' }
  setStage(worldId, waiting)
  const look = async (): Promise<void> => {
    const isOpen = await client.exports.isOpen.query({ worldId })
    if (stages.get(worldId) !== waiting) return
    if (isOpen) return lookLater()
    const stage = await attempt(worldId, task)
    const reopened = stage.step === 'failed' && failureOf(stage.error).code === 'world-open'
    if (reopened) startOnceClosed(worldId, task)
    else conclude(worldId, stage)
  }
  const fail = (error: unknown): void => conclude(worldId, { task, step: 'failed', error })
  const lookLater = (): void => void setTimeout(() => void look().catch(fail), POLL_MS)
  lookLater()
}
