import fs from 'node:fs'
import path from 'node:path'
import Sqlite from 'better-sqlite3'
import { describe, expect, it } from 'vitest'
import { launcherJars } from '#backend/vanilla/jar-search.ts'
import { testMachine } from '#testing/backend.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { discoverWorlds, worldsAt } from './discover.ts'

const DATA = { win32: 'AppData/Roaming', darwin: 'Library/Application Support', linux: '.local/share' }
const SYSTEMS = ['win32', 'darwin', 'linux'] as const
const world = (folder: string) => ({ [`${folder}/level.dat`]: '' })

const OFFICIAL = { label: 'Minecraft Launcher', game: '.', jar: 'versions/26.2/26.2.jar' }
const PRISM = {
  label: 'Prism Launcher · Sky',
  game: 'instances/Sky/minecraft',
  jar: 'libraries/com/mojang/minecraft/26.2/minecraft-26.2-client.jar',
}
const MULTIMC = { ...PRISM, label: 'MultiMC · Sky', game: 'instances/Sky/.minecraft' }
const MODRINTH = {
  label: 'Modrinth App · Sky',
  game: 'profiles/Sky',
  jar: 'meta/versions/26.2-0.19.1/26.2-0.19.1.jar',
}
const CURSEFORGE = { label: 'CurseForge · Sky', game: 'Instances/Sky', jar: 'Install/versions/26.2/26.2.jar' }
const ATLAUNCHER = {
  label: 'ATLauncher · Sky',
  game: 'instances/Sky',
  jar: 'libraries/net/minecraft/client/26.2/client-26.2.jar',
}
const GDLAUNCHER = {
  label: 'GDLauncher · Sky',
  game: 'instances/Sky/instance',
  jar: 'libraries/net/minecraft/client/26.2/26.2.jar',
}
const XMCL = { label: 'XMCL · Sky', game: 'instances/Sky', jar: 'versions/26.2/26.2.jar' }

const INSTALLS = [
  ['win32', 'AppData/Roaming/.minecraft', OFFICIAL],
  ['darwin', 'Library/Application Support/minecraft', OFFICIAL],
  ['linux', '.minecraft', OFFICIAL],
  ['linux', '.var/app/com.mojang.Minecraft/.minecraft', OFFICIAL],
  ['linux', 'snap/mc-installer/current/.minecraft', OFFICIAL],
  ['linux', '.var/app/org.prismlauncher.PrismLauncher/data/PrismLauncher', PRISM],
  ['linux', '.var/app/com.modrinth.ModrinthApp/data/ModrinthApp', MODRINTH],
  ['linux', '.local/share/multimc', MULTIMC],
  ['win32', 'Desktop/MultiMC', MULTIMC],
  ['darwin', 'Applications/MultiMC.app/Data', MULTIMC],
  ['win32', 'curseforge/minecraft', CURSEFORGE],
  ['darwin', 'Documents/curseforge/minecraft', CURSEFORGE],
  ['win32', 'AppData/Roaming/ATLauncher', ATLAUNCHER],
  ['linux', '.local/share/atlauncher', ATLAUNCHER],
  ...SYSTEMS.flatMap((system) => [
    [system, `${DATA[system]}/PrismLauncher`, PRISM],
    [system, `${DATA[system]}/ModrinthApp`, MODRINTH],
    [system, `${DATA[system]}/com.modrinth.theseus`, MODRINTH],
    [system, `${DATA[system]}/gdlauncher_carbon/data`, GDLAUNCHER],
    [system, '.minecraftx', XMCL],
  ]),
]

