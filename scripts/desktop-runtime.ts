import fs from 'node:fs'
import path from 'node:path'
import type { Machine } from '#backend/environment.ts'
import { runNode } from './run.ts'

/** The program in an installed `electron` package. Importing that package instead would start a download. */
export function installedElectron(packageFolder = 'node_modules/electron'): string | undefined {
  const pointer = path.join(packageFolder, 'path.txt')
  if (!fs.existsSync(pointer)) return undefined
  const program = path.resolve(packageFolder, 'dist', fs.readFileSync(pointer, 'utf8').trim())
  return fs.existsSync(program) ? program : undefined
}

/** Electron's program, downloaded if need be, or the reason why the desktop app cannot open. */
export async function desktopRuntime(
  { platform, env }: Machine,
  packageFolder = 'node_modules/electron',
): Promise<{ program: string } | { obstacle: string }> {
  if (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) return { obstacle: 'There is no display' }
  if (!installedElectron(packageFolder)) {
    if (env.PACKWRIGHT_OFFLINE === '1')
      return { obstacle: 'Electron is not installed and PACKWRIGHT_OFFLINE is set' }
    console.log('Downloading Electron, which runs the desktop window. This happens once.')
    await runNode([path.join(packageFolder, 'install.js')])
  }
  const program = installedElectron(packageFolder)
  return program ? { program } : { obstacle: 'Electron could not be downloaded' }
}
