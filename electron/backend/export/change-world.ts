import fs from 'node:fs'
import type { Backend } from '#backend/backend.ts'
import { withPackLists } from '#backend/worlds/level-dat.ts'
import { openWorld, worldRecord, type World } from '#backend/worlds/world.ts'
import { isAtLeast, PACK_KINDS, type PackKind } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { Refusal, type Problem } from '#shared/problem.ts'
import { UNWATCHED, type Job } from '#shared/progress.ts'
import { backUp } from './backups.ts'
import { diskFor, type Disk } from './disk.ts'
import { effectsOf, type Effects } from './effects.ts'
import { folderPacks } from './folder-packs.ts'
import { readHistory, withEntry, type Entry, type Exported, type History, type Step } from './history.ts'
import { holdWorld } from './hold-world.ts'
import { openPackZip, wasWritten } from './installed.ts'
import { contentOf, keepForGood, keptFile, keptForGood, shelveBytes, shelveCopy } from './kept-files.ts'
import { fileOf, OUR_PACK_ID, pathOf, requirePlainFile } from './layout.ts'
import type { ListChange } from './load-order.ts'
import type { Site } from './site.ts'
import { commit } from './transaction.ts'

export interface ChangeOptions {
  readonly job?: Job
  readonly disk?: Disk
  /** The game's jar, when the user names one. */
  readonly jar?: string
  /** Goes ahead with a one-way change although no full backup is taken. */
  readonly withoutBackup?: boolean
}

/** A world as it is now that its lock is held. */
export interface Held extends Site {
  readonly backend: Backend
  readonly world: World
  readonly level: World['level']
  readonly history: History
  readonly job: Job
  readonly withoutBackup: boolean
}

export function siteOf(backend: Backend, worldId: string, disk = diskFor(backend.machine.platform)): Site {
  return { home: backend.home, id: worldId, folder: worldRecord(backend, worldId).folder, disk }
}

export function withWorld<T>(
  backend: Backend,
  worldId: string,
  { job = UNWATCHED, disk, jar, withoutBackup = false }: ChangeOptions,
  work: (held: Held) => Promise<T>,
): Promise<T> {
  const site = siteOf(backend, worldId, disk)
  return holdWorld(site, async () => {
    const world = await openWorld(backend, worldId, jar)
    return work({
      ...site,
      backend,
      world,
      level: world.level,
      history: readHistory(site),
      job,
      withoutBackup,
    })
  })
}

/** The world as an export, an undo or a removal wants it. */
export interface Wanted extends Pick<Entry, 'type' | 'changes' | 'undoes'> {
  /** Among the kept files; undefined for no file. A kind that is left out stays as it is. */
  readonly files: Partial<Record<PackKind, { readonly hash: string | undefined }>>
  readonly lists?: ListChange
  /** A kept level.dat with exactly those lists, which spares the edit. */
  readonly exactLevel?: string
  readonly exported: Exported | undefined
  /** One-way for another reason than the files that change. */
  readonly risks?: readonly Problem[]
  /** Nothing has been played on what is being taken back, so nothing of it is permanent. */
  readonly unplayed?: boolean
}

/** The shape of `--json` for `export` and `undo`: add to it, never change it. */
export interface Outcome {
  /** False when the world already held exactly this. */
  readonly changed: boolean
  /** Its number in the world's history. */
  readonly entry?: number
  readonly changes: readonly string[]
  readonly written: readonly { kind: PackKind; path: string; size: number; sha256: string }[]
  readonly removed: readonly { kind: PackKind; path: string }[]
  readonly editedLevelDat: boolean
  /** What a running copy of the world would need. */
  readonly next: 'reload' | 'reopen'
  readonly oneWay: readonly Problem[]
  /** The folder of the full backup. */
  readonly backup?: string
  readonly problems: readonly Problem[]
}

export async function changeWorld(held: Held, wanted: Wanted): Promise<Outcome> {
  const { history, job } = held
  const steps = await stepsTo(held, wanted)
  if (steps.length === 0 && wanted.type === 'export') {
    const next = { ...history, current: wanted.exported }
    if (JSON.stringify(next.current) !== JSON.stringify(history.current)) commit(held, next, [])
    return outcomeOf(held, [], { oneWay: [], needsReopening: false })
  }
  const found = effectsOfSteps(held, steps, wanted.lists)
  const effects = { ...found, oneWay: wanted.unplayed ? [] : [...found.oneWay, ...(wanted.risks ?? [])] }
  const backup = effects.oneWay.length > 0 && !held.withoutBackup ? backUp(held, 'one-way', job) : undefined

  job.report({ step: 'Keeping a copy of what is replaced' })
  const keptCopies = steps.flatMap((step) => keepWhatIsReplaced(held, step, wanted))
  const levelHash = steps.find(({ role }) => role === 'level')?.after ?? contentOf(fileOf(held, 'level'))
  const { type, changes, undoes, lists } = wanted
  const level = { dataVersion: held.level.dataVersion, hash: levelHash }
  const entry = { type, changes, undoes, lists, steps, level, backup: backup?.id, keptCopies }
  job.report({ step: 'Putting the packs in place' })
  const next = { ...withEntry(history, entry), current: wanted.exported }
  commit(held, next, steps)

  const problems = [...keptCopies.map((copy) => replacedOutsideWork(held, copy)), ...unseenLock(held)]
  return {
    ...outcomeOf(held, steps, effects),
    changed: true,
    entry: next.entries.at(-1)?.number,
    changes,
    backup: backup?.folder,
    problems,
  }
}

