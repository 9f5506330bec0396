import { createRequire } from 'node:module'
import path from 'node:path'
import type BetterSqlite from 'better-sqlite3'
import { appDataFolder, type Machine } from '#backend/environment.ts'
import { isFile, isFolder, readIfPresent, subfoldersOf } from '#backend/file-system.ts'
import { parseJson } from '#shared/json/parse.ts'
import { asArray, asObject, asString, type JsonObject } from '#shared/json/value.ts'
import { decodeText } from '#shared/pack/decode-text.ts'

export interface GameFolder {
  /** Holds `saves`. */
  readonly folder: string
  readonly instance?: string
}

export interface Launcher {
  readonly name: string
  /** Everywhere it may be installed. Most of these will not exist. */
  roots(machine: Machine): string[]
  gameFolders(root: string, machine: Machine): GameFolder[]
  /** Below the root: the folder with one folder of client jars a version. */
  readonly jarFolder?: string
}

const inHome = (machine: Machine, relative: string): string => path.join(machine.homeFolder, relative)
const inData = (machine: Machine, relative: string): string => path.join(appDataFolder(machine), relative)
const flatpak = (machine: Machine, relative: string): string => inHome(machine, `.var/app/${relative}`)
const present = (...values: (string | undefined)[]): string[] =>
  values.filter((value): value is string => !!value)

function textOf(file: string): string {
  return decodeText(readIfPresent(file) ?? new Uint8Array()).text.trim()
}

function jsonOf(file: string): JsonObject {
  const parsed = parseJson(textOf(file))
  return (parsed.ok && asObject(parsed.value)) || {}
}

/** `inner` lists where an instance may keep its game folder; the first that exists counts. */
function instancesIn(folder: string, inner = ['.']): GameFolder[] {
  return subfoldersOf(folder).flatMap((instance) => {
    const game = inner.map((name) => path.join(instance, name)).find(isFolder)
    return game ? [{ folder: game, instance: path.basename(instance) }] : []
  })
}

function officialRoots(machine: Machine): string[] {
  if (machine.platform === 'win32') return [inData(machine, '.minecraft')]
  if (machine.platform === 'darwin') return [inData(machine, 'minecraft')]
  return [
    inHome(machine, '.minecraft'),
    flatpak(machine, 'com.mojang.Minecraft/.minecraft'),
    flatpak(machine, 'com.mojang.Minecraft/data/minecraft'),
    inHome(machine, 'snap/mc-installer/current/.minecraft'),
  ]
}

function officialGameFolders(root: string): GameFolder[] {
  const profiles = ['launcher_profiles.json', 'launcher_profiles_microsoft_store.json'].flatMap((name) =>
    Object.values(asObject(jsonOf(path.join(root, name)).profiles) ?? {}).map((profile) => asObject(profile)),
  )
  const custom = profiles.flatMap((profile) =>
    present(asString(profile?.gameDir)).map((folder) => ({
      folder: path.resolve(root, folder),
      instance: asString(profile?.name) || undefined,
    })),
  )
  return [{ folder: root }, ...custom]
}

/** Prism and MultiMC keep their settings in a Qt INI file, which quotes and escapes some values. */
function multiMcGameFolders(root: string, settingsFile: string): GameFolder[] {
  const setting = /^InstanceDir\s*=\s*"?(.*?)"?\s*$/m.exec(textOf(path.join(root, settingsFile)))?.[1]
  return instancesIn(path.resolve(root, setting?.replaceAll('\\\\', '\\') || 'instances'), [
    'minecraft',
    '.minecraft',
  ])
}

function modrinthCustomFolder(root: string): string | undefined {
  const file = path.join(root, 'app.db')
  if (!isFile(file)) return undefined
  // Loaded only now, because a merge on the command line has no other use for it.
  const Sqlite = createRequire(import.meta.url)('better-sqlite3') as typeof BetterSqlite
  try {
    const db = new Sqlite(file, { readonly: true, timeout: 200 })
    try {
      return db.prepare<[], string | null>('SELECT custom_dir FROM settings').pluck().get() ?? undefined
    } finally {
      db.close()
    }
  } catch {
    return undefined // Locked, or a layout we do not know. The user can still add the folder by hand.
  }
}

function xmclSettings({ platform, env, homeFolder }: Machine, name: string): string {
  const linuxConfig = env.XDG_CONFIG_HOME || path.join(homeFolder, '.config')
  return path.join(
    platform === 'linux' ? linuxConfig : appDataFolder({ platform, env, homeFolder }),
    'xmcl',
    name,
  )
}

