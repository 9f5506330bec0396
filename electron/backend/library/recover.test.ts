import fs from 'node:fs'
import path from 'node:path'
import Sqlite from 'better-sqlite3'
import fc from 'fast-check'
import { expect, it, onTestFinished } from 'vitest'
import { openBackend, type Backend } from '#backend/backend.ts'
import { saveOrigin } from '#backend/catalogues/origins.ts'
import { databasePath } from '#backend/database/open.ts'
import { environmentOf } from '#backend/environment.ts'
import { log } from '#backend/log.ts'
import { startBackend } from '#backend/start-up.ts'
import { addPacks } from '#backend/worlds/add-packs.ts'
import { listedPacks } from '#backend/worlds/pack-list.ts'
import { rememberWorld } from '#backend/worlds/world.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { download } from '#testing/archives.ts'
import { testApi, testMachine } from '#testing/backend.ts'
import { importPaths } from './import-paths.ts'
import { renamePack } from './organise.ts'
import { libraryProvider } from './provider.ts'
import { lastRecovery } from './recovery-note.ts'
import { removePack } from './removal.ts'
import { removedFolder, storedPath } from './store.ts'

const PAGE = 4096
const FOLDERS = 400
const META = { 'pack.mcmeta': { id: 'sky', pack: { pack_format: 48, description: 'Sky' } } }
const folderCount = ({ db }: Backend) =>
  db.prepare<[], number>('SELECT count(*) FROM added_folders').pluck().get()!

/** A closed library with a renamed pair, a world that lists it, and a table that fills many pages. */
async function closedLibrary(folderLength = 200) {
  const environment = environmentOf(testMachine())
  const backend = openBackend(environment)
  const halves = [
    await download('sky.zip', { ...META, 'data/sky/function/a.mcfunction': 'say a' }),
    await download('sky.zip', { ...META, 'assets/sky/lang/en_us.json': {} }),
  ]
  const { id } = (await importPaths(backend, halves, UNWATCHED)).inputs[0]!.packs[0]!.card
  renamePack(backend, id, 'Heaven')
  const worldId = rememberWorld(backend, { folder: '/saves/Home', launcher: '' }, undefined)
  addPacks(backend, worldId, [{ type: 'library', id }])
  const insert = backend.db.prepare('INSERT INTO added_folders VALUES (?)')
  backend.db.transaction(() => {
    for (let row = 0; row < FOLDERS; row++) insert.run(`/folder-${row}-`.padEnd(folderLength, 'x'))
  })()
  const cards = libraryProvider.cards(backend)
  const pagesOf = (table: string) =>
    backend.db
      .prepare<[string], number>(`SELECT pageno FROM dbstat WHERE name = ? AND pagetype = 'leaf'`)
      .pluck()
      .all(table)
  const pages = { packs: pagesOf('packs'), folders: pagesOf('added_folders') }
  backend.db.close()

  const file = databasePath(environment.home)
  const ruin = (page: number) =>
    fs.writeFileSync(file, fs.readFileSync(file).fill(0xa5, (page - 1) * PAGE, page * PAGE))
  async function start() {
    const started = await startBackend(environment)
    onTestFinished(() => void started.db.close())
    return started
  }
  return { environment, file, id, worldId, cards, pages, ruin, start }
}

it('leaves a healthy library alone', async () => {
  const { start, cards } = await closedLibrary()
  const backend = await start()
  expect([libraryProvider.cards(backend), lastRecovery(backend)]).toEqual([cards, undefined])
})

it('rebuilds the packs from the store when nothing of the database is left, and says so once', async () => {
  const { start, file, cards } = await closedLibrary()
  fs.writeFileSync(file, 'not a database, but long enough to be looked at'.repeat(200))
  const backend = await start()
  expect(libraryProvider.cards(backend)).toEqual(cards)
  const { library } = testApi(backend)
  const note = await library.recovery()
  expect(note!.message).toMatch(/damaged.*1 pack\..*may be missing.*pack lists/)
  expect(fs.readFileSync(note!.setAside!, 'utf8')).toMatch(/^not a database/)
  await library.dismissRecovery()
  expect(await library.recovery()).toBeNull()
})

it('rebuilds a deleted database, even for a pack whose sidecar is gone too', async () => {
  const { start, file, id, environment } = await closedLibrary()
  fs.rmSync(file)
  fs.rmSync(storedPath(environment, id, 'json'))
  const backend = await start()
  expect(libraryProvider.cards(backend)).toMatchObject([{ id, name: 'Heaven', kinds: ['data', 'resource'] }])
  expect(lastRecovery(backend)!.message).toContain('missing')
})

it.each(['the first page', 'the packs table'])('loses nothing when %s is ruined', async (part) => {
  const { start, ruin, pages, cards, worldId, id } = await closedLibrary()
  ruin(part === 'the first page' ? 1 : pages.packs[0]!)
  const backend = await start()
  expect([libraryProvider.cards(backend), folderCount(backend)]).toEqual([cards, FOLDERS])
  expect(listedPacks(backend, worldId)).toMatchObject([{ source: { id } }])
  expect(lastRecovery(backend)!.message).toContain('Everything else was recovered')
})

