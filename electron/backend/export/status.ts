import type { Backend } from '#backend/backend.ts'
import { planInputOf } from '#backend/worlds/plan-world.ts'
import type { World } from '#backend/worlds/world.ts'
import { PACK_KINDS, type PackKind } from '#shared/game/versions.ts'
import type { Problem } from '#shared/problem.ts'
import { contentChanges, contentsOf, listChanges } from './changes.ts'
import { currentExport, readPending, type Contents, type Exported } from './history.ts'
import { installed } from './installed.ts'
import { pathOf } from './layout.ts'
import { surveyFolder, type Survey } from './packs-in-folder.ts'

export const PACK_NAMES: Readonly<Record<PackKind, string>> = { data: 'data pack', resource: 'resource pack' }

/** How a world's list differs from what is in the world. It merges nothing, so it is cheap. */
export interface Difference {
  readonly contents: Contents
  readonly survey: Survey
  readonly changes: string[]
  readonly changedOutside: Problem[]
}

export function differenceOf(backend: Backend, world: World, current: Exported | undefined): Difference {
  const contents = contentsOf(planInputOf(backend, world))
  const survey = surveyFolder(backend, world, current)
  const tampered = PACK_KINDS.flatMap((kind) => {
    const expected = current?.files[kind]
    const { hash, origin } = installed(backend, world, kind, current)
    return expected && hash !== expected ? { kind, isGone: origin === 'absent' } : []
  })
  return {
    contents,
    survey,
    changes: [
      ...contentChanges(current?.contents, contents),
      ...listChanges(survey.change, survey.packs),
      ...tampered.map(
        ({ kind }) => `Renewed the merged ${PACK_NAMES[kind]} after a change outside Packwright`,
      ),
    ],
    changedOutside: tampered.map(({ kind, isGone }) => ({
      code: 'changed-outside',
      severity: 'warning',
      message: `The merged ${PACK_NAMES[kind]} has been ${isGone ? 'taken out of the world' : 'changed'} outside Packwright.`,
      remedy: isGone ? 'Export to put it back.' : 'The next export replaces it, and keeps a copy in History.',
      path: pathOf(kind, world.level.dataVersion),
    })),
  }
}

export interface Status extends Pick<Difference, 'changes' | 'changedOutside'> {
  readonly hasPacks: boolean
  /** Packwright has something in the world. */
  readonly isInstalled: boolean
  /** A change was cut short, and the world was not free when Packwright started. */
  readonly interrupted: boolean
  readonly game: string
}

export function statusOf(backend: Backend, world: World): Status {
  const current = currentExport(backend, world)
  const { contents, changes, changedOutside } = differenceOf(backend, world, current)
  const holdsOurs = (kind: PackKind): boolean => installed(backend, world, kind).origin === 'ours'
  return {
    changes,
    changedOutside,
    hasPacks: contents.packs.length > 0,
    isInstalled: current !== undefined || PACK_KINDS.some(holdsOurs),
    interrupted: readPending({ home: backend.home, id: world.id }) !== undefined,
    game: world.game.id,
  }
}
