import type { ReactNode } from 'react'
import { Outlet } from 'react-router'
import { Page } from '#renderer/components/Page.tsx'
import { RouteTabs } from '#renderer/components/RouteTabs.tsx'
import { ExportControls } from '#renderer/export/ExportControls.tsx'

const TABS = [
  { to: '', label: 'Packs' },
  { to: 'conflicts', label: 'Conflicts' },
  { to: 'priority', label: 'Priority' },
  { to: 'check', label: 'Check' },
  { to: 'history', label: 'History' },
  { to: 'files', label: 'Files' },
]

export function WorldPage(): ReactNode {
  return (
    <Page title="World" actions={<ExportControls />} tabs={<RouteTabs label="World" tabs={TABS} />}>
      <Outlet />
    </Page>
  )
}