function xmclGameFolders(root: string, machine: Machine): GameFolder[] {
  const listed = asArray(jsonOf(xmclSettings(machine, 'instances.json')).instances) ?? []
  const elsewhere = present(...listed.map(asString)).map((folder) => path.resolve(root, 'instances', folder))
  return [
    ...instancesIn(path.join(root, 'instances')),
    ...elsewhere.map((folder) => ({ folder, instance: path.basename(folder) })),
  ]
}

const LAUNCHERS: readonly Launcher[] = [
  {
    name: 'Minecraft Launcher',
    roots: officialRoots,
    gameFolders: officialGameFolders,
    jarFolder: 'versions',
  },
  {
    name: 'Prism Launcher',
    roots: (machine) =>
      present(
        machine.env.PRISMLAUNCHER_DATA_DIR,
        inData(machine, 'PrismLauncher'),
        flatpak(machine, 'org.prismlauncher.PrismLauncher/data/PrismLauncher'),
      ),
    gameFolders: (root) => multiMcGameFolders(root, 'prismlauncher.cfg'),
    jarFolder: 'libraries/com/mojang/minecraft',
  },
  {
    name: 'MultiMC',
    roots: (machine) => [
      inData(machine, 'multimc'),
      ...['MultiMC', 'Desktop/MultiMC', 'Downloads/MultiMC'].map((folder) => inHome(machine, folder)),
      inHome(machine, 'Applications/MultiMC.app/Data'),
      ...(machine.platform === 'darwin' ? ['/Applications/MultiMC.app/Data'] : []),
    ],
    gameFolders: (root) => multiMcGameFolders(root, 'multimc.cfg'),
    jarFolder: 'libraries/com/mojang/minecraft',
  },
  {
    name: 'Modrinth App',
    roots: (machine) =>
      present(
        machine.env.THESEUS_CONFIG_DIR,
        inData(machine, 'ModrinthApp'),
        inData(machine, 'com.modrinth.theseus'),
        flatpak(machine, 'com.modrinth.ModrinthApp/data/ModrinthApp'),
      ).flatMap((root) => present(root, modrinthCustomFolder(root))),
    gameFolders: (root) => instancesIn(path.join(root, 'profiles')),
    jarFolder: 'meta/versions',
  },
  {
    name: 'CurseForge',
    roots: (machine) => [
      inHome(machine, 'curseforge/minecraft'),
      inHome(machine, 'Documents/curseforge/minecraft'),
    ],
    gameFolders: (root) => instancesIn(path.join(root, 'Instances')),
    jarFolder: 'Install/versions',
  },
  {
    name: 'ATLauncher',
    roots: (machine) => [
      inData(machine, machine.platform === 'linux' ? 'atlauncher' : 'ATLauncher'),
      flatpak(machine, 'com.atlauncher.ATLauncher/data'),
      ...(machine.platform === 'darwin' ? ['/Applications/ATLauncher.app/Contents/Java'] : []),
    ],
    gameFolders: (root) => instancesIn(path.join(root, 'instances')),
    jarFolder: 'libraries/net/minecraft/client',
  },
  {
    name: 'GDLauncher',
    roots: (machine) =>
      present(
        textOf(inData(machine, 'gdlauncher_carbon/runtime_path_override')),
        inData(machine, 'gdlauncher_carbon/data'),
      ),
    gameFolders: (root) => instancesIn(path.join(root, 'instances'), ['instance']),
    jarFolder: 'libraries/net/minecraft/client',
  },
  {
    name: 'GDLauncher',
    roots: (machine) => [inData(machine, 'gdlauncher_next')],
    gameFolders: (root) => instancesIn(path.join(root, 'instances')),
  },
  {
    name: 'XMCL',
    roots: (machine) => present(textOf(xmclSettings(machine, 'root')), inHome(machine, '.minecraftx')),
    gameFolders: xmclGameFolders,
    jarFolder: 'versions',
  },
]

export interface Installation {
  readonly launcher: Launcher
  readonly root: string
}

export function installations(machine: Machine): Installation[] {
  return LAUNCHERS.flatMap((launcher) =>
    launcher
      .roots(machine)
      .filter(isFolder)
      .map((root) => ({ launcher, root })),
  )
}

/** A folder that the user points at may be any launcher's, moved or portable, so every layout is tried on it. */
export function asAnyLauncher(root: string): Installation[] {
  return LAUNCHERS.map((launcher) => ({ launcher, root }))
}
