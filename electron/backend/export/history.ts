import fs from 'node:fs'
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { errorCode } from '#backend/failure.ts'
import { folderMark } from '#backend/worlds/identity.ts'
import { Refusal } from '#shared/problem.ts'
import { contentOf } from './kept-files.ts'
import { PACK_PATHS } from './layout.ts'
import { shelfPath, type Shelf, type Site } from './site.ts'

// A world's history is a file beside the copies it refers to, not a table, so that undo still works after the
// library's database has been lost. It is also the journal: a change first writes the history as it will be to
// pending.json, then changes the world, then renames that file to history.json.

export const HISTORY_FORMAT = 1
export const KEPT_ENTRIES = 20

export const sha256 = z.string().regex(/^[0-9a-f]{64}$/)
const strings = z.array(z.string()).readonly()
const packLists = z.object({ enabled: strings, disabled: strings })

/** What went into an export, to tell what has changed since. */
const contents = z.object({
  game: z.string(),
  withGameFiles: z.boolean(),
  /** Lowest first. */
  packs: z.array(
    z.object({ key: z.string(), name: z.string(), version: z.string().optional(), hash: z.string() }),
  ),
  /** Hashes of the user's choices in conflicts and of their priority rules. */
  choices: z.string(),
  rules: z.string(),
})

/** What Packwright has in a world. */
export const exported = z.object({
  contents,
  files: z.object({ data: sha256.optional(), resource: sha256.optional() }),
  /** The resource pack that the world came with, among the kept files. */
  mapResources: sha256.optional(),
  switchedOff: z.array(z.object({ id: z.string(), lower: strings })).readonly(),
})

/** One file's content before and after; undefined where there is no file. */
const step = z.object({
  role: z.enum(['data', 'resource', 'level']),
  before: sha256.optional(),
  after: sha256.optional(),
})

const entry = z.object({
  number: z.int(),
  at: z.number(),
  type: z.enum(['export', 'remove', 'undo', 'restore']),
  /** Sentences for the player. */
  changes: strings,
  /** In the order they are made. A restore has none: it replaces the whole world. */
  steps: z.array(step),
  lists: z.object({ moved: strings, before: packLists, after: packLists }).optional(),
  /** The world as this entry left it. Once level.dat differs, the world has been played. */
  level: z.object({ dataVersion: z.number(), hash: sha256.optional() }).optional(),
  previous: exported.optional(),
  /** The number of the entry that this one takes back. */
  undoes: z.int().optional(),
  /** The full backup that was taken first. */
  backup: z.string().optional(),
  /** Files that were replaced although Packwright had not written them. */
  keptCopies: z.array(z.object({ path: z.string(), hash: sha256 })),
})

const history = z.object({
  format: z.literal(HISTORY_FORMAT),
  folder: z.string(),
  /** What the file system knew that folder by. */
  mark: z.string().optional(),
  current: exported.optional(),
  /** Folders that an export made, which go again once they are empty. */
  madeFolders: z.array(z.enum(['datapacks', 'resourcepacks'])),
  /** Oldest first. */
  entries: z.array(entry),
})

export type Contents = z.infer<typeof contents>
export type Exported = z.infer<typeof exported>
export type Step = z.infer<typeof step>
export type Entry = z.infer<typeof entry>
export type History = z.infer<typeof history>

const FILES = { settled: 'history.json', pending: 'pending.json', draft: 'history.draft' }

