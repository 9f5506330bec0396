// Runs a built main.js on plain Node, with this file as its `electron` module. It keeps the rules of Electron that
// are easy to break, serves the registered protocol handler on loopback, and takes orders at /stand-in/.
import assert from 'node:assert/strict'
import { EventEmitter } from 'node:events'
import fs from 'node:fs'
import { registerHooks } from 'node:module'
import { pathToFileURL } from 'node:url'
import { serve } from '@hono/node-server'

const [, mainFile] = process.argv.splice(1, 2)
const ready = Promise.withResolvers<void>()
let isReady = false
const beforeReady = (api: string) => assert(!isReady, `${api} must be called before the app is ready`)
const afterReady = (api: string) => assert(isReady, `${api} cannot be used before the app is ready`)

const seen = { schemes: [], window: undefined, menu: [], opened: [], shown: [], sent: [] }
const channels = new Map()
let handleRequest: (request: Request) => Promise<Response>
let askPermission
let nextPick: string[] = []
let window: BrowserWindow

export const app = Object.assign(new EventEmitter(), {
  requestSingleInstanceLock: () => true,
  getAppPath: () => '/',
  enableSandbox: () => beforeReady('enableSandbox'),
  whenReady: () => ready.promise,
  exit: (status: number) => process.exit(status),
  quit() {
    let held = false
    app.emit('will-quit', { preventDefault: () => (held = true) })
    if (!held) process.exit(0)
  },
})

export const protocol = {
  registerSchemesAsPrivileged(schemes) {
    beforeReady('registerSchemesAsPrivileged')
    seen.schemes = schemes
  },
  handle(scheme, handler) {
    afterReady('protocol.handle')
    assert(seen.schemes.some((registered) => registered.scheme === scheme))
    handleRequest = handler
  },
}

export class BrowserWindow extends EventEmitter {
  webContents = Object.assign(new EventEmitter(), {
    onOpen: undefined,
    setWindowOpenHandler: (handler) => (this.webContents.onOpen = handler),
    send: (channel) => seen.sent.push(channel),
  })

  constructor(options) {
    super()
    afterReady('BrowserWindow')
    assert(fs.existsSync(options.icon) && fs.existsSync(options.webPreferences.preload))
    seen.window = options
    app.emit('web-contents-created', {}, this.webContents)
  }

  isMinimized = () => false
  isMaximized = () => false
  focus = () => undefined
  getNormalBounds = () => ({ x: 20, y: 30, width: 1111, height: 700 })

  async loadURL(url: string) {
    assert.equal((await handleRequest(new Request(url))).status, 200)
    listen(this, url)
  }
}

export const screen = {
  getAllDisplays: () => (afterReady('screen'), [{ workArea: { x: 0, y: 0, width: 1920, height: 1080 } }]),
}
export const session = {
  defaultSession: { setPermissionRequestHandler: (handler) => (askPermission = handler) },
}
export const ipcMain = { handle: (channel, handler) => channels.set(channel, handler) }
export const Menu = {
  buildFromTemplate: (template) => template,
  setApplicationMenu: (menu) => (seen.menu = menu),
}
export const shell = {
  openExternal: (url) => seen.opened.push(url),
  showItemInFolder: (file) => seen.shown.push(file),
}
export const dialog = { showOpenDialog: async () => ({ filePaths: nextPick }), showErrorBox: console.error }
export const nativeTheme = { shouldUseDarkColors: false }
export const clipboard = {}

const orders = {
  seen: () => seen,
  willPick: (paths) => (nextPick = paths),
  invoke: (from, channel, argument) => channels.get(channel)({ senderFrame: { url: from } }, argument),
  startAgain: (...argv) => app.emit('second-instance', {}, ['packwright', '--a-switch', ...argv], '/'),
  openWindow: (url) => window.webContents.onOpen({ url }).action,
  mayUse: (permission) => new Promise((resolve) => askPermission({}, permission, resolve)),
  mayNavigate(url) {
    let allowed = true
    window.webContents.emit('will-navigate', { url, preventDefault: () => (allowed = false) })
    return allowed
  },
  close() {
    for (const event of ['close', 'closed']) window.emit(event)
    setTimeout(() => app.emit('window-all-closed'), 50)
  },
}

function listen(opened: BrowserWindow, appUrl: string) {
  window = opened
  async function fetch(request: Request) {
    const { pathname, search } = new URL(request.url)
    const order = orders[pathname.replace('/stand-in/', '')]
    if (order) return Response.json({ value: await order(...(await request.json())) })
    return handleRequest(new Request(new URL(pathname + search, appUrl), request))
  }
  serve({ fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false }, ({ port }) =>
    console.log(port),
  )
}

registerHooks({
  resolve: (specifier, context, next) =>
    specifier === 'electron' ? { url: import.meta.url, shortCircuit: true } : next(specifier, context),
})
// As in Electron, the app becomes ready only once its main module has finished loading.
void import(pathToFileURL(mainFile).href).then(() => {
  isReady = true
  ready.resolve()
})
