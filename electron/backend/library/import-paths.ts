import { createHash } from 'node:crypto'
import path from 'node:path'
import type { Backend } from '#backend/backend.ts'
import { BUG, describeFailure } from '#backend/failure.ts'
import { isFile } from '#backend/file-system.ts'
import { readDownload, type FoundPack } from '#backend/import/download.ts'
import { skippedPart } from '#backend/import/open-packs.ts'
import { pairUp } from '#backend/import/pairs.ts'
import { Scratch } from '#backend/import/scratch.ts'
import { indexItems } from '#backend/items/index-items.ts'
import { log } from '#backend/log.ts'
import type { PackCard } from '#backend/worlds/pack-provider.ts'
import { chunksOf, FileSource } from '#backend/zip/source.ts'
import type { PackKind } from '#shared/game/versions.ts'
import { partOf } from '#shared/job-parts.ts'
import { describeMend } from '#shared/pack/mends.ts'
import type { Failure, Problem } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import { addArchive, type Added, type Outcome } from './add-archive.ts'
import { cardFrom, requireEntry } from './entries.ts'
import { bestPartner } from './families.ts'
import { pairHalves } from './organise.ts'
import { isOnly, type PackRecord } from './record.ts'
import { changeRecord, requireRecord } from './records.ts'
import { incomingFolder } from './store.ts'

/** A zip or a folder, with what the caller knows about it. The suggestions hold only if it has one pack inside. */
export interface ImportInput {
  readonly path: string
  /** What the user knows the file as, where the path does not show it. */
  readonly fileName?: string
  readonly name?: string
  readonly version?: string
  /** `catalogue:id`. Downloads of one project are versions or halves of one pack. */
  readonly project?: string
}

export interface ImportedPack {
  /** The pack with its other half. `card.id` is what a world lists. */
  readonly card: PackCard
  /** The stored archives that this input gave, and their kinds. */
  readonly halfIds: readonly string[]
  readonly kinds: readonly PackKind[]
  readonly outcome: Outcome
  /** The newest version that the library had before, where it has a number. */
  readonly otherVersion?: string
  readonly mends: readonly Problem[]
}

export interface ImportedInput {
  readonly path: string
  readonly fileName: string
  /** Empty when it was refused. */
  readonly packs: readonly ImportedPack[]
  readonly refusal?: Failure
  /** Parts of it that had to be left out. */
  readonly problems: readonly Problem[]
  /** It was a world, and `packs` are the packs inside it. */
  readonly isWorld: boolean
}

export interface ImportReport {
  /** In the order given. */
  readonly inputs: readonly ImportedInput[]
}

type Stored = Omit<ImportedInput, 'packs'> & { readonly pairs: readonly (readonly [Added, ...Added[]])[] }

/** One bad input never stops the others. Only cancelling throws, and what was added until then stays. */
export async function importPaths(
  backend: Backend,
  inputs: readonly (string | ImportInput)[],
  job: Job,
): Promise<ImportReport> {
  const stored: Stored[] = []
  for (const [index, given] of inputs.entries()) {
    const input = typeof given === 'string' ? { path: given } : given
    stored.push(await importOne(backend, input, partOf(job, index, inputs.length)))
  }
  const leads = pairWithinBatch(
    backend,
    stored.flatMap(({ pairs }) => pairs),
  )
  job.report({ step: 'Looking for items', done: inputs.length, total: inputs.length })
  indexNewItems(backend)
  return {
    inputs: stored.map(({ pairs, ...input }) => ({
      ...input,
      packs: pairs.map((pair) => importedPack(backend, pair, leads.get(pair[0].id) ?? pair[0].id)),
    })),
  }
}

/** The packs are stored by now, and the Items page indexes again, so a failure here must not fail the import. */
function indexNewItems(backend: Backend): void {
  try {
    indexItems(backend)
  } catch (error) {
    log(backend.home, 'Indexing items failed', error)
  }
}

async function importOne(backend: Backend, input: ImportInput, job: Job): Promise<Stored> {
  const fileName = input.fileName ?? path.basename(path.resolve(input.path))
  const scratch = new Scratch(incomingFolder(backend))
  try {
    job.report({ step: `Opening ${fileName}` })
    const download = await readDownload({ path: input.path, name: fileName, label: fileName }, scratch, job)
    const origin = { name: fileName, ...hashesOf(input.path) }
    const pairings = pairUp(download)
    const suggestion = pairings.length === 1 ? input : {}
    const add = (pack: FoundPack): Promise<Added> => addArchive(backend, pack, { origin, suggestion, job })
    const pairs: [Added, ...Added[]][] = []
    for (const [lead, partner] of pairings)
      pairs.push([await add(lead), ...(partner ? [await add(partner)] : [])])
    return {
      path: input.path,
      fileName,
      pairs,
      problems: download.skipped.map(skippedPart),
      isWorld: download.isWorld,
    }
  } catch (error) {
    const refusal = describeFailure(error)
    if (refusal.code === 'cancelled') throw error
    if (refusal.code === BUG) log(backend.home, `Importing ${fileName} failed`, error)
    return { path: input.path, fileName, pairs: [], refusal, problems: [], isWorld: false }
  } finally {
    scratch.clear()
  }
}

function hashesOf(file: string): { sha1?: string; sha512?: string } {
  if (!isFile(file)) return {}
  const [sha1, sha512] = [createHash('sha1'), createHash('sha512')]
  for (const chunk of chunksOf(new FileSource(file))) {
    sha1.update(chunk)
    sha512.update(chunk)
  }
  return { sha1: sha1.digest('hex'), sha512: sha512.digest('hex') }
}

/**
 * Halves that arrive together are meant together, whichever other versions the library has.
 * Gives, for each resource pack that so became part of a pair, the id of its data pack.
 */
function pairWithinBatch(backend: Backend, pairs: Stored['pairs']): Map<string, string> {
  const alone: PackRecord[] = []
  for (const [lead, partner] of pairs) {
    if (!partner) alone.push(requireRecord(backend, lead.id))
    else if (wantsPairing(backend, lead, partner)) pairHalves(backend, lead.id, partner.id)
  }
  const leads = new Map<string, string>()
  for (const half of alone) {
    const partner = bestPartner(
      half,
      alone.filter(({ family }) => family === half.family),
    )
    if (!partner) continue
    changeRecord(backend, half.id, { partner: partner.id })
    if (isOnly('resource', half)) leads.set(half.id, partner.id)
  }
  return leads
}

/** Halves that were both here already and are apart were parted by the user, and stay so. */
function wantsPairing(backend: Backend, lead: Added, partner: Added): boolean {
  const [ours, theirs] = [requireRecord(backend, lead.id), requireRecord(backend, partner.id)]
  return lead.outcome !== 'known' || partner.outcome !== 'known' || ours.family === theirs.family
}

function importedPack(backend: Backend, pair: readonly [Added, ...Added[]], id: string): ImportedPack {
  const { outcome, otherVersion } = pair.find((half) => half.outcome !== 'known') ?? pair[0]
  return {
    card: cardFrom(requireEntry(backend, id)),
    halfIds: pair.map((half) => half.id),
    kinds: pair.flatMap((half) => half.pack.kinds),
    outcome,
    otherVersion,
    mends: pair.flatMap((half) => half.pack.mends.map(describeMend)),
  }
}
