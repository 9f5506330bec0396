import fs from 'node:fs'
import path from 'node:path'
import { importPaths } from '#backend/library/import-paths.ts'
import { replacePacks } from '#backend/worlds/add-packs.ts'
import { openWorldAt } from '#backend/worlds/world.ts'
import { zipBytes } from '#backend/zip/write.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { testApi, testBackend } from './backend.ts'
import { tempFolder, writeFolder } from './folders.ts'
import { filesOf, type Contents } from './packs.ts'
import { makeWorld } from './worlds.ts'

export function packContents(name: string, contents: Contents = {}): Contents {
  return { 'pack.mcmeta': { pack: { pack_format: 48, description: name } }, ...contents }
}

export const packZip = (name: string, contents?: Contents) => zipBytes(filesOf(packContents(name, contents)))

export const greeting = (namespace: string) => ({
  [`data/${namespace}/function/hello.mcfunction`]: `say ${namespace}`,
})
export const words = (namespace: string) => ({
  [`assets/${namespace}/lang/en_us.json`]: { [namespace]: 'Hello' },
})

/** Terrain that every version reads, and that no check objects to. */
export const TERRAIN = { 'data/hills/worldgen/noise/bumps.json': { firstOctave: -7, amplitudes: [1] } }

/** A library and a world that has been played, with `contents` in its folder. */
export async function exportScene({ version = '1.21.10', contents = {} as Contents } = {}) {
  const backend = testBackend()
  const folder = await makeWorld(path.join(tempFolder(), 'Home'), version)
  writeFolder(folder, { 'session.lock': '☃', 'region/r.0.0.mca': 'ten years ', ...contents })
  const { id } = await openWorldAt(backend, folder)

  /** Makes these the world's list, lowest first. */
  async function list(packs: Record<string, Contents>, worldId = id) {
    const downloads = tempFolder()
    const paths = Object.entries(packs).map(([name, files]) => {
      fs.writeFileSync(path.join(downloads, `${name}.zip`), packZip(name, files))
      return path.join(downloads, `${name}.zip`)
    })
    const { inputs } = await importPaths(backend, paths, UNWATCHED)
    const sources = inputs.map((input) => ({ type: 'library' as const, id: input.packs[0]!.card.id }))
    replacePacks(backend, worldId, sources)
  }

  const at = (name: string) => path.join(folder, name)
  return { backend, id, folder, at, list, api: testApi(backend).exports, world: { worldId: id } }
}

export type ExportScene = Awaited<ReturnType<typeof exportScene>>
