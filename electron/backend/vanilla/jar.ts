import { cachedByFile } from '#backend/file-cache.ts'
import { openZip, readZip } from '#backend/zip/read.ts'
import { memorySource } from '#backend/zip/source.ts'
import { RELEASES, type GameVersion, type PackFormat, type PackKind } from '#shared/game/versions.ts'
import { asObject, type Json } from '#shared/json/value.ts'
import { readText, tryReadJson, type PackFiles } from '#shared/pack/files.ts'
import type { Vanilla } from '#shared/pack/pack.ts'
import { Refusal } from '#shared/problem.ts'

export interface Jar extends Vanilla {
  readonly path: string
}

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

const isWhole = (value: Json | undefined): value is number => Number.isSafeInteger(value)

/** Without zod, which takes longer to load than the jar takes to open. */
function versionOf(files: PackFiles): GameVersion | undefined {
  const json = asObject(tryReadJson(files.get('version.json'))) ?? {}
  const { id, world_version: dataVersion, pack_version: formats } = json
  const [data, resource] = [formatOf('data', formats), formatOf('resource', formats)]
  if (typeof id !== 'string' || !isWhole(dataVersion) || !data || !resource) return undefined
  return (
    RELEASES.find((release) => release.dataVersion === dataVersion) ?? { id, dataVersion, data, resource }
  )
}

/** The game first wrote one number, then one for each kind, then a major and a minor for each. */
function formatOf(kind: PackKind, formats: Json | undefined): PackFormat | undefined {
  const fields = asObject(formats) ?? { [kind]: formats }
  const whole = fields[kind]
  const [major, minor] = isWhole(whole) ? [whole, 0] : [fields[`${kind}_major`], fields[`${kind}_minor`]]
  return isWhole(major) && isWhole(minor) ? [major, minor] : undefined
}