it('saves the rows before, between and after ruined pages', async () => {
  const { start, ruin, pages, file } = await closedLibrary()
  const ruined = [pages.folders[3]!, pages.folders[9]!]
  const rowsOn = (page: number) => fs.readFileSync(file).readUInt16BE((page - 1) * PAGE + 3)
  const lost = ruined.reduce((sum, page) => sum + rowsOn(page), 0)
  ruined.forEach(ruin)
  const backend = await start()
  expect(folderCount(backend)).toBe(FOLDERS - lost)
  expect(lastRecovery(backend)!.message).toContain('may be missing: settings')
})

it('says so when it no longer knows which catalogue a pack came from', async () => {
  const { start, ruin, environment, id } = await closedLibrary()
  const backend = openBackend(environment)
  const release = { project: 'smithed:sky', releaseId: '1', version: '1', channel: 'release' } as const
  saveOrigin(backend, id, { ...release, isMain: true })
  const page = backend.db
    .prepare<[], number>(`SELECT pageno FROM dbstat WHERE name = 'pack_origins'`)
    .pluck()
    .get()!
  backend.db.close()
  ruin(page)
  expect(lastRecovery(await start())!.message).toContain('may be missing: where your downloads came from.')
})

it('counts settings, and not the history of exports, among what a deleted database takes with it', async () => {
  const { start, file } = await closedLibrary()
  fs.rmSync(file)
  const { message } = lastRecovery(await start())!
  expect(message).toContain('settings')
  expect(message).not.toContain('history')
})

it('saves both ends of a table that has no row numbers', async () => {
  const { start, ruin, environment } = await closedLibrary()
  const { db } = openBackend(environment)
  db.exec(`INSERT INTO written_packs SELECT path FROM added_folders`)
  const { pageno, ncell } = db
    .prepare<[], { pageno: number; ncell: number }>(
      `SELECT * FROM dbstat WHERE name = 'written_packs' AND pagetype = 'leaf'`,
    )
    .all()[5]!
  db.close()
  ruin(pageno)
  expect((await start()).db.prepare('SELECT count(*) FROM written_packs').pluck().get()).toBe(FOLDERS - ncell)
})

it('saves what is left of a database that is cut short', async () => {
  const { start, file, pages, worldId } = await closedLibrary()
  fs.truncateSync(file, pages.folders.at(-5)! * PAGE + 100)
  const backend = await start()
  expect(folderCount(backend)).toBeGreaterThan(FOLDERS / 2)
  expect(listedPacks(backend, worldId)).toHaveLength(1)
})

it('starts with its packs whichever stretch of the database is overwritten', async () => {
  const { environment, file, cards } = await closedLibrary(20)
  const sound = fs.readFileSync(file)
  const property = fc.asyncProperty(
    fc.nat(sound.length / 512 - 1),
    fc.constantFrom(0, 0x20, 0xff),
    async (sector, byte) => {
      fs.writeFileSync(file, Buffer.from(sound).fill(byte, sector * 512, (sector + 1) * 512))
      const backend = await startBackend(environment)
      try {
        expect(libraryProvider.cards(backend)).toEqual(cards)
      } finally {
        backend.db.close()
      }
    },
  )
  await fc.assert(property, { numRuns: 60 })
}, 30_000)

it('reads a large database through only once a day, or after a failure', async () => {
  const { environment, ruin, pages } = await closedLibrary(12_000)
  const restart = async () => void (await startBackend(environment)).db.close()
  await restart()
  ruin(pages.folders[3]!)
  await restart()
  expect(lastRecovery(environment)).toBeUndefined()
  log(environment.home, 'A query failed')
  await restart()
  expect(lastRecovery(environment)).toBeDefined()
})

it.each(['sound', 'damaged'])('refuses a %s database from a newer release, untouched', async (state) => {
  const { start, file, ruin, pages, environment } = await closedLibrary()
  const db = new Sqlite(file)
  db.pragma('user_version = 999')
  db.close()
  if (state === 'damaged') ruin(pages.packs[0]!)
  const before = fs.readFileSync(file)
  await expect(start()).rejects.toMatchObject({ code: 'library-newer' })
  expect(fs.readFileSync(file).equals(before)).toBe(true)
  expect(fs.existsSync(path.join(environment.home, 'damaged'))).toBe(false)
})

it('deletes a removed pack’s files after a week, and not before', async () => {
  const { start, id, environment } = await closedLibrary()
  const folder = path.join(removedFolder(environment), removePack(await start(), id))
  expect([libraryProvider.cards(await start()), fs.existsSync(folder)]).toEqual([[], true])
  const eightDaysAgo = new Date(Date.now() - 8 * 86_400_000)
  fs.utimesSync(folder, eightDaysAgo, eightDaysAgo)
  await start()
  expect(fs.existsSync(folder)).toBe(false)
})
