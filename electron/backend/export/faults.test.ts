import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { build } from 'vite'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { openWorldAt } from '#backend/worlds/world.ts'
import { exportScene, greeting, packZip, TERRAIN, words, type ExportScene } from '#testing/export-scene.ts'
import { faultyDisk, systemError } from '#testing/faulty-disk.ts'
import { tempFolder } from '#testing/folders.ts'
import { levelOf, openInTheGame, play, setPackLists, snapshot, textsIn } from '#testing/played-worlds.ts'
import { makeChange, type Change } from '#testing/world-changes.ts'
import { makeWorld } from '#testing/worlds.ts'
import manifest from '../../../package.json' with { type: 'json' }
import { diskFor, REAL_DISK, type Disk } from './disk.ts'
import { exportToWorld } from './export-world.ts'
import { readPending, storedHistory } from './history.ts'
import { recoverExports } from './recover.ts'
import { backupsFolder } from './site.ts'
import { undoExport } from './undo.ts'

const ROOT = path.resolve(import.meta.dirname, '../../..')
const bundle = fs.mkdtempSync(path.join(os.tmpdir(), 'packwright-test-'))
afterAll(() => fs.rmSync(bundle, { recursive: true }))

// A process starts for every step, and from source most of its life would go on loading modules.
beforeAll(async () => {
  for (const name of ['node_modules', 'resources'])
    fs.symlinkSync(path.join(ROOT, name), path.join(bundle, name), 'junction')
  await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true, external: Object.keys(manifest.dependencies) },
    build: {
      ssr: path.join(ROOT, 'electron/testing/killed-change.ts'),
      outDir: path.join(bundle, 'code'),
      rolldownOptions: { output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' } },
    },
  })
})

/** An export that changes all three files: it makes a data pack, covers the map's textures and switches a pack off. */
async function busyWorld(extra = {}) {
  const contents = {
    'resources.zip': packZip('Map', words('map')),
    'datapacks/Alpha.zip': packZip('Alpha', greeting('alpha')),
  }
  const scene = await exportScene({ contents })
  await setPackLists(scene.folder, ['vanilla', 'file/Alpha.zip'])
  await scene.list({ Alpha: greeting('alpha'), Beta: { ...greeting('beta'), ...words('beta'), ...extra } })
  return scene
}

const SCENARIOS: Record<string, () => Promise<[ExportScene, Change]>> = {
  'an export with a full backup': async () => [await busyWorld(TERRAIN), { type: 'export' }],
  'an undo': async () => {
    const scene = await busyWorld()
    await exportToWorld(scene.backend, scene.id)
    return [scene, { type: 'undo' }]
  },
  'a restore': async () => {
    const scene = await exportScene()
    const { backupId } = await scene.api.backUp(scene.world)
    await play(scene.folder)
    return [scene, { type: 'restore', backupId }]
  },
}

const FIRST_EXPORT = async (): Promise<[ExportScene, Change]> => {
  const scene = await exportScene({ version: '26.2' })
  await scene.list({ Beta: { ...greeting('beta'), ...words('beta') } })
  return [scene, { type: 'export' }]
}

/** Makes the change once without a fault, to learn its steps and its result, and gives a way back to the start. */
async function rehearse([scene, change]: [ExportScene, Change]) {
  const { backend, id, folder } = scene
  const shelf = { home: backend.home, id }
  const saved = [folder, backupsFolder(backend.home)].map((original) => {
    const copy = tempFolder()
    if (fs.existsSync(original)) fs.cpSync(original, copy, { recursive: true })
    return { original, copy }
  })
  const reset = () => {
    for (const { original, copy } of saved) {
      fs.rmSync(original, { recursive: true, force: true })
      fs.cpSync(copy, original, { recursive: true })
    }
  }
  const state = () => ({
    files: snapshot(folder),
    entries: storedHistory(shelf).entries.length,
    pending: readPending(shelf),
  })
  const old = state()
  let steps = 0
  await makeChange(
    backend,
    id,
    change,
    faultyDisk(
      (step) => !(steps = step),
      () => systemError('EIO'),
    ),
  )
  const changed = state()
  expect(changed.files).not.toEqual(old.files)
  return {
    ...scene,
    change,
    old,
    changed,
    state,
    reset,
    steps: Array.from({ length: steps }, (_, index) => index + 1),
  }
}

