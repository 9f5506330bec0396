import type { Backend } from '#backend/backend.ts'
import { libraryProvider } from '#backend/library/provider.ts'
import { candidateJars, installedVersions } from '#backend/vanilla/find-jars.ts'
import { findJar } from '#backend/vanilla/jar-search.ts'
import type { Jar } from '#backend/vanilla/jar.ts'
import { LATEST_RELEASE } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { versionOfPack } from '#shared/pack/items/find-items.ts'
import type { Assets } from '#shared/pack/items/models.ts'
import { flatten } from '#shared/pack/mcmeta-overlays.ts'

/** The newest jar on this computer that `fits`. */
export function newestJar(backend: Backend, fits: (jar: Jar) => boolean = () => true): Jar | undefined {
  const candidates = candidateJars(backend)
  for (const game of installedVersions(backend).toReversed()) {
    const jar = findJar(candidates, game)
    if (jar && fits(jar)) return jar
  }
  return undefined
}

/** The game's pictures and names. A server jar has names, but no pictures. */
export function gameAssets(backend: Backend): PackFiles[] {
  const jar =
    newestJar(backend, ({ files }) => files.has('assets/minecraft/textures/item/stick.png')) ??
    newestJar(backend)
  return jar ? [jar.files] : []
}

/** The pack's own resource half, if the library has it. */
export function packAssets(backend: Backend, packId: string): PackFiles[] {
  const files = libraryProvider.open(backend, packId, LATEST_RELEASE).resource?.files
  return files ? [flatten(files, 'resource', versionOfPack(files, 'resource')).files] : []
}

export function firstOf(layers: readonly PackFiles[]): Assets {
  return (path) => layers.find((files) => files.has(path))?.get(path)
}
