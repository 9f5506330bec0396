import { useQuery, type UseQueryResult } from '@tanstack/react-query'
import { api, type ApiOutputs } from '#renderer/api/client.ts'

export type WorldSummary = ApiOutputs['worlds']['list'][number]
export type WorldDetails = ApiOutputs['worlds']['get']
export type WorldPack = ApiOutputs['worlds']['packs'][number]

const REFRESH_MS = 4000

/** Looks again every few seconds, so that a world made in the game appears by itself. */
export function useWorlds(): UseQueryResult<WorldSummary[], unknown> {
  return useQuery(api.worlds.list.queryOptions(undefined, { refetchInterval: REFRESH_MS }))
}

export function useWorld(worldId: string): UseQueryResult<WorldDetails, unknown> {
  return useQuery(api.worlds.get.queryOptions({ worldId }))
}

/** Lowest priority first. */
export function useWorldPacks(worldId: string): UseQueryResult<WorldPack[], unknown> {
  return useQuery(api.worlds.packs.queryOptions({ worldId }))
}
