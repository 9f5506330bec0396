import { openZip } from '#backend/zip/read.ts'
import { readText } from '#shared/pack/files.ts'
import { vanillaJarPath } from '#testing/shared-data.ts'

/** One of the game's generated reports, such as `registries`. */
export function gameReport(version: string, name: string) {
  const { files } = openZip(vanillaJarPath(version).replace(/\.jar$/, '-reports.zip'))
  return JSON.parse(readText(files.get(`reports/${name}.json`)!))
}
