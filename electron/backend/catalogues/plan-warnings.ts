import { findRelease } from '#shared/game/versions.ts'
import { tidyName } from '#shared/pack/names.ts'
import type { Problem } from '#shared/problem.ts'
import type { Dependency, Listing, Release } from './catalogue.ts'

function warning(code: string, message: string, remedy: string): Problem {
  return { code, severity: 'warning', message, remedy }
}

export function noPack({ name }: Listing): Problem {
  const message = `${name} has no data pack or resource pack to download in this version.`
  return {
    ...warning('no-pack', message, 'It may be a mod, or withdrawn. Look at its page.'),
    severity: 'error',
  }
}

export function otherGame({ name }: Listing, { games }: Release, game: string): Problem {
  const age = (id: string): number => findRelease(id)?.dataVersion ?? 0
  const latest = games.toSorted((a, b) => age(a) - age(b)).at(-1) ?? 'another version'
  return warning(
    'other-game-version',
    `${name} has no version for Minecraft ${game}. This one is made for ${latest}, and may not work.`,
    'After adding it, the world’s Check tab tells what would break, and repairs what it can.',
  )
}

export function missing(by: string, { project, fileName }: Dependency): Problem & { find?: string } {
  // Smithed's ids are words; Modrinth's say nothing.
  const find = tidyName(fileName ?? /^smithed:(.*)/.exec(project ?? '')?.[1] ?? '') || undefined
  const message = `${by} needs ${find ?? 'another pack'}, which its catalogue does not have. Parts of ${by} may not work without it.`
  return { ...warning('dependency-missing', message, 'Its page may say where to get it.'), find }
}

export function needsMod(by: string, { name }: Listing): Problem {
  return warning(
    'dependency-is-mod',
    `${by} needs ${name}, which is not offered as a data pack or resource pack.`,
    'If it is a mod, install it with your launcher.',
  )
}

export function otherVersion(
  by: string,
  { name }: Listing,
  asked: { range: string; version: string },
): Problem {
  return warning(
    'dependency-version',
    `${by} asks for version ${asked.range} of ${name}, and this world will have ${asked.version}.`,
    'A world holds one version of a pack. It often works all the same; try it in a copy of the world first.',
  )
}

export function incompatible(name: string, other: string): Problem {
  return warning(
    'incompatible',
    `The author of ${name} says that it does not work with ${other}.`,
    'Use only one of the two.',
  )
}
