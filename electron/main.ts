import {
  app,
  BrowserWindow,
  clipboard,
  dialog,
  ipcMain,
  Menu,
  nativeTheme,
  protocol,
  screen,
  session,
  shell,
  type WebContents,
} from 'electron'
import { z } from 'zod'
import { createHandler, type Handler } from '#backend/api/handler.ts'
import type { Backend } from '#backend/backend.ts'
import { environmentOf, shippedPath } from '#backend/environment.ts'
import { describeFailure } from '#backend/failure.ts'
import { log, logPath } from '#backend/log.ts'
import { diagnostics } from '#backend/settings/diagnostics.ts'
import { startBackend } from '#backend/start-up.ts'
import { APP_VERSION } from '#shared/app-version.ts'
import type { PickOptions } from '#shared/desktop-bridge.ts'
import { APP_URL, isAppUrl, isWebUrl, SCHEME } from './desktop/addresses.ts'
import { CHANNELS } from './desktop/channels.ts'
import { launchPaths } from './desktop/launch-paths.ts'
import { menuTemplate } from './desktop/menu.ts'
import { loadWindowState, saveWindowState, SMALLEST_WINDOW } from './desktop/window-state.ts'

const environment = environmentOf()
const waitingPaths = launchPaths(process.argv, process.cwd(), app.getAppPath())
let window: BrowserWindow | undefined

const pickOptions = z.object({
  title: z.string(),
  kind: z.enum(['files', 'folder']),
  extensions: z.array(z.string()).optional(),
})

if (app.requestSingleInstanceLock()) {
  // All of this must be in place before `ready`. Awaiting `ready` at the top level would keep it from firing.
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ])
  app.enableSandbox()
  app.on('web-contents-created', (_event, contents) => confine(contents))
  app.on('second-instance', (_event, argv, folder) => openPaths(launchPaths(argv, folder, app.getAppPath())))
  app.on('open-file', (event, file) => {
    event.preventDefault()
    openPaths([file])
  })
  app.on('window-all-closed', () => app.quit())
  app.whenReady().then(start).catch(failToStart)
} else {
  app.quit()
}

async function start(): Promise<void> {
  log(environment.home, `Packwright ${APP_VERSION} started`)
  const backend = await startBackend(environment)
  const handler = createHandler(backend)
  protocol.handle(SCHEME, (request) => handler.fetch(request))
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(permission === 'clipboard-sanitized-write'),
  )
  answerThePage(CHANNELS.pick, (options) => pick(pickOptions.parse(options)))
  answerThePage(CHANNELS.showInFolder, (file) => shell.showItemInFolder(z.string().parse(file)))
  answerThePage(CHANNELS.takePaths, () => waitingPaths.splice(0))
  finishJobsBeforeQuitting(handler, backend)
  installMenu(backend)
  window = createWindow()
  await window.loadURL(APP_URL)
}

function failToStart(error: unknown): void {
  log(environment.home, 'Packwright could not start', error)
  const { message, remedy } = describeFailure(error)
  dialog.showErrorBox(
    'Packwright could not start',
    `${message}\n\n${remedy}\n\nThe log is at ${logPath(environment.home)}`,
  )
  app.exit(1)
}

function createWindow(): BrowserWindow {
  const screens = screen.getAllDisplays().map((display) => display.workArea)
  const { bounds, maximized } = loadWindowState(environment.home, screens)
  const created = new BrowserWindow({
    ...bounds,
    ...SMALLEST_WINDOW,
    title: 'Packwright',
    icon: shippedPath('resources', 'icons', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#181c1a' : '#f7f6f2',
    webPreferences: {
      preload: shippedPath('dist', 'preload', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false, // It would fetch dictionaries, and Packwright uses the network only when asked.
    },
  })
  if (maximized) created.maximize()
  created.on('close', () =>
    saveWindowState(environment.home, created.getNormalBounds(), created.isMaximized()),
  )
  created.on('closed', () => (window = undefined))
  return created
}

/** The window shows our page and nothing else. Web links open in the system's browser. */
function confine(contents: WebContents): void {
  contents.on('will-navigate', (event) => {
    if (event.url.split('#')[0] !== APP_URL) event.preventDefault()
  })
  contents.setWindowOpenHandler(({ url }) => {
    if (isWebUrl(url)) void shell.openExternal(url)
    return { action: 'deny' }
  })
}

function answerThePage(channel: string, answer: (argument: unknown) => unknown): void {
  ipcMain.handle(channel, (event, argument) => {
    if (!isAppUrl(event.senderFrame?.url)) throw new Error(`${channel} answers only Packwright's own page`)
    return answer(argument)
  })
}

async function pick({ title, kind, extensions }: PickOptions): Promise<string[]> {
  if (!window) return []
  const named = extensions && {
    name: extensions.map((extension) => `.${extension}`).join(', '),
    extensions: [...extensions],
  }
  const { filePaths } = await dialog.showOpenDialog(window, {
    title,
    // The game's folder is a hidden one on Linux.
    properties: [kind === 'folder' ? 'openDirectory' : 'openFile', 'multiSelections', 'showHiddenFiles'],
    filters: named && [named, { name: 'All files', extensions: ['*'] }],
  })
  return filePaths
}

function openPaths(paths: readonly string[]): void {
  waitingPaths.push(...paths)
  if (!window) return
  if (window.isMinimized()) window.restore()
  window.focus()
  window.webContents.send(CHANNELS.pathsWaiting)
}

function installMenu(backend: Backend): void {
  const template = menuTemplate(process.platform, {
    addPacks: () =>
      void pick({ title: 'Add packs', kind: 'files', extensions: ['zip', 'jar'] }).then(openPaths),
    goTo: (route) => void window?.webContents.executeJavaScript(`location.hash = ${JSON.stringify(route)}`),
    copyDiagnostics: () => void clipboard.writeText(diagnostics(backend)),
    showLog: () => shell.showItemInFolder(logPath(environment.home)),
  })
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}

/** An export that has begun to change a world is allowed to finish. */
function finishJobsBeforeQuitting(handler: Handler, backend: Backend): void {
  app.once('will-quit', (event) => {
    event.preventDefault()
    void handler.close().finally(() => {
      backend.db.close()
      app.exit(0)
    })
  })
}
