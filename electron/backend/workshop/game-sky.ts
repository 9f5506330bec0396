import type { Backend } from '#backend/backend.ts'
import { candidateJars, installedVersions } from '#backend/vanilla/find-jars.ts'
import { findJar } from '#backend/vanilla/jar-search.ts'
import { isAtLeast, isNewerThanKnown, type GameVersion } from '#shared/game/versions.ts'
import { readGameSky } from '#shared/workshop/sky/game-sky.ts'
import { FIRST_SKY_VERSION } from '#shared/workshop/sky/model.ts'

/**
 * A `GameSky` as JSON text, for the preview. Without the wanted version the newest that is installed serves, as
 * the day has hardly changed. Null when there is none.
 */
export function gameSkyFor(backend: Backend, wanted: GameVersion): { version: string; json: string } | null {
  const candidates = candidateJars(backend)
  for (const game of [wanted, ...installedVersions(backend).toReversed()]) {
    const isKnown = isAtLeast(game, FIRST_SKY_VERSION) && !isNewerThanKnown(game)
    const jar = isKnown && findJar(candidates, game)
    if (jar) return { version: game.id, json: JSON.stringify(readGameSky(jar.files)) }
  }
  return null
}
