import { z } from 'zod'
import { cachedByFile } from '#backend/file-cache.ts'
import { openZip, readZip } from '#backend/zip/read.ts'
import { memorySource } from '#backend/zip/source.ts'
import { RELEASES, type GameVersion } from '#shared/game/versions.ts'
import { readText, tryReadJson, type PackFiles } from '#shared/pack/files.ts'
import type { Vanilla } from '#shared/pack/pack.ts'
import { Refusal } from '#shared/problem.ts'

export interface Jar extends Vanilla {
  readonly path: string
}

const whole = z.number().int()
const formats = z.union([
  whole.transform((major) => ({ data: [major, 0], resource: [major, 0] }) as const),
  z
    .object({ data: whole, resource: whole })
    .transform(({ data, resource }) => ({ data: [data, 0], resource: [resource, 0] }) as const),
  z
    .object({ data_major: whole, data_minor: whole, resource_major: whole, resource_minor: whole })
    .transform(
      (v) =>
        ({ data: [v.data_major, v.data_minor], resource: [v.resource_major, v.resource_minor] }) as const,
    ),
])
const versionJson = z.object({ id: z.string(), world_version: whole, pack_version: formats })

/** Opens a client or server jar. The same unchanged jar gives the same object. */
export const openJar = cachedByFile(4, (path): Jar => {
  const files = gameFiles(path, openZip(path).files)
  const game = versionOf(files)
  if (game && files.keys().some((name) => name.startsWith('data/minecraft/'))) return { path, game, files }
  const remedy = 'Choose the jar of Minecraft 1.14 or later, such as .minecraft/versions/1.21.11/1.21.11.jar.'
  throw new Refusal('not-a-game-jar', `${path} is not a Minecraft client or server jar.`, remedy)
})

/** Since 1.18 a server jar is a launcher with the real jar inside. */
function gameFiles(path: string, outer: PackFiles): PackFiles {
  const list = outer.get('META-INF/versions.list')
  const bundled = list && outer.get(`META-INF/versions/${readText(list).split(/\t|\r?\n/)[2]}`)
  const files = bundled ? readZip(memorySource(path, bundled.read())).files : outer
  return new Map(files.entries().filter(([name]) => /^(data\/|assets\/|version\.json$)/.test(name)))
}

function versionOf(files: PackFiles): GameVersion | undefined {
  const { data } = versionJson.safeParse(tryReadJson(files.get('version.json')))
  if (!data) return undefined
  const known = RELEASES.find((release) => release.dataVersion === data.world_version)
  return known ?? { id: data.id, dataVersion: data.world_version, ...data.pack_version }
}
