import { describe } from 'vitest'
import { openZip } from '#backend/zip/read.ts'
import { release } from '#shared/game/versions.ts'
import type { Pack, Vanilla } from '#shared/pack/pack.ts'
import { packOf } from './packs.ts'
import { hasSharedData, NO_SHARED_DATA, publishedPackPath, vanillaJarPath } from './shared-data.ts'

/** Tests on published packs or game data. Read that data inside the tests: a skipped suite's body still runs. */
export function describeWithData(title: string, body: () => void) {
  if (hasSharedData) describe(title, body)
  else describe.skip(`${title} (${NO_SHARED_DATA})`, body)
}

export function publishedPack(name: string): Pack {
  return packOf(name, openZip(publishedPackPath(name)).files)
}

const jars = new Map<string, Vanilla>()

export function vanillaOf(version: string): Vanilla {
  if (!jars.has(version))
    jars.set(version, { game: release(version), files: openZip(vanillaJarPath(version)).files })
  return jars.get(version)!
}
