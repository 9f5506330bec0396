import { remembered } from '#shared/caching.ts'
import { freeName } from '#shared/free-name.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import type { Layer } from './layers.ts'
import type { PlannedFile } from './plan-types.ts'

const LICENCE = /^(?:licen[cs]es?\/|[^/]*(?:licen[cs]e|copying|copyright|notice|credits|attribution)[^/]*$)/i

const licencesIn = remembered((archive: PackFiles) => [...archive].filter(([path]) => LICENCE.test(path)))

/** Each pack's licence and credit files, in a folder named after it. */
export function licenceFiles(layers: readonly Layer[]): Map<string, PlannedFile> {
  const files = new Map<string, PlannedFile>()
  const folders = new Set<string>()
  for (const { pack, archive } of layers) {
    const name =
      pack.name
        .toLowerCase()
        .match(/[a-z0-9]+/g)
        ?.join('-')
        .slice(0, 60) ?? 'pack'
    const folder = freeName(name, '-', (each) => folders.has(each))
    folders.add(folder)
    for (const [path, file] of licencesIn(archive)) {
      files.set(`licenses/${folder}/${path}`, { file, how: 'copied', from: [pack.key] })
    }
  }
  return files
}
