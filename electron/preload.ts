import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { DesktopBridge } from '#shared/desktop-bridge.ts'
import { CHANNELS } from './desktop/channels.ts'

const pathListeners = new Set<(paths: string[]) => void>()

async function deliverPaths(): Promise<void> {
  if (pathListeners.size === 0) return
  const paths = (await ipcRenderer.invoke(CHANNELS.takePaths)) as string[]
  if (paths.length > 0) for (const listener of pathListeners) listener(paths)
}

const bridge: DesktopBridge = {
  pick: (options) => ipcRenderer.invoke(CHANNELS.pick, options) as Promise<string[]>,
  pathOf: (file) => webUtils.getPathForFile(file),
  showInFolder: (path) => void ipcRenderer.invoke(CHANNELS.showInFolder, path),
  onOpenPaths(listener) {
    pathListeners.add(listener)
    void deliverPaths()
    return () => void pathListeners.delete(listener)
  },
}

ipcRenderer.on(CHANNELS.pathsWaiting, () => void deliverPaths())
contextBridge.exposeInMainWorld('packwright', bridge)
