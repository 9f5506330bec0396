import {
  compareFormats,
  findRelease,
  LATEST_RELEASE,
  RELEASES,
  type GameVersion,
} from '#shared/game/versions.ts'
import { Refusal, type Problem } from '#shared/problem.ts'
import { findJar } from './jar-search.ts'
import { openJar, type Jar } from './jar.ts'

/** The game version that packs are merged for, with its own files if they could be found. */
export interface Target {
  readonly game: GameVersion
  readonly vanilla?: Jar
  readonly problems: readonly Problem[]
}

export interface JarSearch {
  readonly candidates: () => readonly string[]
  /** Named by the user, so a jar that does not fit is refused rather than passed over. */
  readonly chosen?: string
}

/** For a version that the user names. One that is not in the table takes its numbers from its jar. */
export function targetForVersion(id: string, search: JarSearch): Target {
  const known = findRelease(id)
  const vanilla = search.chosen ? openJar(search.chosen) : findJar(search.candidates(), known ?? { id })
  if (known) return { game: known, vanilla: vanilla && requireFit(vanilla, known), problems: [] }
  if (vanilla?.game.id === id) return { game: vanilla.game, vanilla, problems: [] }
  const remedy = vanilla
    ? `The jar you gave is ${vanilla.game.id}; name that version.`
    : `Name a release from 1.13 to ${LATEST_RELEASE.id}, or give this version’s jar as well.`
  throw new Refusal('unknown-version', `Packwright does not know Minecraft “${id}”.`, remedy)
}

/** For the version that last saved a world. */
export function targetForWorld(
  saved: { dataVersion: number; versionName?: string },
  search: JarSearch,
): Target {
  const { dataVersion, versionName = 'an early version' } = saved
  const nearest = RELEASES.findLast((release) => release.dataVersion <= dataVersion)
  if (!nearest) {
    const message = `This world was last played in Minecraft ${versionName}, and data packs need 1.13 or later.`
    throw new Refusal('world-too-old', message, 'Back the world up, then open it once in a newer Minecraft.')
  }
  const vanilla = search.chosen ? openJar(search.chosen) : findJar(search.candidates(), { dataVersion })
  if (vanilla?.game.dataVersion === dataVersion) return { game: vanilla.game, vanilla, problems: [] }
  const game = nearest.dataVersion === dataVersion ? nearest : { ...nearest, id: versionName, dataVersion }
  const problems = game === nearest ? [] : [guessedFormats(versionName, nearest)]
  return { game, vanilla: vanilla && requireFit(vanilla, game), problems }
}

/** A jar of a neighbouring version serves as long as it reads the same data packs. */
function requireFit(jar: Jar, game: GameVersion): Jar {
  if (compareFormats(jar.game.data, game.data) === 0) return jar
  const message = `${jar.path} is Minecraft ${jar.game.id}, but the packs are being merged for ${game.id}.`
  throw new Refusal('wrong-jar', message, `Give the jar of ${game.id}, or none.`)
}

function guessedFormats(versionName: string, nearest: GameVersion): Problem {
  return {
    code: 'version-guessed',
    severity: 'warning',
    message: `Packwright does not know Minecraft ${versionName}, so it treats this world as ${nearest.id}. Packs with parts for different versions may get the wrong part.`,
    remedy: `Show Packwright the game file (the .jar) of ${versionName}.`,
  }
}
