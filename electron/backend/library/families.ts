import type { Backend } from '#backend/backend.ts'
import { freeName } from '#shared/free-name.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import { areHalves, areVersions, type MarkedFiles } from '#shared/pack/identity.ts'
import { unlessRefused } from '#shared/problem.ts'
import { newestFirst } from './entries.ts'
import { canPair, familyName, type PackRecord } from './record.ts'
import { allRecords, changeRecord, familyRecords, saveRecord } from './records.ts'
import { storedFiles } from './store.ts'

const sharesAKind = (a: PackRecord, b: PackRecord): boolean => a.kinds.some((kind) => b.kinds.includes(kind))

/** Saves a new record among its other versions, else with its other half, else in a family of its own. */
export function placeInFamily(backend: Backend, record: PackRecord): { versions: PackRecord[] } {
  const known = allRecords(backend).reverse()
  const marked = (half: PackRecord): MarkedFiles => ({
    marks: half.marks,
    files: () => filesOrNone(backend, half),
  })
  const version = known.find(
    (other) => sharesAKind(other, record) && areVersions(marked(other), marked(record)),
  )
  const relative = version ?? waitingHalf(known, record)
  const family = relative?.family ?? unusedFamily(backend, record)
  const namesake = relative?.renamed ? relative : (version ?? record)
  saveRecord(backend, { ...record, family, name: namesake.name, renamed: namesake.renamed })
  findPartners(backend, family)
  return { versions: known.filter((other) => other.family === family && sharesAKind(other, record)) }
}

/** A lost copy of one pack must not stop another from being added. */
function filesOrNone(backend: Backend, record: PackRecord): PackFiles {
  return unlessRefused(() => storedFiles(backend, record)) ?? new Map()
}

/** Only a family that lacks this kind can take it, or two unrelated packs could meet through a shared half. */
function waitingHalf(known: readonly PackRecord[], record: PackRecord): PackRecord | undefined {
  const complete = new Set(known.filter((other) => sharesAKind(other, record)).map(({ family }) => family))
  const waiting = known.filter(
    (other) => !complete.has(other.family) && canPair(other, record) && areHalves(other.marks, record.marks),
  )
  return new Set(waiting.map(({ family }) => family)).size === 1 ? waiting[0] : undefined
}

export function unusedFamily(backend: Backend, record: PackRecord): string {
  return freeName(familyName(record), '-', (family) => familyRecords(backend, family).length > 0)
}

const sameVersion = (a: PackRecord, b: PackRecord): boolean =>
  a.version !== undefined && a.version === b.version

/** The half with the same version number, or else the newest. */
export function bestPartner(half: PackRecord, among: readonly PackRecord[]): PackRecord | undefined {
  const candidates = among.filter((other) => canPair(half, other)).sort(newestFirst)
  return candidates.find((other) => sameVersion(half, other)) ?? candidates[0]
}

/** A half keeps its partner, so that worlds do not change by themselves, until the one with its own number arrives. */
export function findPartners(backend: Backend, family: string): void {
  const members = familyRecords(backend, family)
  for (const half of members) {
    const best = bestPartner(half, members)
    const current = members.find(({ id }) => id === half.partner)
    const isBetter =
      best && current && best === members.at(-1) && sameVersion(half, best) && !sameVersion(half, current)
    if (best && (!half.partner || isBetter)) changeRecord(backend, half.id, { partner: best.id })
  }
}
