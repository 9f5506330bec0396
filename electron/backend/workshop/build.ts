import { createHash } from 'node:crypto'
import type { Backend } from '#backend/backend.ts'
import { candidateJars } from '#backend/vanilla/find-jars.ts'
import { findJar } from '#backend/vanilla/jar-search.ts'
import { keepRecent } from '#shared/caching.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import { sortedByPath, type PackFiles } from '#shared/pack/files.ts'
import type { PackHalf } from '#shared/pack/pack.ts'
import { buildProject } from '#shared/workshop/build/build-project.ts'
import type { NeededLibrary } from '#shared/workshop/libraries.ts'
import type { Project } from '#shared/workshop/model/project.ts'
import type { ProjectProblem } from '#shared/workshop/problems.ts'
import { workOf } from '#shared/workshop/saving/parts.ts'
import { assetFiles } from './files.ts'
import { readProject, requireRow } from './store.ts'

export interface Build {
  readonly project: Project
  readonly data?: PackHalf
  readonly resource?: PackHalf
  readonly problems: readonly ProjectProblem[]
  readonly libraries: readonly NeededLibrary[]
}

const MOST_KEPT = 16
const kept = new Map<string, { revision: string; jar?: PackFiles; build: Build }>()

/** The project built for one version. A half that an edit leaves as it was stays the same object. */
export function buildStored(backend: Backend, id: string, game: GameVersion): Build {
  const key = `${id} ${JSON.stringify(game)}`
  const jar = findJar(candidateJars(backend), game)?.files
  const last = kept.get(key)
  if (last?.revision === requireRow(backend, id).revision && last.jar === jar) return last.build

  const { revision, parts, damaged } = readProject(backend, id)
  const { project, assets } = workOf(parts)
  const built = buildProject(project, assetFiles(backend, assets), game, jar)
  const build = {
    project,
    data: halfOf(built.data, last?.build.data),
    resource: halfOf(built.resource, last?.build.resource),
    problems: [...damaged.map(damagedPart), ...built.problems],
    libraries: built.libraries,
  }
  keepRecent(kept, MOST_KEPT, key, { revision, jar, build })
  return build
}

function halfOf(files: PackFiles, earlier: PackHalf | undefined): PackHalf | undefined {
  if (files.size === 0) return undefined
  const digest = createHash('sha256')
  for (const [path, file] of sortedByPath(files)) digest.update(`${path}\0${file.size}\0`).update(file.read())
  const hash = digest.digest('hex')
  return earlier?.hash === hash ? earlier : { hash, files }
}

function damagedPart(key: string): ProjectProblem {
  return {
    code: 'project-part-damaged',
    severity: 'error',
    field: '',
    message: `“${key}” was damaged on the disk and cannot be read, so it is left out.`,
    remedy: 'Make it again under the same id.',
  }
}
