import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { exportScene, greeting, TERRAIN, words } from '#testing/export-scene.ts'
import { openInTheGame, snapshot } from '#testing/played-worlds.ts'
import { REAL_DISK } from './disk.ts'
import { exportToWorld } from './export-world.ts'
import { isWorldOpen, lockWorld } from './session-lock.ts'

const ALPHA = { ...greeting('alpha'), ...words('alpha') }

describe('the session lock', () => {
  test('of a running game refuses an export and an undo, until the game quits', async () => {
    const scene = await exportScene()
    await scene.list({ Alpha: ALPHA })
    const before = snapshot(scene.folder)
    const game = await openInTheGame(scene.folder)
    expect(await scene.api.isOpen(scene.world)).toBe(true)
    await expect(exportToWorld(scene.backend, scene.id)).rejects.toMatchObject({ code: 'world-open' })
    await expect(scene.api.undo(scene.world)).rejects.toThrow('is open in Minecraft')
    expect(snapshot(scene.folder)).toEqual(before)

    await game.quit()
    expect(await scene.api.isOpen(scene.world)).toBe(false)
    expect(await exportToWorld(scene.backend, scene.id)).toMatchObject({ changed: true })
  })

  test('keeps the game out, even after this process has opened and closed the file again', async () => {
    const { folder, at } = await exportScene()
    const release = await lockWorld(folder)
    fs.readFileSync(at('session.lock'))
    expect(isWorldOpen(folder)).toBe(true)
    expect(await openInTheGame(folder)).toMatchObject({ opened: false })
    await expect(lockWorld(folder)).rejects.toMatchObject({ code: 'world-open' })

    release()
    const game = await openInTheGame(folder)
    await game.quit()
    expect(game.opened).toBe(true)
  })

  test('is held whenever an export renames a file', async () => {
    const scene = await exportScene()
    await scene.list({ Alpha: { ...ALPHA, ...TERRAIN } })
    const seen = new Set<boolean>()
    const rename = (from: string, to: string) => (
      seen.add(isWorldOpen(scene.folder)),
      REAL_DISK.rename(from, to)
    )
    await exportToWorld(scene.backend, scene.id, { disk: { ...REAL_DISK, rename } })
    expect([...seen]).toEqual([true])
  })
})
