import type { Backend } from '#backend/backend.ts'
import { Refusal } from '#shared/problem.ts'
import type { PackRecord } from './record.ts'
import { writeSidecar } from './store.ts'

function select({ db }: Backend, where: string, ...values: string[]): PackRecord[] {
  return db
    .prepare<string[], string>(`SELECT record FROM packs WHERE ${where} ORDER BY rowid`)
    .pluck()
    .all(...values)
    .map((text) => JSON.parse(text) as PackRecord)
}

/** In the order they were added. */
export const allRecords = (backend: Backend): PackRecord[] => select(backend, 'true')

export const familyRecords = (backend: Backend, family: string): PackRecord[] =>
  select(backend, 'family = ?', family)

export function findRecord(backend: Backend, id: string | undefined): PackRecord | undefined {
  return id === undefined ? undefined : select(backend, 'id = ?', id)[0]
}

export function requireRecord(backend: Backend, id: string): PackRecord {
  const record = findRecord(backend, id)
  if (!record) throw new Refusal('unknown-pack', 'That pack is no longer in the library.', 'Add it again.')
  return record
}

/** The sidecar is written first: the database can be rebuilt from it, but not the other way round. */
export function saveRecord(backend: Backend, record: PackRecord): PackRecord {
  writeSidecar(backend, record)
  saveRow(backend, record)
  return record
}

export function changeRecord(backend: Backend, id: string, change: Partial<PackRecord>): PackRecord {
  const record = requireRecord(backend, id)
  const changed = { ...record, ...change }
  return JSON.stringify(changed) === JSON.stringify(record) ? record : saveRecord(backend, changed)
}

function saveRow({ db }: Backend, record: PackRecord): void {
  const { id, family, name, version = null } = record
  db.prepare(
    `INSERT INTO packs VALUES (:id, :family, :name, :version, :record)
     ON CONFLICT (id) DO UPDATE SET family = :family, name = :name, version = :version, record = :record`,
  ).run({ id, family, name, version, record: JSON.stringify(record) })
}
