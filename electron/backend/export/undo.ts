import type { Backend } from '#backend/backend.ts'
import { PACK_KINDS } from '#shared/game/versions.ts'
import { Refusal } from '#shared/problem.ts'
import { changeWorld, withWorld, type ChangeOptions, type Outcome, type Wanted } from './change-world.ts'
import { contentChanges, listChanges } from './changes.ts'
import { folderPacks } from './folder-packs.ts'
import { undoable } from './history.ts'
import { filesWithout } from './installed.ts'
import { contentOf } from './kept-files.ts'
import { fileOf } from './layout.ts'
import { arrange, replay, reversed } from './load-order.ts'
import { listsOf } from './packs-in-folder.ts'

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
    const levelNow = contentOf(fileOf(held, 'level'))
    const levelStep = entry.steps.find(({ role }) => role === 'level')
    // An old level.dat goes back only over the very file that we wrote. Any other holds the player's progress.
    const untouched = levelStep !== undefined && levelStep.after === levelNow
    const backwards = entry.lists && reversed(entry.lists)
    const lists = backwards && (untouched ? backwards : replay(backwards, listsOf(world)))
    const files: Wanted['files'] = {}
    for (const { role, before } of entry.steps) if (role !== 'level') files[role] = { hash: before }
    return changeWorld(held, {
      type: 'undo',
      undoes: entry.number,
      changes: [
        ...contentChanges(history.current?.contents, entry.previous?.contents),
        ...listChanges(lists, folderPacks(world.folder)),
      ],
      files,
      lists,
      exactLevel: untouched ? levelStep.before : undefined,
      exported: entry.previous,
      unplayed: entry.level?.hash === levelNow,
    })
  })
}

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
      switchedOff: current?.switchedOff ?? [],
      hasDataPack: false,
      onTop: false,
    })
    const changes = [...contentChanges(current?.contents, undefined), ...listChanges(change, packs)]
    return changeWorld(held, { type: 'remove', changes, files, lists: change, exported: undefined })
  })
}