describe('launchers', () => {
  it.each(INSTALLS)(
    'on %s, the world and the jar in %s are found',
    (platform, relative, { label, game, jar }) => {
      const machine = testMachine({ platform })
      const root = writeFolder(path.join(machine.homeFolder, relative), {
        ...world(`${game}/saves/Wörld 🌍`),
        [jar]: '',
      })
      expect(discoverWorlds(machine, [])).toEqual([
        { folder: path.join(root, game, 'saves/Wörld 🌍'), launcher: label },
      ])
      expect(launcherJars(machine)).toEqual([path.join(root, jar)])
    },
  )

  it.each([
    ['win32', 'APPDATA', '.minecraft', OFFICIAL],
    ['linux', 'XDG_DATA_HOME', 'PrismLauncher', PRISM],
    ['linux', 'THESEUS_CONFIG_DIR', '.', MODRINTH],
  ])('on %s, %s is followed', (platform, variable, root, { label, game }) => {
    const moved = writeFolder(tempFolder(), world(`${root}/${game}/saves/W`))
    expect(discoverWorlds(testMachine({ platform, env: { [variable]: moved } }), [])).toMatchObject([
      { launcher: label },
    ])
  })

  it.each([
    [
      '.minecraft/launcher_profiles.json',
      (to) => `\uFEFF${JSON.stringify({ profiles: { a: { name: 'Sky', gameDir: to }, b: 7 } })}`,
      '.',
    ],
    [
      '.local/share/PrismLauncher/prismlauncher.cfg',
      (to) => `[General]\r\nInstanceDir=${to}\r\n`,
      'Sky/minecraft',
    ],
    ['.local/share/gdlauncher_carbon/runtime_path_override', (to) => `${to}\n`, 'instances/Sky/instance'],
    ['.config/xmcl/root', (to) => to, 'instances/Sky'],
  ])('a folder moved in %s is found', (setting, content, game) => {
    const machine = testMachine()
    const moved = writeFolder(tempFolder(), world(`${game}/saves/W`))
    writeFolder(machine.homeFolder, { [setting]: content(moved) })
    expect(discoverWorlds(machine, [])).toEqual([
      { folder: path.join(moved, game, 'saves/W'), launcher: expect.stringContaining('Sky') },
    ])
  })

  it("a folder moved in the Modrinth App's database is found", () => {
    const machine = testMachine()
    const moved = writeFolder(tempFolder(), world('profiles/Sky/saves/W'))
    const db = new Sqlite(
      path.join(writeFolder(path.join(machine.homeFolder, '.local/share/ModrinthApp'), {}), 'app.db'),
    )
    db.exec('CREATE TABLE settings (custom_dir TEXT)').prepare('INSERT INTO settings VALUES (?)').run(moved)
    db.close()
    expect(discoverWorlds(machine, [])).toMatchObject([{ launcher: 'Modrinth App · Sky' }])
  })

  it('damaged settings hide no world, and a linked folder doubles none', () => {
    const machine = testMachine()
    const flatpak = writeFolder(path.join(machine.homeFolder, '.var/app/com.mojang.Minecraft'), {
      ...world('.minecraft/saves/W'),
      '.minecraft/launcher_profiles.json': '{"profiles":',
      'data/.keep': '',
    })
    writeFolder(machine.homeFolder, { '.local/share/ModrinthApp/app.db': 'not a database' })
    fs.symlinkSync('../.minecraft', path.join(flatpak, 'data/minecraft'))
    expect(discoverWorlds(machine, [])).toHaveLength(1)
  })
})

describe('a folder added by hand', () => {
  it.each(['.', 'W', 'saves/W', '.minecraft/saves/W', 'instances/Sky/.minecraft/saves/W'])(
    'gives the world at %s',
    (inside) => {
      const folder = writeFolder(tempFolder(), world(inside))
      expect(worldsAt(folder, testMachine())).toEqual([
        { folder: path.join(folder, inside), launcher: 'Added folder' },
      ])
    },
  )

  it.each([
    ['motd=hi\n', 'world'],
    ['#Minecraft server properties\r\nlevel-name=My W\\u00F6rld\r\n', 'My Wörld'],
    ['\uFEFFlevel-name = Wörld', 'Wörld'],
  ])('gives a server the world that %j names', (properties, name) => {
    const server = writeFolder(tempFolder(), {
      'server.properties': properties,
      ...world(name),
      ...world('old-world'),
    })
    const place = { folder: path.join(server, name), launcher: 'Server', serverFolder: server }
    expect(worldsAt(server, testMachine())).toEqual([place])
    expect(worldsAt(place.folder, testMachine())).toEqual([place])
  })
})
