import fs from 'node:fs'
import path from 'node:path'
import { describeFailure } from '#backend/failure.ts'
import { childrenOf, isFile } from '#backend/file-system.ts'
import { readPackLists, withPackLists } from '#backend/worlds/level-dat.ts'
import { readLevel } from '#backend/worlds/level.ts'
import { Refusal } from '#shared/problem.ts'
import { copyPermissions, hashOfFile } from './disk.ts'
import { abandon, begin, finish, type Entry, type History, type Step } from './history.ts'
import { contentOf, keptFile, shelveBytes } from './kept-files.ts'
import { draftOf, fileOf, pathOf, requirePlainFile, type Place } from './layout.ts'
import { replay } from './load-order.ts'
import type { Site } from './site.ts'

type PlacedSite = Site & Place

/**
 * Makes every step or none, and records `next`. Both contents of each step must be among the kept files.
 *
 * All drafts are written before the first rename, so a full disk or a denied write finds the world untouched.
 * Each rename replaces a whole file at once. A failure puts back what was replaced; after a kill, `settle` ends the job.
 */
export function commit(site: PlacedSite, next: History, steps: readonly Step[]): void {
  const history = { ...next, madeFolders: foldersToMake(site, next, steps) }
  try {
    begin(site, history)
    replaceFiles(site, history, steps)
    finish(site)
  } catch (error) {
    rollBack(site, history, steps, error)
    throw error
  }
}

/** One that is found empty was cleared away once, and has been made again by someone else. */
function foldersToMake(site: PlacedSite, history: History, steps: readonly Step[]): History['madeFolders'] {
  const needed = steps.filter(({ after }) => after).map(({ role }) => pathOf(role, site.level.dataVersion))
  return (['datapacks', 'resourcepacks'] as const).filter((name) => {
    const folder = path.join(site.folder, name)
    return fs.existsSync(folder)
      ? history.madeFolders.includes(name) && childrenOf(folder).length > 0
      : needed.some((file) => file.startsWith(`${name}/`))
  })
}

function replaceFiles(site: PlacedSite, history: History, steps: readonly Step[]): void {
  const { disk } = site
  for (const step of steps) writeDraft(site, step)
  for (const step of steps) requireUnchanged(site, step)
  for (const { role, after } of steps) {
    const file = fileOf(site, role)
    if (after) disk.rename(draftOf(file), file)
    else disk.remove(file)
  }
  for (const folder of new Set(steps.map(({ role }) => path.dirname(fileOf(site, role)))))
    disk.syncFolder(folder)
  removeEmptyFolders(site, history)
}

function writeDraft(site: PlacedSite, { role, after }: Step): void {
  requirePlainFile(site, role)
  if (!after) return
  const draft = draftOf(fileOf(site, role))
  const source = keptFile(site, after)
  site.disk.makeFolder(path.dirname(draft))
  if (fs.lstatSync(draft, { throwIfNoEntry: false })) site.disk.remove(draft)
  site.disk.copy(source, draft)
  if (hashOfFile(draft) !== after) {
    const remedy = 'Check the drive. Then export again, or restore a full backup from History.'
    throw new Refusal('kept-copy-damaged', `The copy that Packwright kept at ${source} is damaged.`, remedy)
  }
  copyPermissions(fileOf(site, role), draft)
}

/** The lock keeps the game out, but not a player with a file manager, and what they put there has no copy yet. */
function requireUnchanged(site: PlacedSite, { role, before }: Step): void {
  const file = fileOf(site, role)
  if ((isFile(file) ? hashOfFile(file) : undefined) === before) return
  throw new Refusal('file-changed', `${file} changed while Packwright was working.`, 'Try again.')
}

const holds = (site: PlacedSite, { role }: Step, content: string | undefined): boolean =>
  contentOf(fileOf(site, role)) === content

function rollBack(site: PlacedSite, history: History, steps: readonly Step[], cause: unknown): void {
  const made = (): Step[] => steps.filter((step) => holds(site, step, step.after))
  try {
    removeDrafts(site, steps)
    const backwards = made().map(({ role, before, after }) => ({ role, before: after, after: before }))
    replaceFiles(site, history, backwards.reverse())
    abandon(site)
  } catch {
    if (made().length > 0) throw interrupted(cause)
  }
}

export function interrupted(cause: unknown): Refusal {
  const { message, remedy } = describeFailure(cause)
  return new Refusal(
    'change-interrupted',
    `${message} The world is only partly changed.`,
    `${remedy} Packwright finishes the change when it next starts or exports; do that before you play.`,
    { cause },
  )
}

function removeDrafts(site: PlacedSite, steps: readonly Step[]): void {
  // By both layouts, because the game may have upgraded the world since.
  const drafts = steps.flatMap(({ role }) => [0, Infinity].map((version) => draftOf(pathOf(role, version))))
  for (const draft of new Set(drafts)) {
    if (fs.existsSync(path.join(site.folder, draft))) site.disk.remove(path.join(site.folder, draft))
  }
}

function removeEmptyFolders(site: Site, { madeFolders }: History): void {
  for (const name of madeFolders) site.disk.removeIfEmpty(path.join(site.folder, name))
}

/**
 * Ends a change that was cut short. If no file was replaced, it is dropped. Otherwise it is carried through, never
 * taken back, because the world may have been played with the new packs since. A file that someone else has
 * replaced in the meantime stays theirs.
 */
export async function settle(held: Site, pending: History, entry: Entry | undefined): Promise<void> {
  const level = await readLevel(held.folder).catch(() => entry?.level ?? { dataVersion: 0 })
  const site = { ...held, level }
  const steps = entry?.steps ?? []
  removeDrafts(site, steps)
  const begun = await Promise.all(steps.map((step) => isMade(site, step, entry)))
  if (!begun.includes(true)) {
    removeEmptyFolders(site, pending)
    return abandon(site)
  }
  const left = await Promise.all(steps.map((step) => remainderOf(site, step, entry)))
  replaceFiles(site, pending, left.flat())
  finish(site)
}

async function isMade(site: PlacedSite, step: Step, entry: Entry | undefined): Promise<boolean> {
  if (holds(site, step, step.after)) return true
  if (step.role !== 'level' || !entry?.lists || holds(site, step, step.before)) return false
  const { moved, before } = entry.lists
  const now = await readPackLists(fileOf(site, 'level')).catch(() => before)
  return moved.some((id) => now.disabled.includes(id) !== before.disabled.includes(id))
}

async function remainderOf(site: PlacedSite, step: Step, entry: Entry | undefined): Promise<Step[]> {
  if (holds(site, step, step.before)) return [step]
  if (step.role !== 'level' || !entry?.lists || holds(site, step, step.after)) return []
  // The game has saved level.dat since, so the edit is made afresh on top of the player's progress.
  const file = fileOf(site, 'level')
  const now = await readPackLists(file).catch(() => undefined)
  const change = now && replay(entry.lists, now)
  if (!change) return []
  const after = shelveBytes(site, await withPackLists(file, change.after))
  return [{ role: 'level', before: contentOf(file), after }]
}
