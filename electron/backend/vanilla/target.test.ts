import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { openWorldAt } from '#backend/worlds/world.ts'
import { zipBytes } from '#backend/zip/write.ts'
import { release } from '#shared/game/versions.ts'
import { testApi, testBackend } from '#testing/backend.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { filesOf } from '#testing/packs.ts'
import { describeWithData } from '#testing/real-data.ts'
import { vanillaJarPath } from '#testing/shared-data.ts'
import { makeWorld, savesPath } from '#testing/worlds.ts'
import { targetForVersion, targetForWorld } from './target.ts'

function jarBytes(id: string, dataVersion: number) {
  const pack_version = { data_major: 128, data_minor: 1, resource_major: 99, resource_minor: 0 }
  return zipBytes(
    filesOf({
      'version.json': { id, world_version: dataVersion, pack_version },
      'data/minecraft/x.json': {},
    }),
  )
}

const fileOf = (bytes: Uint8Array) => path.join(writeFolder(tempFolder(), { 'game.jar': bytes }), 'game.jar')
const among = (...jars: string[]) => ({ candidates: () => jars })
const given = (chosen: string) => ({ chosen, candidates: () => [] })

describe('a version newer than the table', () => {
  const saved = { versionName: '26.9', dataVersion: 9000 }

  it('takes its numbers from the jar', () => {
    const jar = fileOf(jarBytes('26.9', 9000))
    const game = { id: '26.9', dataVersion: 9000, data: [128, 1], resource: [99, 0] }
    expect(targetForWorld(saved, among(jar))).toMatchObject({ game, problems: [] })
    expect(targetForVersion('26.9', given(jar)).game).toEqual(game)
  })

  it('without its jar is treated as the newest known, with a warning', () => {
    expect(targetForWorld(saved, among())).toMatchObject({
      game: { id: '26.9', data: release('26.3').data },
      problems: [{ code: 'version-guessed' }],
    })
    expect(() => targetForVersion('26.9', among())).toThrow('does not know Minecraft “26.9”')
  })
})

describe("finding a world's jar", () => {
  it('goes by what a jar says it is, past broken ones and other versions', async () => {
    const backend = testBackend()
    const game = writeFolder(path.join(backend.machine.homeFolder, '.minecraft'), {
      'versions/26.2/26.2.jar': 'half a download',
      'versions/26.3/26.3.jar': jarBytes('26.3', 5023),
      'versions/fabric-loader/fabric-loader.jar': jarBytes('26.2', 4903),
    })
    const world = await openWorldAt(
      backend,
      await makeWorld(savesPath(backend.machine.homeFolder, 'W'), '26.2'),
    )
    expect(world.vanilla?.path).toBe(path.join(game, 'versions/fabric-loader/fabric-loader.jar'))
  })

  it("looks inside a server's bundled jar", async () => {
    const bundle = {
      'META-INF/versions.list': 'abc\t26.2\t26.2/server-26.2.jar',
      'META-INF/versions/26.2/server-26.2.jar': jarBytes('26.2', 4903),
    }
    const server = writeFolder(tempFolder(), {
      'server.properties': '',
      'server.jar': zipBytes(filesOf(bundle)),
    })
    await makeWorld(path.join(server, 'world'), '26.2')
    const world = await openWorldAt(testBackend(), server)
    expect(world.vanilla?.files.has('data/minecraft/x.json')).toBe(true)
  })

  it('uses one chosen by hand, and refuses a zip that is no game', async () => {
    const backend = testBackend()
    const { settings } = testApi(backend)
    const jar = fileOf(jarBytes('26.2', 4903))
    await expect(settings.addJar({ path: fileOf(zipBytes(filesOf({ 'a.txt': '' }))) })).rejects.toThrow(
      'not a Minecraft client or server jar',
    )
    expect(await settings.addJar({ path: jar })).toEqual({ version: '26.2' })
    expect((await openWorldAt(backend, await makeWorld(tempFolder(), '26.2'))).vanilla?.path).toBe(jar)
  })

  it('refuses a world from before data packs', () => {
    expect(() => targetForWorld({ versionName: '1.12.2', dataVersion: 1343 }, among())).toThrow(
      'need 1.13 or later',
    )
  })
})

describeWithData("the game's own jars", () => {
  it('serve their version and its neighbours of the same format, and no other', () => {
    expect(targetForVersion('1.20.4', given(vanillaJarPath('1.20.4'))).vanilla?.game.id).toBe('1.20.4')
    expect(targetForVersion('1.21', given(vanillaJarPath('1.21.1'))).game.id).toBe('1.21')
    expect(() => targetForVersion('1.21.11', given(vanillaJarPath('26.2')))).toThrow('is Minecraft 26.2')
  })
})
