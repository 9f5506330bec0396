import { useQuery, type UseQueryResult } from '@tanstack/react-query'
import { api, type ApiInputs, type ApiOutputs } from '#renderer/api/client.ts'

type Outputs = ApiOutputs['catalogues']

export type Listing = Outputs['search']['hits'][number]
export type ProjectDetails = Outputs['project']
export type DownloadPlan = Outputs['plan']
export type PlannedPack = DownloadPlan['packs'][number]
export type PackVersions = Outputs['versions'][number]
export type UpdateCheck = Outputs['checkForUpdates']
export type ListedOutcome = Outputs['previewList']['packs'][number]
export type WantedPack = ApiInputs['catalogues']['plan']['wanted'][number]
export type Search = Omit<ApiInputs['catalogues']['search'], 'catalogue' | 'page'>

/** Other queries refresh after every change and on focus. One that reaches the internet runs only when asked for. */
export const ONLY_WHEN_ASKED = { staleTime: 'static', gcTime: 0, refetchOnWindowFocus: false } as const

export function usePackVersions(worldId: string | undefined): UseQueryResult<PackVersions[], unknown> {
  return useQuery(api.catalogues.versions.queryOptions({ worldId: worldId ?? '' }, { enabled: !!worldId }))
}

export function findLink(name: string, worldId: string): string {
  return `/discover?${new URLSearchParams({ world: worldId, find: name })}`
}
