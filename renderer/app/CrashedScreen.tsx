import type { ReactNode } from 'react'
import { useRouteError } from 'react-router'
import { FailureAlert } from '#renderer/components/FailureAlert.tsx'
import { Page } from '#renderer/components/Page.tsx'

export function CrashedScreen(): ReactNode {
  return (
    <Page title="This screen could not be shown">
      <FailureAlert error={useRouteError()} onRetry={() => location.reload()} />
    </Page>
  )
}
