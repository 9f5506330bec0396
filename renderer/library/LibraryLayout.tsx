import type { ReactNode } from 'react'
import { Outlet } from 'react-router'
import { Page } from '#renderer/components/Page.tsx'
import { RouteTabs } from '#renderer/components/RouteTabs.tsx'

const TABS = [
  { to: '', label: 'Packs' },
  { to: 'items', label: 'Items' },
]

export function LibraryLayout(): ReactNode {
  return (
    <Page title="Library" tabs={<RouteTabs label="Library" tabs={TABS} />}>
      <Outlet />
    </Page>
  )
}
