import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { write } from 'nbtify'
import { readLevelDat } from '#backend/worlds/level-dat.ts'
import { openZip } from '#backend/zip/read.ts'
import { readText } from '#shared/pack/files.ts'

/** Every file's hash, and every folder, by path. */
export function snapshot(folder: string): Record<string, string> {
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true }).map((entry) => {
    const file = path.join(entry.parentPath, entry.name)
    const content = entry.isFile()
      ? createHash('sha256').update(fs.readFileSync(file)).digest('hex')
      : 'no file'
    return [path.relative(folder, file).replaceAll(path.sep, '/'), content]
  })
  return Object.fromEntries(entries)
}

export function textsIn(zip: string): Record<string, string> {
  return Object.fromEntries([...openZip(zip).files].map(([name, file]) => [name, readText(file)]))
}

interface LevelData {
  DataPacks: { Enabled: string[]; Disabled: string[] }
  [tag: string]: unknown
}

export async function levelOf(folder: string): Promise<LevelData> {
  return (await readLevelDat(path.join(folder, 'level.dat'))).data.Data as LevelData
}

export async function editLevel(folder: string, edit: (data: LevelData) => void) {
  const level = await readLevelDat(path.join(folder, 'level.dat'))
  edit(level.data.Data as LevelData)
  fs.writeFileSync(path.join(folder, 'level.dat'), await write(level, { compression: 'gzip' }))
}

export function setPackLists(folder: string, Enabled: string[], Disabled: string[] = []) {
  return editLevel(folder, (data) => (data.DataPacks = { Enabled, Disabled }))
}

/** What opening and saving a world does: missing packs are dropped, new ones go on top, and time moves on. */
export async function play(folder: string) {
  const datapacks = path.join(folder, 'datapacks')
  const names = fs.existsSync(datapacks) ? fs.readdirSync(datapacks) : []
  const isPack = (name: string) =>
    name.endsWith('.zip') || fs.existsSync(path.join(datapacks, name, 'pack.mcmeta'))
  const found = names.filter(isPack).map((name) => `file/${name}`)
  fs.copyFileSync(path.join(folder, 'level.dat'), path.join(folder, 'level.dat_old'))
  await editLevel(folder, (data) => {
    const isThere = (id: string) => !id.startsWith('file/') || found.includes(id)
    const { Enabled, Disabled } = data.DataPacks
    const unlisted = found.filter((id) => !Enabled.includes(id) && !Disabled.includes(id)).sort()
    data.DataPacks = {
      Enabled: [...Enabled.filter(isThere), ...unlisted],
      Disabled: Disabled.filter(isThere),
    }
    data.Time = ((data.Time as bigint | undefined) ?? 0n) + 1000n
  })
  fs.mkdirSync(path.join(folder, 'region'), { recursive: true })
  fs.appendFileSync(path.join(folder, 'region/r.0.0.mca'), 'a house ')
}

const LOCKER = `
import fcntl, sys
file = open(sys.argv[1], 'a')
try:
    fcntl.lockf(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    print('locked', flush=True)
    sys.stdin.read()
except OSError:
    print('refused', flush=True)
`

/** Has another process ask for the same POSIX lock on session.lock that Java takes. */
export async function openInTheGame(folder: string) {
  const game = spawn('python3', ['-c', LOCKER, path.join(folder, 'session.lock')])
  const exited = once(game, 'exit')
  const [answer] = await Promise.race([once(game.stdout, 'data'), exited])
  if (!/locked|refused/.test(String(answer))) throw new Error('python3 could not try the lock')
  return {
    opened: String(answer).includes('locked'),
    async quit() {
      game.kill()
      await exited
    },
  }
}
