import { randomUUID } from 'node:crypto'
import type { Backend } from '#backend/backend.ts'
import { inTransaction } from '#backend/database/transaction.ts'
import { Refusal } from '#shared/problem.ts'
import { newProject } from '#shared/workshop/create.ts'
import { PROJECT_FORMAT } from '#shared/workshop/model/project.ts'
import type { PlainJson } from '#shared/workshop/model/values.ts'
import { changedPart, changesBetween, type Change, type Saving } from '#shared/workshop/saving/changes.ts'
import { fits, partsOf, workOf, type Parts, type Work } from '#shared/workshop/saving/parts.ts'
import { keepFile } from './files.ts'

export interface ProjectRow {
  readonly id: string
  /** New after every change. */
  readonly revision: string
  readonly changedAt: number
}

export interface StoredProject extends ProjectRow {
  readonly parts: Parts
  /** The keys of parts that cannot be read. They stay in the database. */
  readonly damaged: readonly string[]
}

/** The last changed first. The parts decide what exists, since a salvaged database may have lost a project's row. */
export function projectRows({ db }: Backend): ProjectRow[] {
  return db
    .prepare<[], ProjectRow>(
      `SELECT project AS id, coalesce(revision, project) AS revision, coalesce(changed_at, 0) AS changedAt
       FROM (SELECT DISTINCT project FROM workshop_parts) LEFT JOIN workshop_projects ON workshop_projects.id = project
       WHERE deleted_from IS NULL ORDER BY changedAt DESC`,
    )
    .all()
}

export function requireRow(backend: Backend, id: string): ProjectRow {
  const row = projectRows(backend).find((each) => each.id === id)
  if (row) return row
  throw new Refusal(
    'unknown-project',
    'That project has been deleted.',
    'You can bring it back in the Workshop.',
  )
}

function parsePart(key: string, json: string): PlainJson | undefined {
  try {
    const value = JSON.parse(json) as PlainJson
    return fits(key, value) ? value : undefined
  } catch {
    return undefined
  }
}

function partText({ db }: Backend, id: string, key: string): string | undefined {
  return db
    .prepare<[string, string], string>('SELECT json FROM workshop_parts WHERE project = ? AND key = ?')
    .pluck()
    .get(id, key)
}

function readPart(backend: Backend, id: string, key: string): PlainJson | undefined {
  const json = partText(backend, id, key)
  return json === undefined ? undefined : parsePart(key, json)
}

/** For a part that is text, such as the name, without reading the whole project. */
export function readTextPart(backend: Backend, id: string, key: string): string | undefined {
  const value = readPart(backend, id, key)
  return typeof value === 'string' ? value : undefined
}

export function projectName(backend: Backend, id: string): string {
  return readTextPart(backend, id, 'setting/name')?.trim() || 'Unnamed project'
}

function requireKnownFormat(backend: Backend, id: string): void {
  if (!(Number(partText(backend, id, 'setting/formatVersion')) > PROJECT_FORMAT)) return
  const message = `“${projectName(backend, id)}” was saved by a newer Packwright.`
  throw new Refusal('project-too-new', message, 'Update Packwright to use it. The project is left as it is.')
}

export function readProject(backend: Backend, id: string): StoredProject {
  return backend.db.transaction(() => {
    const row = requireRow(backend, id)
    requireKnownFormat(backend, id)
    const rows = backend.db
      .prepare<[string], { key: string; json: string }>(
        'SELECT key, json FROM workshop_parts WHERE project = ? ORDER BY rowid',
      )
      .all(id)
    const parts = new Map<string, PlainJson>()
    const damaged: string[] = []
    for (const { key, json } of rows) {
      const value = parsePart(key, json)
      if (value === undefined) damaged.push(key)
      else parts.set(key, value)
    }
    return { ...row, parts, damaged }
  })()
}

export function readWork(backend: Backend, id: string): Work {
  return workOf(readProject(backend, id).parts)
}

