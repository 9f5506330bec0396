import { produce } from 'immer'
import { Refusal } from '#shared/problem.ts'
import { RESERVED_NAMESPACES } from './create.ts'
import { isEntryId } from './ids.ts'
import type { EntryRef, Project } from './model/project.ts'
import { holdsItems, itemReferences } from './references.ts'

/** Why the entry cannot take that id, in a sentence for the form. Undefined when it can. */
export function renameObstacle(project: Project, target: EntryRef, id: string): string | undefined {
  const parts = id.split(':')
  if (target.section === 'externalItems' && parts.length !== 2) return 'Write it as pack:item.'
  if (!(target.section === 'externalItems' ? parts : [id]).every(isEntryId))
    return 'Use small letters, digits and _ only.'
  if (id !== target.id && project[target.section].some((entry) => entry.id === id))
    return `“${id}” is taken already.`
  return undefined
}

/** Gives an entry a new id, and updates every field and command that names it. */
export function renameEntry(project: Project, target: EntryRef, id: string): Project {
  const obstacle = renameObstacle(project, target, id)
  if (obstacle) throw new Refusal('bad-id', `“${target.id}” cannot be renamed to “${id}”.`, obstacle)
  const inCommands = rewriteIds(project, (old, key) =>
    generatedIdAfter(old, key, project.namespace, target, id),
  )
  return produce(inCommands, (draft) => {
    const find = ({ section, id }: EntryRef): { id: string } | undefined =>
      draft[section].find((entry) => entry.id === id)
    if (holdsItems(target)) {
      for (const { entry, field, ref } of itemReferences(project))
        if (ref === target.id) setField(find(entry), field, id)
    }
    if (target.section === 'items') {
      for (const { origin } of draft.recipes) if (origin?.owner === target.id) origin.owner = id
    }
    setField(find(target), 'id', id)
  })
}

/** What the id of a generated file becomes when the entry that it is named after is renamed. */
function generatedIdAfter(old: string, key: string, namespace: string, target: EntryRef, id: string): string {
  // A bare `NAMESPACE:ruby` is the item's model in a model field, but elsewhere a worn look or a modifier.
  const folders = [
    ...(GENERATED_FOLDERS[target.section] ?? []),
    ...(target.section === 'items' && key === 'model' ? [''] : []),
  ]
  const start = folders
    .map((folder) => `${namespace}:${folder}`)
    .find((prefix) => `${old}/`.startsWith(`${prefix}${target.id}/`))
  return start === undefined ? old : start + id + old.slice(start.length + target.id.length)
}

/** Where the build puts the files that are named after an entry. */
const GENERATED_FOLDERS: Readonly<Partial<Record<EntryRef['section'], readonly string[]>>> = {
  items: ['i/', 'custom_blocks/', 'blocks/', 'crops/'],
  containers: ['containers/'],
}

/** Why the project cannot take that namespace, in a sentence for the form. Undefined when it can. */
export function namespaceObstacle(project: Project, namespace: string): string | undefined {
  if (!isEntryId(namespace)) return 'Use small letters, digits and _ only.'
  const others = [...RESERVED_NAMESPACES, ...project.externalItems.map(({ id }) => id.split(':')[0])]
  return others.includes(namespace) ? `“${namespace}” belongs to the game or to another pack.` : undefined
}

/** Changes the namespace, and with it every id of the project's own that a field or a command spells out. */
export function renameNamespace(project: Project, namespace: string): Project {
  const obstacle = namespaceObstacle(project, namespace)
  if (obstacle) throw new Refusal('bad-namespace', `“${namespace}” cannot be the namespace.`, obstacle)
  // Ids in a reserved namespace were never the project's own.
  if (RESERVED_NAMESPACES.includes(project.namespace)) return { ...project, namespace }
  const prefix = `${project.namespace}:`
  const moved = rewriteIds(project, (id) =>
    id.startsWith(prefix) ? `${namespace}:${id.slice(prefix.length)}` : id,
  )
  return produce(moved, (draft) => {
    draft.namespace = namespace
    for (const { customData } of draft.items) {
      const own = Object.hasOwn(customData, project.namespace) ? customData[project.namespace] : undefined
      if (own === undefined || Object.hasOwn(customData, namespace)) continue
      delete customData[project.namespace]
      customData[namespace] = own
    }
  })
}

/** What players read, and the record of an import, are never rewritten. */
const PROSE_KEYS = new Set([
  'text',
  'title',
  'guiLabel',
  'description',
  'origin',
  'original',
  'unreadEntries',
])

/** Passes every namespaced id in every string through `rewrite`. Parts that do not change stay the same objects. */
function rewriteIds<T>(node: T, rewrite: (id: string, key: string) => string, key = ''): T {
  if (PROSE_KEYS.has(key)) return node
  if (typeof node === 'string')
    return node.replace(/[a-z0-9_.-]+:[a-z0-9_./-]+/g, (id) => rewrite(id, key)) as T
  if (typeof node !== 'object' || node === null) return node
  const before = Object.entries(node) as [string, unknown][]
  const after = before.map(([name, member]) => [name, rewriteIds(member, rewrite, name)] as const)
  if (after.every(([, member], index) => member === before[index]?.[1])) return node
  return (Array.isArray(node) ? after.map(([, member]) => member) : Object.fromEntries(after)) as T
}

function setField(entry: object | undefined, field: string, value: string): void {
  const keys = field.split('.')
  const last = keys.pop() ?? ''
  const holder = keys.reduce((node, key) => node && (Reflect.get(node, key) as object | undefined), entry)
  if (holder) Reflect.set(holder, last, value)
}