async function killAt({ backend, id }: ExportScene, change: Change, step: number) {
  const { machine, home, offline } = backend
  const task = JSON.stringify({ environment: { machine, home, offline }, worldId: id, change, step })
  const child = spawn(process.execPath, [path.join(bundle, 'code/killed-change.mjs'), task], {
    stdio: 'inherit',
    env: { NODE_COMPILE_CACHE: path.join(bundle, 'cache') },
  })
  const [, signal] = await once(child, 'exit')
  expect(signal, `step ${step}`).toBe('SIGKILL')
}

describe.each([...Object.entries(SCENARIOS), ['a first export', FIRST_EXPORT] as const])(
  '%s',
  (_name, setUp) => {
    test('that fails at any one step leaves the world as it was, or succeeds whole', async () => {
      const { backend, id, change, steps, old, changed, state, reset } = await rehearse(await setUp())
      let refusals = 0
      for (const step of steps) {
        reset()
        const code = step % 2 ? 'ENOSPC' : 'EACCES'
        const disk = faultyDisk(
          (each) => each === step,
          () => systemError(code),
        )
        const failed = await makeChange(backend, id, change, disk).then(
          () => false,
          (error) => (expect(error.code).toBe(code), true),
        )
        refusals += Number(failed)
        expect(state(), `step ${step}`).toEqual(failed ? old : changed)
      }
      expect(refusals).toBeGreaterThan(steps.length / 2)
    })

    test('on a disk that stays dead from any step on is wholly old or wholly new by the next start', async () => {
      const { backend, id, change, steps, old, changed, state, reset } = await rehearse(await setUp())
      for (const step of steps) {
        reset()
        const disk = faultyDisk(
          (each) => each >= step,
          () => systemError('EIO'),
        )
        const code = await makeChange(backend, id, change, disk).then(
          () => 'done',
          (error) => error.code,
        )
        await recoverExports(backend)
        const allowed = { done: [changed], EIO: [old], 'change-interrupted': [old, changed] }[code as string]
        expect(allowed, `step ${step}`).toContainEqual(state())
      }
    })
  },
)

test.each(Object.entries(SCENARIOS))(
  '%s that is killed at any step is wholly old or wholly new by the next start',
  async (_name, setUp) => {
    const rehearsed = await rehearse(await setUp())
    const { backend, change, steps, old, changed, state, reset } = rehearsed
    const ends = new Set<boolean>()
    for (const step of steps) {
      reset()
      await killAt(rehearsed, change, step)
      const seenByTheGame = Object.entries(state().files).filter(([name]) =>
        /^(datapacks\/)?[^/]+\.(zip|dat)$/.test(name),
      )
      for (const [name, hash] of seenByTheGame)
        expect([old.files[name], changed.files[name]], `${name} at step ${step}`).toContain(hash)
      await recoverExports(backend)
      expect([old, changed], `step ${step}`).toContainEqual(state())
      ends.add(state().entries === old.entries)
    }
    expect(ends.size).toBe(2)
  },
  900_000,
)

/** Dies just before `name` would be replaced. */
function dyingBefore(name: string): Disk {
  let dead = false
  const disk = faultyDisk(
    () => dead,
    () => systemError('EIO'),
  )
  return { ...disk, rename: (from, to) => ((dead ||= path.basename(to) === name), disk.rename(from, to)) }
}