/** Of all other projects. Two that share one would overwrite each other's files in a world. */
export function takenNamespaces(backend: Backend, except?: string): string[] {
  return projectRows(backend)
    .filter(({ id }) => id !== except)
    .flatMap(({ id }) => readTextPart(backend, id, 'setting/namespace') ?? [])
}

/** With a namespace that neither another project nor the items of a pack in the library have. */
export function startProject(backend: Backend, name: string): string {
  const ofPacks = backend.db
    .prepare<[], string>("SELECT DISTINCT substr(key, 1, instr(key, ':') - 1) FROM items")
    .pluck()
    .all()
  return createProject(backend, {
    project: newProject(name, [...takenNamespaces(backend), ...ofPacks]),
    assets: {},
  })
}

export function createProject(backend: Backend, work: Work): string {
  const id = randomUUID()
  inTransaction(backend, () => writeChanges(backend, id, changesBetween(new Map(), partsOf(work))))
  return id
}

export function editProject(backend: Backend, id: string, edit: (work: Work) => Work): void {
  inTransaction(backend, () => {
    const { parts } = readProject(backend, id)
    writeChanges(backend, id, changesBetween(parts, partsOf(edit(workOf(parts)))))
  })
}

/** Also gives the project's parts, as JSON text, unless the revision that the window has `seen` was the latest. */
export function saveAndCatchUp(
  backend: Backend,
  saving: Saving,
  seen?: string,
): { revision: string; parts?: string } {
  const revisionNow = (): string | undefined =>
    projectRows(backend).find(({ id }) => id === saving.id)?.revision
  const [before, after] = inTransaction(backend, () => {
    const earlier = revisionNow()
    saveSteps(backend, saving)
    return [earlier, revisionNow()]
  })
  if (after !== undefined && before === seen) return { revision: after }
  const { revision, parts } = readProject(backend, saving.id)
  return { revision, parts: JSON.stringify([...parts]) }
}

/** Saves the steps that have not been saved before. A deleted project takes them too, in case it is brought back. */
function saveSteps(backend: Backend, { id, writer, steps }: Saving): void {
  const { db } = backend
  const last = db.prepare<[string], number>('SELECT step FROM workshop_writers WHERE id = ?').pluck()
  const note = db.prepare('INSERT OR REPLACE INTO workshop_writers VALUES (?, ?, ?)')
  if (!db.prepare('SELECT 1 FROM workshop_parts WHERE project = ?').get(id)) return
  requireKnownFormat(backend, id)
  for (const { number, changes } of steps) {
    if (number <= (last.get(writer) ?? 0)) continue
    writeChanges(backend, id, changes)
    note.run(writer, number, Date.now())
  }
}

function writeChanges(backend: Backend, id: string, changes: readonly Change[]): void {
  const { db } = backend
  const remove = db.prepare('DELETE FROM workshop_parts WHERE project = ? AND key = ?')
  const put = db.prepare(
    'INSERT INTO workshop_parts VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET json = excluded.json',
  )
  for (const change of changes) {
    const { key } = change
    const current = readPart(backend, id, key)
    const value = changedPart(change, current)
    if (value !== undefined && !fits(key, value))
      throw new Refusal(
        'bad-project',
        `“${key}” is not something a project can hold.`,
        'Undo the last change.',
      )
    if (key.startsWith('asset/') && typeof current === 'string') keepFile(backend, current)
    if (value === undefined) remove.run(id, key)
    else put.run(id, key, JSON.stringify(value))
  }
  touchProject(backend, id)
}

export function touchProject({ db }: Backend, id: string): void {
  db.prepare(
    `INSERT INTO workshop_projects VALUES (?, ?, ?, NULL)
     ON CONFLICT DO UPDATE SET revision = excluded.revision, changed_at = excluded.changed_at`,
  ).run(id, randomUUID(), Date.now())
}
