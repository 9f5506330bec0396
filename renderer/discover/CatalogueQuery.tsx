import type { UseQueryResult } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Loading } from '#renderer/components/QueryView.tsx'
import { CatalogueFailure } from './CatalogueFailure.tsx'

interface CatalogueQueryProps<Data> {
  readonly query: UseQueryResult<Data, unknown>
  readonly loading: string
  readonly children: (data: Data) => ReactNode
}

/** `QueryView` for what comes over the internet. */
export function CatalogueQuery<Data>({ query, loading, children }: CatalogueQueryProps<Data>): ReactNode {
  if (query.isError) return <CatalogueFailure error={query.error} onRetry={() => void query.refetch()} />
  return query.isPending ? <Loading label={loading} /> : children(query.data)
}
