import type { Backend } from '#backend/backend.ts'
import type { PackCard } from '#backend/worlds/pack-provider.ts'
import { compareFormats, PACK_KINDS } from '#shared/game/versions.ts'
import { compareVersions } from '#shared/pack/names.ts'
import { isOnly, type PackRecord } from './record.ts'
import { allRecords, findRecord, requireRecord } from './records.ts'

/**
 * One version of a pack as the user sees it: an archive and the partner that it names. Several versions of a data
 * pack may name one resource pack, and the other way round. Where two name each other, the data half leads.
 */
export interface Entry {
  readonly lead: PackRecord
  readonly partner?: PackRecord
}

function entryFrom(record: PackRecord, partner: PackRecord | undefined): Entry {
  const follows = partner?.partner === record.id && isOnly('resource', record)
  return follows ? { lead: partner, partner: record } : { lead: record, partner }
}

export function halvesIn({ lead, partner }: Entry): PackRecord[] {
  return partner ? [lead, partner] : [lead]
}

export function findEntry(backend: Backend, id: string): Entry | undefined {
  const record = findRecord(backend, id)
  return record && entryFrom(record, findRecord(backend, record.partner))
}

export function requireEntry(backend: Backend, id: string): Entry {
  const record = requireRecord(backend, id)
  return entryFrom(record, findRecord(backend, record.partner))
}

/** In the order they were added. */
export function allEntries(backend: Backend): Entry[] {
  const records = new Map(allRecords(backend).map((record) => [record.id, record]))
  return [...records.values()].flatMap((record) => {
    const entry = entryFrom(record, records.get(record.partner ?? ''))
    return entry.lead === record ? [entry] : []
  })
}

/** Positive when `a` is the later version, and zero when nothing tells. */
export function compareReleases(a: PackRecord, b: PackRecord): number {
  const byNumber = a.version && b.version ? compareVersions(a.version, b.version) : 0
  const comparable = a.formats && b.formats && a.kinds[0] === b.kinds[0]
  return byNumber || (comparable ? compareFormats(a.formats.min, b.formats.min) : 0)
}

/** Where nothing else tells, what was added later counts as newer. */
export function newestFirst(a: PackRecord, b: PackRecord): number {
  return compareReleases(b, a) || b.addedAt - a.addedAt
}

/** The half that speaks for the pair: the data pack. */
export function faceOf({ lead, partner }: Entry): PackRecord {
  return partner && isOnly('resource', lead) ? partner : lead
}

/** The versions of each pack, newest first. */
export function entriesByFamily(backend: Backend): Map<string, Entry[]> {
  const families = Map.groupBy(allEntries(backend), (entry) => faceOf(entry).family)
  for (const versions of families.values()) {
    versions.sort((a, b) => newestFirst(faceOf(a), faceOf(b)) || b.lead.addedAt - a.lead.addedAt)
  }
  return families
}

export function cardFrom(entry: Entry): PackCard {
  const face = faceOf(entry)
  const halves = halvesIn(entry)
  const pictured = [face, ...halves].find((half) => half.hasIcon)
  return {
    id: entry.lead.id,
    family: face.family,
    name: face.name,
    // A resource pack leads where it is all that differs from another version, so its number tells them apart.
    version: halves.find((half) => half.version)?.version,
    description: [face, ...halves].find((half) => half.description.length > 0)?.description ?? [],
    iconUrl: pictured && `/files/library/icons/${pictured.id}`,
    kinds: PACK_KINDS.filter((kind) => halves.some((half) => half.kinds.includes(kind))),
  }
}
