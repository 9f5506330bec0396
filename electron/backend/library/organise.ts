import type { Backend } from '#backend/backend.ts'
import { inTransaction } from '#backend/database/transaction.ts'
import type { ListedPack } from '#backend/worlds/pack-list.ts'
import { Refusal } from '#shared/problem.ts'
import { allEntries, faceOf, halvesIn, requireEntry } from './entries.ts'
import { findPartners, unusedFamily } from './families.ts'
import { idsOf, replaceInWorlds } from './listings.ts'
import { canPair, isOnly, type PackRecord } from './record.ts'
import { changeRecord, familyRecords, requireRecord } from './records.ts'

// Corrections to what import guessed. Each keeps the worlds' lists in step, so that no world loses a pack by it.

/** Names every version and both halves. */
export function renamePack(backend: Backend, id: string, name: string): void {
  inTransaction(backend, () => {
    const { family } = faceOf(requireEntry(backend, id))
    for (const half of familyRecords(backend, family)) changeRecord(backend, half.id, { name, renamed: true })
  })
}

/** Makes a data pack and a resource pack one pack. They may be given in either order. */
export function pairHalves(backend: Backend, id: string, otherId: string): void {
  inTransaction(backend, () => {
    const [one, other] = [requireRecord(backend, id), requireRecord(backend, otherId)]
    if (!canPair(one, other)) {
      const message = `${one.name} and ${other.name} cannot be paired.`
      throw new Refusal('not-halves', message, 'Pick one data pack and one resource pack.')
    }
    const [data, resource] = isOnly('data', one) ? [one, other] : [other, one]
    const relatives = familyRecords(backend, resource.family)
    const isFree = relatives.every((half) => isOnly('resource', half))
    if (isFree) moveToFamily(backend, relatives, data.family)
    // A resource pack that belongs to another data pack is only borrowed, which keeps the two data packs apart.
    if (isFree || resource.family === data.family) changeRecord(backend, resource.id, { partner: data.id })
    changeRecord(backend, data.id, { partner: resource.id })
    findPartners(backend, data.family)
  })
}

function moveToFamily(backend: Backend, halves: readonly PackRecord[], family: string): void {
  for (const { id } of halves) changeRecord(backend, id, { family })
  const ids = halves.map(({ id }) => id)
  replaceInWorlds(backend, ids, (listed) => [{ ...listed, key: family }])
}

/** Parts the resource packs from the data packs, in all versions. A world that had the pair gets both halves. */
export function unpairHalves(backend: Backend, id: string): void {
  inTransaction(backend, () => {
    const { family } = faceOf(requireEntry(backend, id))
    const members = familyRecords(backend, family)
    const resources = members.filter((half) => isOnly('resource', half))
    const [first] = resources
    const ownFamily = first ? unusedFamily(backend, first) : family
    const ids = members.map((half) => half.id)
    replaceInWorlds(backend, ids, (listed) =>
      halvesIn(requireEntry(backend, listed.source.id)).map((half): ListedPack => {
        const resourceKey = half.family === family ? listed.key.replace(family, ownFamily) : half.family
        const key = isOnly('resource', half) ? resourceKey : listed.key
        return { ...listed, key, source: { type: 'library', id: half.id } }
      }),
    )
    for (const half of members) {
      changeRecord(backend, half.id, {
        partner: undefined,
        family: resources.includes(half) ? ownFamily : family,
      })
    }
  })
}

/** For a pack that was taken for a version of another, so that a world can hold both. */
export function separateVersion(backend: Backend, id: string): void {
  inTransaction(backend, () => {
    const entry = requireEntry(backend, id)
    const face = faceOf(entry)
    const others = allEntries(backend).filter((other) => faceOf(other).id !== face.id)
    const shared = new Set(others.flatMap(halvesIn).map((half) => half.id))
    const own = familyRecords(backend, face.family).filter(
      (half) => half.id === face.id || (half.partner === face.id && !shared.has(half.id)),
    )
    const ids = idsOf(backend, entry)
    const family = unusedFamily(backend, face)
    moveToFamily(backend, own, family)
    replaceInWorlds(backend, ids, (listed) => [{ ...listed, key: family }])
  })
}
