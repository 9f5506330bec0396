import { dataFolder } from '#shared/game/resource-path.ts'
import { isAtLeast, type GameVersion } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { ASK_FOR_UPDATE, TELL_AUTHOR, type Fault } from '../fault.ts'
import { hasLegalName, isSpelledFor, type GameFile } from '../file-kinds.ts'

/** What file managers add to the name of a copy or a hidden file. Nothing is lost when the game skips those. */
const LEFT_OVER = /(?:^|\/)\._| - Copy| copy| \(\d+\)/

/** Why the game passes over a file that it does not read. Folders that are too old are the upgrade steps' to find. */
export function placementFaults(file: GameFile, files: PackFiles, game: GameVersion): Fault[] {
  const { path, kind } = file
  if (!hasLegalName(file)) return [illegalName(file)]
  if (kind.since && !isAtLeast(game, kind.since))
    return [{ ...newerContent(kind.since), subject: kind.label, path }]
  if (isSpelledFor(file, game) || isAtLeast(game, '1.21')) return []
  const twin = path.replace(
    `/${file.namespace}/${file.folder}/`,
    `/${file.namespace}/${dataFolder(file.type, game)}/`,
  )
  if (files.has(twin)) return []
  const message = `Its folders are named for Minecraft 1.21 and later, so ${game.id} does not see these`
  return [
    {
      code: 'folders-too-new',
      severity: 'error',
      message,
      subject: kind.label,
      remedy: ASK_FOR_UPDATE,
      path,
    },
  ]
}

export function newerContent(since: string): Omit<Fault, 'path'> {
  return {
    code: 'newer-content',
    severity: 'error',
    message: `It uses things that Minecraft only has from ${since} on`,
    remedy: `Play this world in ${since} or later, or look for an older version of the pack.`,
  }
}

function illegalName({ path, root }: GameFile): Fault {
  if (LEFT_OVER.test(path)) {
    const message = 'It holds left-over copies of files. Minecraft skips them, which does no harm.'
    return { code: 'left-over-file', severity: 'note', message, path }
  }
  return {
    code: 'illegal-name',
    severity: root === 'data' ? 'error' : 'warning',
    message:
      'Minecraft skips files with capitals, spaces or special characters in their names, and it has some.',
    remedy: TELL_AUTHOR,
    path,
    detail: 'only a-z, 0-9, _, - and . are allowed',
  }
}
