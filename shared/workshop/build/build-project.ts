import { isAtLeast, isNewerThanKnown, LATEST_RELEASE, type GameVersion } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { LIBRARIES, NEEDED_FOR, type NeededLibrary } from '../libraries.ts'
import type { Project } from '../model/project.ts'
import { distinctProblems, reportInto, type ProjectProblem } from '../problems.ts'
import { buildSky } from '../sky/build.ts'
import { isSkyProblem } from '../sky/verify.ts'
import { verifyProject } from '../verify/project.ts'
import { Builder } from './builder.ts'
import { buildContainers } from './containers.ts'
import { buildLibraryChecks, buildLoadAndTick, buildPackFiles } from './finish.ts'
import { fitProject, withoutFaults } from './fit-project.ts'
import { buildGiveAll } from './give-all.ts'
import { buildItems } from './items.ts'
import { buildManual } from './manual.ts'
import { buildModels } from './models.ts'
import { buildPatches, buildRegistrations } from './rdt.ts'
import { buildRecipes } from './recipes/recipes.ts'
import { buildRuntime } from './runtime/runtime.ts'
import { buildSongs } from './songs.ts'
import { warnOfUnchecked } from './unchecked.ts'
import { buildWeaponPatches } from './weapon-patches.ts'

/** Item model definitions, which every custom look needs, came with this version. */
export const OLDEST_GAME = '1.21.4'

/** In order. A step may read what earlier ones wrote, and the last three gather what the others asked for. */
const STEPS: readonly ((build: Builder) => void)[] = [
  buildSongs,
  buildItems,
  buildModels,
  buildManual,
  buildGiveAll,
  buildRecipes,
  buildRuntime,
  buildRegistrations,
  buildPatches,
  buildContainers,
  buildWeaponPatches,
  buildSky,
  warnOfUnchecked,
  buildLibraryChecks,
  buildLoadAndTick,
  buildPackFiles,
]

export interface BuiltProject {
  /** Each is a whole pack with its pack.mcmeta, or empty. */
  readonly data: PackFiles
  readonly resource: PackFiles
  /** Those of `verifyProject` too. An entry with an error is not in the packs. */
  readonly problems: ProjectProblem[]
  readonly libraries: NeededLibrary[]
}

/**
 * The project as packs for one game version. The same input gives the same bytes, and nothing in a project makes
 * it throw. With the game's `jar`, misspelt items, blocks and tags are caught as well.
 */
export function buildProject(
  project: Project,
  assets: PackFiles,
  game: GameVersion,
  jar?: PackFiles,
): BuiltProject {
  const found = verifyProject(project)
  const problems = [...found, ...versionProblems(game)]
  if (problems.some((problem) => problem.severity === 'error' && !problem.entry && !isSkyProblem(problem)))
    return { data: new Map(), resource: new Map(), problems, libraries: [] }

  const buildable = fitProject(withoutFaults(project, found, problems), { game, jar }, problems)
  const build = new Builder(buildable, assets, game, jar)
  for (const step of STEPS) step(build)
  const libraries = [...build.libraries]
    .sort()
    .map((id) => ({ id, ...LIBRARIES[id], neededFor: NEEDED_FOR[id] }))
  return {
    data: build.data,
    resource: build.resource,
    problems: distinctProblems([...problems, ...build.problems]),
    libraries,
  }
}

function versionProblems(game: GameVersion): ProjectProblem[] {
  const problems: ProjectProblem[] = []
  if (!isAtLeast(game, OLDEST_GAME)) {
    const message = `Workshop projects need Minecraft ${OLDEST_GAME} or later, and this is ${game.id}.`
    reportInto(problems).error('', 'game-too-old', message, 'Use the project in a newer world.')
  } else if (isNewerThanKnown(game)) {
    const message = `Minecraft ${game.id} is newer than Packwright knows, so this is built as for ${LATEST_RELEASE.id}.`
    reportInto(problems).warning('', 'game-too-new', message, 'Try it in a copy of the world first.')
  }
  return problems
}
