import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** The computer Packwright runs on. It is a parameter everywhere, so that tests can stand in for any system. */
export interface Machine {
  readonly platform: NodeJS.Platform
  readonly homeFolder: string
  readonly env: Readonly<Record<string, string | undefined>>
}

/** Plain data, so that it can be handed to a worker thread. */
export interface Environment {
  readonly machine: Machine
  /** Where the library lives: the database, stored packs and backups. */
  readonly home: string
  /** No network use at all. */
  readonly offline: boolean
}

export function currentMachine(): Machine {
  return { platform: process.platform, homeFolder: os.homedir(), env: { ...process.env } }
}

export function environmentOf(machine: Machine = currentMachine()): Environment {
  const { PACKWRIGHT_HOME, PACKWRIGHT_OFFLINE } = machine.env
  const home = path.resolve(PACKWRIGHT_HOME || path.join(appDataFolder(machine), 'Packwright', 'library'))
  return { machine, home, offline: PACKWRIGHT_OFFLINE === '1' }
}

/** Where the system has programs keep their data. */
export function appDataFolder({ platform, homeFolder, env }: Machine): string {
  if (platform === 'win32') return env.APPDATA || path.join(homeFolder, 'AppData', 'Roaming')
  if (platform === 'darwin') return path.join(homeFolder, 'Library', 'Application Support')
  return env.XDG_DATA_HOME || path.join(homeFolder, '.local', 'share')
}

/** A file that ships with Packwright, found alike from the source, the build and the desktop package. */
export function shippedPath(...parts: string[]): string {
  let root = import.meta.dirname
  while (!fs.existsSync(path.join(root, 'resources', 'releases.json'))) {
    if (root === path.dirname(root)) throw new Error(`No resources folder above ${import.meta.dirname}`)
    root = path.dirname(root)
  }
  return path.join(root, ...parts)
}
