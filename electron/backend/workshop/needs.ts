import type { Pack } from '#shared/pack/pack.ts'
import type { Problem } from '#shared/problem.ts'
import { LIBRARIES, type Library, type NeededLibrary } from '#shared/workshop/libraries.ts'

const codeOf = (libraryId: string): string => `needs-${libraryId}`

export function libraryAskedFor({ code }: Problem): Library | undefined {
  return Object.entries(LIBRARIES).find(([id]) => codeOf(id) === code)?.[1]
}

export function needProblem(
  projectName: string,
  { id, name, kind, neededFor, note = '' }: NeededLibrary,
): Problem {
  const remedy = kind === 'mod' ? `Install ${name} in the game.` : `Add ${name} to this world.`
  return {
    code: codeOf(id),
    // Nothing here can tell whether a mod is installed, so this could never be put right.
    severity: kind === 'mod' ? 'note' : 'warning',
    message: `${projectName} needs the ${kind} ${name} for ${neededFor}.`,
    remedy: `${remedy} ${note}`.trim(),
  }
}

/** The pack without its requests for libraries that `all` the packs of its world provide. */
export function withoutMetNeeds(pack: Pack, all: readonly Pack[]): Pack {
  const isMet = (problem: Problem): boolean => {
    const library = libraryAskedFor(problem)
    return library?.kind === 'pack' && all.some((other) => provides(other, library))
  }
  return pack.problems?.some(isMet)
    ? { ...pack, problems: pack.problems.filter((problem) => !isMet(problem)) }
    : pack
}

function provides({ data }: Pack, { namespace }: Library): boolean {
  return data?.files.keys().some((path) => path.includes(`data/${namespace}/function`)) ?? false
}
