import { useMutation, useQuery, type UseQueryResult } from '@tanstack/react-query'
import { api, type ApiOutputs } from '#renderer/api/client.ts'
import { notifyDone } from '#renderer/components/notify.tsx'
import type { CheckedPack } from '#shared/check/standing.ts'
import { count } from '#shared/words.ts'

export type Versions = ApiOutputs['checks']['versions']

/** For the version that exports are made for, unless `version` names a later one. */
export function useReport(
  worldId: string,
  version?: string,
): UseQueryResult<ApiOutputs['checks']['report'], unknown> {
  return useQuery(api.checks.report.queryOptions({ worldId, version }))
}

export function useVersions(worldId: string): Versions | undefined {
  return useQuery(api.checks.versions.queryOptions({ worldId })).data
}

export function useSetRepair(worldId: string): (packs: readonly CheckedPack[], on: boolean) => void {
  const { mutate, mutateAsync } = useMutation(api.checks.setRepair.mutationOptions())
  return (packs, on) => {
    const keys = packs.map(({ key }) => key)
    const subject = packs.length === 1 ? packs[0]?.name : count(packs.length, 'pack')
    const message = `${subject} will be exported ${on ? 'repaired' : 'without repairs'} from now on.`
    const undo = { label: 'Undo', run: () => mutate({ worldId, keys, on: !on }) }
    // The button is gone by the time the answer comes, so the mutation's own callbacks would not run.
    mutateAsync({ worldId, keys, on }).then(
      () => notifyDone(message, undo),
      () => undefined,
    )
  }
}

export function checkTabPath(worldId: string, search: Record<string, string> = {}): string {
  return `/worlds/${worldId}/check?${new URLSearchParams(search)}`
}