async function stepsTo(held: Held, wanted: Wanted): Promise<Step[]> {
  const [data = [], resource = []] = PACK_KINDS.map((role): Step[] => {
    const before = contentOf(fileOf(held, role))
    const after = wanted.files[role]
    return after && after.hash !== before ? [{ role, before, after: after.hash }] : []
  })
  const level = wanted.lists ? [await levelStep(held, wanted.lists, wanted.exactLevel)] : []
  // Should a kill fall between the two, better a pack loaded twice than a world opened without it.
  const switchesOff = wanted.lists?.after.disabled.some((id) => !wanted.lists?.before.disabled.includes(id))
  const steps = switchesOff ? [...data, ...level, ...resource] : [...level, ...data, ...resource]
  for (const { role } of steps) requirePlainFile(held, role)
  return steps
}

async function levelStep(held: Held, { after }: ListChange, exact: string | undefined): Promise<Step> {
  const file = fileOf(held, 'level')
  if (held.level.fromBackup) {
    const message = `${file} is damaged, and Packwright has to change the list of packs in it.`
    throw new Refusal(
      'level-damaged',
      message,
      'Open the world once, so that Minecraft mends it from its spare copy.',
    )
  }
  return {
    role: 'level',
    before: contentOf(file),
    after: exact ?? shelveBytes(held, await withPackLists(file, after)),
  }
}

function effectsOfSteps(held: Held, steps: readonly Step[], change: ListChange | undefined): Effects {
  const ours = fileOf(held, 'data')
  const step = steps.find(({ role }) => role === 'data')
  const others = change ? folderPacks(held.folder).filter(({ id }) => change.moved.includes(id)) : []
  const loaded = (side: 'before' | 'after', file: string | undefined): PackFiles[] => {
    const disabled = change?.[side].disabled ?? held.level.disabledPacks
    return [
      ...others.flatMap(({ id, pack }) => (disabled.includes(id) ? [] : (pack?.data?.files ?? []))),
      ...(file && !disabled.includes(OUR_PACK_ID) ? [openPackZip(file) ?? new Map()] : []),
    ]
  }
  const old = contentOf(ours) && ours
  const now = step ? step.after && keptFile(held, step.after) : old
  const effects = effectsOf(loaded('before', old), loaded('after', now), held.world.game)
  return { ...effects, needsReopening: effects.needsReopening || steps.some(({ role }) => role !== 'data') }
}

/** Returns the copies that the user must be told of. */
function keepWhatIsReplaced(held: Held, { role, before }: Step, wanted: Wanted): Entry['keptCopies'] {
  if (!before) return []
  const file = fileOf(held, role)
  const expected = role === 'level' ? before : held.history.current?.files[role]
  if (expected ? before === expected : wasWritten(held.backend, before)) {
    shelveCopy(held, file, before)
    return []
  }
  keepForGood(held.home, held.disk, file)
  const livesOn = role === 'resource' && before === wanted.exported?.mapResources && openPackZip(file)
  return livesOn ? [] : [{ path: pathOf(role, held.level.dataVersion), hash: before }]
}

function replacedOutsideWork({ home }: Held, { path, hash }: Entry['keptCopies'][number]): Problem {
  return {
    code: 'changed-outside',
    severity: 'warning',
    message: `The world’s ${path} was changed or put there outside Packwright, and has now been replaced.`,
    remedy: `A copy is kept at ${keptForGood(home, hash)}.`,
  }
}

function unseenLock({ world, level }: Held): Problem[] {
  if (isAtLeast({ ...world.game, dataVersion: level.dataVersion }, '1.16')) return []
  const message = 'Minecraft before 1.16 does not show whether a world is open.'
  return [
    { code: 'lock-unseen', severity: 'note', message, remedy: 'If it is open, close it and export again.' },
  ]
}

function outcomeOf(held: Held, steps: readonly Step[], { oneWay, needsReopening }: Effects): Outcome {
  const packs = steps.flatMap(({ role, after }) =>
    role === 'level' ? [] : { kind: role, path: fileOf(held, role), sha256: after },
  )
  return {
    changed: false,
    changes: [],
    written: packs.flatMap(({ kind, path, sha256 }) =>
      sha256 ? { kind, path, size: fs.statSync(path).size, sha256 } : [],
    ),
    removed: packs.flatMap(({ kind, path, sha256 }) => (sha256 ? [] : { kind, path })),
    editedLevelDat: steps.some(({ role }) => role === 'level'),
    next: needsReopening ? 'reopen' : 'reload',
    oneWay,
    problems: [],
  }
}
