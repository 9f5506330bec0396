import { Center, Loader } from '@mantine/core'
import type { UseQueryResult } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { FailureAlert } from './FailureAlert.tsx'

interface QueryViewProps<Data> {
  readonly query: UseQueryResult<Data, unknown>
  /** Says what is being waited for, such as "Comparing your packs". */
  readonly loading?: string
  readonly children: (data: Data) => ReactNode
}

/** Gives a screen its loading and error states. */
export function QueryView<Data>({ query, loading, children }: QueryViewProps<Data>): ReactNode {
  if (query.isError) return <FailureAlert error={query.error} onRetry={() => void query.refetch()} />
  return query.isPending ? <Loading label={loading} /> : children(query.data)
}

export function Loading({ label = 'Loading' }: { label?: string }): ReactNode {
  return (
    <Center role="status" p="xl" c="dimmed" fz="sm">
      <Loader size="sm" mr="sm" />
      {label}…
    </Center>
  )
}
