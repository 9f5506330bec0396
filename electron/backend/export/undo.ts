import type { Backend } from '#backend/backend.ts'
import { isFile } from '#backend/file-system.ts'
import { PACK_KINDS } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { Refusal, type Problem } from '#shared/problem.ts'
import {
  changeWorld,
  withWorld,
  type ChangeOptions,
  type Held,
  type Outcome,
  type Wanted,
} from './change-world.ts'
import { contentChanges, listChanges } from './changes.ts'
import { folderPacks, type FolderPack } from './folder-packs.ts'
import { undoable, type Entry } from './history.ts'
import { filesWithout, installed, openPackZip } from './installed.ts'
import { contentOf, keptFile } from './kept-files.ts'
import { fileOf } from './layout.ts'
import { arrange, reversed } from './load-order.ts'
import { listsOf, toHandBack } from './packs-in-folder.ts'
import { undoLists } from './undo-lists.ts'

export interface UndoOptions extends ChangeOptions {
  /** The entry that the user is looking at. If another is the newest by now, nothing is undone. */
  readonly entry?: number
}

/** Takes back the newest export or removal. The world's list in the library stays as it is. */
export function undoExport(backend: Backend, worldId: string, options: UndoOptions = {}): Promise<Outcome> {
  return withWorld(backend, worldId, options, (held) => {
    const { world, history } = held
    const entry = undoable(history)
    if (!entry) {
      const message = `There is no export to undo in ${world.name}.`
      throw new Refusal('nothing-to-undo', message, 'Its History tab lists what Packwright has done there.')
    }
    if (options.entry !== undefined && options.entry !== entry.number) {
      throw new Refusal(
        'history-changed',
        `${world.name} has been changed again since.`,
        'Look at its History tab.',
      )
    }
    return undoEntry(held, entry)
  })
}

async function undoEntry(held: Held, entry: Entry): Promise<Outcome> {
  const packs = folderPacks(held.folder)
  const isLeftAlone = hasNewResourcePack(held, entry)
  const files: Wanted['files'] = {}
  for (const { role, before } of entry.steps) {
    if (role === 'data' || (role === 'resource' && !isLeftAlone)) files[role] = { hash: before }
  }
  const lists = undoLists(held, entry, packs, entry.previous && dataPackAfter(held, files))

  const levelNow = contentOf(fileOf(held, 'level'))
  const levelStep = entry.steps.find(({ role }) => role === 'level')
  // An old level.dat goes back only over the very file that we wrote. Any other holds the player's progress.
  const exactLevel = lists.isExact && levelStep?.after === levelNow ? levelStep?.before : undefined
  const change = exactLevel && entry.lists ? reversed(entry.lists) : lists.change
  const outcome = await changeWorld(held, {
    type: 'undo',
    undoes: entry.number,
    changes: [
      ...contentChanges(held.history.current?.contents, entry.previous?.contents),
      ...listChanges(change, packs),
    ],
    files,
    lists: change,
    exactLevel,
    exported: entry.previous && { ...entry.previous, switchedOff: lists.switchedOff },
    unplayed: entry.level?.hash === levelNow,
  })
  const notes = [...(isLeftAlone ? [LEFT_ALONE] : []), ...lists.loadedTwice.map(loadedTwiceAgain)]
  return { ...outcome, problems: [...outcome.problems, ...notes] }
}

/** One that the player has put in since is the world's own now, and is never dropped. */
function hasNewResourcePack({ backend, world, history }: Held, { steps }: Entry): boolean {
  const step = steps.find(({ role }) => role === 'resource')
  const { origin, hash } = installed(backend, world, 'resource', history.current)
  return step !== undefined && origin === 'foreign' && hash !== step.after && hash !== step.before
}

function dataPackAfter(held: Held, { data }: Wanted['files']): PackFiles | undefined {
  const file = data ? data.hash && keptFile(held, data.hash) : fileOf(held, 'data')
  return file && isFile(file) ? openPackZip(file) : undefined
}

const LEFT_ALONE: Problem = {
  code: 'changed-outside',
  severity: 'note',
  message: 'Another resource pack has been put in this world since, and it was left as it is.',
}

const loadedTwiceAgain = ({ name }: FolderPack): Problem => ({
  code: 'loaded-twice',
  severity: 'warning',
  message: `As before that export, the world’s own ${name} is on although the merged pack holds it too.`,
  remedy: 'Undo once more, or export again.',
})

/** Takes the merged packs out, and gives the world back its own resource pack and the packs that were switched off. */
export function removeFromWorld(
  backend: Backend,
  worldId: string,
  options: ChangeOptions = {},
): Promise<Outcome> {
  return withWorld(backend, worldId, options, (held) => {
    const { world, history } = held
    const { current } = history
    const files = filesWithout(backend, world, current)
    if (!current && PACK_KINDS.every((kind) => !files[kind])) {
      throw new Refusal(
        'nothing-to-remove',
        `Packwright has put nothing in ${world.name}.`,
        'There is no more to do.',
      )
    }
    const packs = folderPacks(world.folder)
    const { change } = arrange(listsOf(world), {
      present: packs.map(({ id }) => id),
      takenOver: [],
      switchedOff: toHandBack(packs, listsOf(world), current),
      hasDataPack: false,
      onTop: false,
    })
    const changes = [...contentChanges(current?.contents, undefined), ...listChanges(change, packs)]
    return changeWorld(held, { type: 'remove', changes, files, lists: change, exported: undefined })
  })
}
