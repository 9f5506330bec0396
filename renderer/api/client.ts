import { MutationCache, QueryClient } from '@tanstack/react-query'
import { createTRPCClient, httpLink } from '@trpc/client'
import { createTRPCOptionsProxy } from '@trpc/tanstack-react-query'
import type { ApiRouter } from '#backend/api/router.ts'
import { notifyFailure } from '#renderer/components/notify.tsx'

export type { ApiInputs, ApiOutputs } from '#backend/api/router.ts'

declare module '@tanstack/react-query' {
  interface Register {
    mutationMeta: {
      /** The screen shows a failure itself, so no notification is raised. */
      showsOwnError?: boolean
      /** Nothing on screen is out of date afterwards, as with saving while typing. */
      keepsQueries?: boolean
    }
  }
}

/** Every change refreshes whatever is on screen. The backend is local, so that is cheap, and no screen can go stale. */
export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    // "Offline" is about the internet; the backend is always there.
    queries: { retry: false, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
  mutationCache: new MutationCache({
    onError: (error, _variables, _result, mutation) => {
      if (!mutation.meta?.showsOwnError) notifyFailure(error)
    },
    onSettled: (_data, _error, _variables, _result, mutation) => {
      if (!mutation.meta?.keepsQueries) void refreshQueries()
    },
  }),
})

/** Without the cancelling, a slow first fetch that began before the change would be taken for the fresh answer. */
async function refreshQueries(): Promise<void> {
  await queryClient.cancelQueries()
  await queryClient.invalidateQueries()
}

/** For calls inside a mutation function of your own. Components use `api`. */
export const client = createTRPCClient<ApiRouter>({
  links: [httpLink({ url: '/api', methodOverride: 'POST' })],
})

/** `useQuery(api.worlds.list.queryOptions())`, `useMutation(api.worlds.reorder.mutationOptions())`. */
export const api = createTRPCOptionsProxy<ApiRouter>({ client, queryClient })
