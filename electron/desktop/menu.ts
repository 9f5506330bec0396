import type { MenuItemConstructorOptions } from 'electron'

export interface MenuActions {
  readonly addPacks: () => void
  readonly goTo: (route: string) => void
  readonly copyDiagnostics: () => void
  readonly showLog: () => void
}

const SECTIONS = ['Worlds', 'Library', 'Discover', 'Workshop']
const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' }

export function menuTemplate(platform: NodeJS.Platform, actions: MenuActions): MenuItemConstructorOptions[] {
  const isMac = platform === 'darwin'
  const sections = SECTIONS.map((label, index) => ({
    label,
    accelerator: `CmdOrCtrl+${index + 1}`,
    click: () => actions.goTo(`/${label.toLowerCase()}`),
  }))
  return [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        { label: 'Add Packs…', accelerator: 'CmdOrCtrl+O', click: actions.addPacks },
        { label: 'Settings', accelerator: 'CmdOrCtrl+,', click: () => actions.goTo('/settings') },
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        ...sections,
        SEPARATOR,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
    {
      role: 'help',
      submenu: [
        { label: 'Copy Diagnostics', click: actions.copyDiagnostics },
        { label: 'Show Log File', click: actions.showLog },
      ],
    },
  ]
}
