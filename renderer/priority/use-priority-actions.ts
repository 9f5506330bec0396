import { useMutation } from '@tanstack/react-query'
import { api } from '#renderer/api/client.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import { useWorldId } from '#renderer/worlds/use-world-id.ts'
import type { PriorityRule } from '#shared/merge/plan-types.ts'
import type { Mend } from './types.ts'

interface PriorityActions {
  /** For a rule from the form, which is too deliberate to need an Undo. */
  readonly saveRule: (rule: PriorityRule) => void
  readonly addRule: (rule: PriorityRule) => void
  readonly removeRule: (rule: PriorityRule) => void
  readonly mend: (mend: Mend) => void
  /** The address of the conflicts between two packs. */
  readonly conflictsOf: (pair: PriorityRule) => string
}

export function usePriorityActions(): PriorityActions {
  const worldId = useWorldId()
  const quiet = useMutation(api.priority.changeRules.mutationOptions())
  const change = useMutation(
    api.priority.changeRules.mutationOptions({
      onSuccess: (reverse, { add }) => {
        if (reverse.add.length + reverse.remove.length === 0) return notifyDone('You already have that rule.')
        const message = add.length > 0 ? 'Your rule is saved.' : 'The rule is removed.'
        notifyDone(message, { label: 'Undo', run: () => quiet.mutate({ worldId, ...reverse }) })
      },
    }),
  )
  return {
    saveRule: (rule) => quiet.mutate({ worldId, remove: [], add: [rule] }),
    addRule: (rule) => change.mutate({ worldId, remove: [], add: [rule] }),
    removeRule: (rule) => change.mutate({ worldId, remove: [rule], add: [] }),
    mend: ({ remove, add }) => change.mutate({ worldId, remove, add }),
    conflictsOf: ({ winner, loser }) =>
      `/worlds/${worldId}/conflicts?${new URLSearchParams({ pack: winner, other: loser })}`,
  }
}