describe('recovery', () => {
  async function halfExported() {
    const scene = await busyWorld()
    const exporting = exportToWorld(scene.backend, scene.id, { disk: dyingBefore('level.dat') })
    await expect(exporting).rejects.toMatchObject({ code: 'change-interrupted' })
    return scene
  }

  test('keeps what was played on a half-changed world, and finishes the change', async () => {
    const { backend, id, folder, at } = await halfExported()
    await play(folder)
    await recoverExports(backend)
    expect(await levelOf(folder)).toMatchObject({
      Time: 1000n,
      DataPacks: { Enabled: ['vanilla', 'file/packwright.zip'], Disabled: ['file/Alpha.zip'] },
    })
    expect(textsIn(at('resources.zip'))).toHaveProperty(['assets/beta/lang/en_us.json'])

    await undoExport(backend, id)
    expect(await levelOf(folder)).toMatchObject({
      Time: 1000n,
      DataPacks: { Enabled: ['vanilla', 'file/Alpha.zip'], Disabled: [] },
    })
  })

  test('leaves an open world alone, and says that the change is waiting', async () => {
    const { backend, folder, api, world } = await halfExported()
    const before = snapshot(folder)
    const game = await openInTheGame(folder)
    await recoverExports(backend)
    await game.quit()
    expect(snapshot(folder)).toEqual(before)
    expect(await api.status(world)).toMatchObject({ interrupted: true })

    await api.finishInterrupted(world)
    expect(await api.status(world)).toMatchObject({ interrupted: false, changes: [] })
  })

  test('does not overwrite a file that someone has put there since', async () => {
    const { backend, at } = await halfExported()
    const newer = packZip('Map, second edition', words('map2'))
    fs.writeFileSync(at('resources.zip'), newer)
    await recoverExports(backend)
    expect(fs.readFileSync(at('resources.zip'))).toEqual(newer)
  })

  test('that is itself cut short at any step can be run again', async () => {
    const { backend, id, old, changed, state, reset } = await rehearse([
      await busyWorld(),
      { type: 'export' },
    ])
    for (let step = 1, reached = true; reached; step++) {
      reset()
      await exportToWorld(backend, id, { disk: dyingBefore('level.dat') }).catch(() => undefined)
      expect([old, changed]).not.toContainEqual(state())
      reached = false
      await recoverExports(
        backend,
        faultyDisk(
          (each) => (reached ||= each >= step),
          () => systemError('EIO'),
        ),
      )
      await recoverExports(backend)
      expect(state(), `step ${step}`).toEqual(changed)
    }
  })

  test('follows a world that was renamed, and spares the one that took its name', async () => {
    const { backend, folder, api } = await halfExported()
    fs.renameSync(folder, `${folder} 2`)
    const world = { worldId: (await openWorldAt(backend, `${folder} 2`)).id }
    const other = snapshot(await makeWorld(folder, '1.21.10'))
    await recoverExports(backend)
    expect(snapshot(folder)).toEqual(other)
    expect(await api.status(world)).toMatchObject({ interrupted: true })
    await api.finishInterrupted(world)
    expect(await api.status(world)).toMatchObject({ interrupted: false, changes: [] })
  })

  test('waits for a world whose drive is unplugged', async () => {
    const { backend, id, folder } = await halfExported()
    fs.renameSync(folder, `${folder} elsewhere`)
    await recoverExports(backend)
    expect(fs.existsSync(folder)).toBe(false)
    expect(readPending({ home: backend.home, id })).toBeDefined()
  })
})

test('a file that Windows holds for a moment is tried again, and elsewhere a denial is final', async () => {
  const { backend, id, folder } = await busyWorld()
  const heldTwice = (): Disk => {
    let refusals = 2
    const isHeld = (to: string) => to.endsWith('resources.zip') && refusals-- > 0
    return {
      ...REAL_DISK,
      rename: (from, to) => (isHeld(to) ? systemError('EPERM') : REAL_DISK.rename(from, to)),
    }
  }
  const before = snapshot(folder)
  await expect(exportToWorld(backend, id, { disk: diskFor('linux', heldTwice()) })).rejects.toThrow('EPERM')
  expect(snapshot(folder)).toEqual(before)
  expect(await exportToWorld(backend, id, { disk: diskFor('win32', heldTwice()) })).toMatchObject({
    changed: true,
  })
})

test('the first copy of a map’s resource pack may fail, and what a kill leaves of it is cleared away', async () => {
  const { backend, id, folder } = await busyWorld()
  const before = snapshot(folder)
  const drafts: string[] = []
  const copy: Disk['copy'] = (_from, to) => (drafts.push(to), systemError('ENOSPC'))
  await expect(exportToWorld(backend, id, { disk: { ...REAL_DISK, copy } })).rejects.toThrow('ENOSPC')
  expect(snapshot(folder)).toEqual(before)
  expect(drafts.map(path.dirname)).toEqual([path.join(backupsFolder(backend.home), 'kept')])

  const [abandoned, inUse] = [drafts[0]!, `${drafts[0]}.draft`]
  for (const draft of [abandoned, inUse]) fs.writeFileSync(draft, 'half')
  fs.utimesSync(abandoned, 0, 0)
  await exportToWorld(backend, id)
  expect([abandoned, inUse].map(fs.existsSync)).toEqual([false, true])
})

test('a file that is put in the world during an export is not overwritten', async () => {
  const { backend, id, at } = await busyWorld()
  const copy: Disk['copy'] = (from, to) => {
    if (to.endsWith('resources.zip.packwright-draft'))
      fs.writeFileSync(at('resources.zip'), 'just dropped here')
    REAL_DISK.copy(from, to)
  }
  await expect(exportToWorld(backend, id, { disk: { ...REAL_DISK, copy } })).rejects.toMatchObject({
    code: 'file-changed',
  })
  expect(fs.readFileSync(at('resources.zip'), 'utf8')).toBe('just dropped here')
  expect(fs.existsSync(at('datapacks/packwright.zip'))).toBe(false)
})