/** Undefined for a record that is missing or damaged. One from a later release is refused, and so left untouched. */
export function readRecord<T>(file: string, schema: z.ZodType<T>): T | undefined {
  let value: unknown
  try {
    value = JSON.parse(fs.readFileSync(file, 'utf8'))
  } catch (error) {
    if (error instanceof SyntaxError || ['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? ''))
      return undefined
    throw error
  }
  if (z.object({ format: z.number().gt(HISTORY_FORMAT) }).safeParse(value).success) {
    throw new Refusal('history-too-new', `${file} was written by a newer Packwright.`, 'Update Packwright.')
  }
  return schema.safeParse(value).data
}

const NO_HISTORY: History = { format: HISTORY_FORMAT, folder: '', madeFolders: [], entries: [] }

/** Of whichever world was last changed at this shelf's path. */
export function storedHistory(shelf: Shelf): History {
  return readRecord(shelfPath(shelf, FILES.settled), history) ?? NO_HISTORY
}

/**
 * Players delete "New World" and make another, which must not be given the packs and textures of the first. So a
 * history counts only for the folder it was written for, or for a copy put in its place that holds one of its exports.
 */
export function readHistory(site: Omit<Site, 'disk'>): History {
  const stored = storedHistory(site)
  const mark = folderMark(site.folder)
  if (!mark || !stored.mark || mark === stored.mark) return stored
  const exports = [stored.current, ...stored.entries.map(({ previous }) => previous)]
  const hashes = exports.flatMap((each) => Object.values(each?.files ?? {}))
  const present = PACK_PATHS.flatMap((name) => contentOf(path.join(site.folder, name)) ?? [])
  return present.some((hash) => hashes.includes(hash)) ? stored : NO_HISTORY
}

/** What Packwright has in a world now. */
export function currentExport(
  { home }: { home: string },
  { id, folder }: { id: string; folder: string },
): Exported | undefined {
  return readHistory({ home, id, folder }).current
}

/** The history as an unfinished change means to leave it. */
export function readPending(shelf: Shelf): History | undefined {
  return readRecord(shelfPath(shelf, FILES.pending), history)
}

export function withEntry(past: History, added: Omit<Entry, 'number' | 'at' | 'previous'>): History {
  const number = (past.entries.at(-1)?.number ?? 0) + 1
  const entries = [...past.entries, { ...added, number, at: Date.now(), previous: past.current }]
  return { ...past, entries: entries.slice(-KEPT_ENTRIES) }
}

export function begin(site: Site, next: History): void {
  const { disk } = site
  const settled = shelfPath(site, FILES.settled)
  disk.makeFolder(shelfPath(site))
  if (fs.existsSync(settled) && !readRecord(settled, history)) {
    disk.rename(settled, shelfPath(site, `history.damaged-${Date.now()}.json`))
  }
  writeWhole(
    site,
    FILES.pending,
    JSON.stringify({ ...next, folder: site.folder, mark: folderMark(site.folder) }),
  )
}

function writeWhole(site: Site, name: string, text: string): void {
  site.disk.write(shelfPath(site, FILES.draft), text)
  site.disk.rename(shelfPath(site, FILES.draft), shelfPath(site, name))
  site.disk.syncFolder(shelfPath(site))
}

export function finish(site: Site): void {
  site.disk.rename(shelfPath(site, FILES.pending), shelfPath(site, FILES.settled))
}

/** As `finish`, but the journal stays open for the tidying that is still to do. */
export function record(site: Site): void {
  writeWhole(site, FILES.settled, fs.readFileSync(shelfPath(site, FILES.pending), 'utf8'))
}

/** Whether there is a journal whose entry is in the history already. */
export function isRecorded(shelf: Shelf): boolean {
  const pending = readPending(shelf)
  return (
    pending !== undefined && isDeepStrictEqual(pending.entries.at(-1), storedHistory(shelf).entries.at(-1))
  )
}

export function abandon(site: Site): void {
  site.disk.remove(shelfPath(site, FILES.pending))
}

/** The newest export or removal that still stands. Nothing before a restore can be undone: that world is gone. */
export function undoable({ entries }: History): Entry | undefined {
  const standing = entries.findLast((each) => each.type !== 'undo' && !isUndone(each, entries))
  return standing?.type === 'restore' ? undefined : standing
}

export function isUndone({ number }: Entry, entries: readonly Entry[]): boolean {
  return entries.some(({ undoes }) => undoes === number)
}
