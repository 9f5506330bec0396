import type { ComponentType } from 'react'
import { createHashRouter, Navigate, type RouteObject } from 'react-router'
import { Loading } from '#renderer/components/QueryView.tsx'
import { LibraryLayout } from '#renderer/library/LibraryLayout.tsx'
import { WorldPage } from '#renderer/worlds/WorldPage.tsx'
import { WorldsPage } from '#renderer/worlds/WorldsPage.tsx'
import { CrashedScreen } from './CrashedScreen.tsx'
import { Shell } from './Shell.tsx'

/** A screen whose code loads when it is first opened, which keeps the first screen quick. */
function screen<Name extends string>(
  path: string,
  name: Name,
  load: () => Promise<Record<Name, ComponentType>>,
): RouteObject {
  return { path, lazy: async () => ({ Component: (await load())[name] }), HydrateFallback: Loading }
}

const screens: RouteObject[] = [
  { path: 'worlds', Component: WorldsPage },
  {
    path: 'worlds/:worldId',
    Component: WorldPage,
    children: [
      screen('', 'PacksTab', () => import('#renderer/worlds/PacksTab.tsx')),
      screen('conflicts', 'ConflictsTab', () => import('#renderer/conflicts/ConflictsTab.tsx')),
      screen('priority', 'PriorityTab', () => import('#renderer/priority/PriorityTab.tsx')),
      screen('check', 'CheckTab', () => import('#renderer/checks/CheckTab.tsx')),
      screen('history', 'HistoryTab', () => import('#renderer/export/HistoryTab.tsx')),
      screen('files', 'FilesTab', () => import('#renderer/worlds/FilesTab.tsx')),
    ],
  },
  {
    path: 'library',
    Component: LibraryLayout,
    children: [
      screen('', 'PacksPage', () => import('#renderer/library/PacksPage.tsx')),
      screen('items', 'ItemsPage', () => import('#renderer/items/ItemsPage.tsx')),
    ],
  },
  screen('library/packs/:packId', 'PackPage', () => import('#renderer/library/PackPage.tsx')),
  screen('discover', 'DiscoverPage', () => import('#renderer/discover/DiscoverPage.tsx')),
  screen('workshop', 'WorkshopPage', () => import('#renderer/workshop/WorkshopPage.tsx')),
  screen('workshop/:projectId/*', 'ProjectPage', () => import('#renderer/workshop/ProjectPage.tsx')),
  screen('settings', 'SettingsPage', () => import('#renderer/settings/SettingsPage.tsx')),
  { index: true, element: <Navigate to="/worlds" replace /> },
  { path: '*', element: <Navigate to="/worlds" replace /> },
]

export const router = createHashRouter([
  { Component: Shell, children: [{ ErrorBoundary: CrashedScreen, children: screens }] },
])
