import { isObject } from '#shared/json/value.ts'
import { newProject } from '../create.ts'
import { projectSchema, SECTIONS, type Project, type Section } from '../model/project.ts'
import type { PlainJson } from '../model/values.ts'

/** The content hash of each texture and sound, by its path as in `assets.ts`. */
export type AssetHashes = Readonly<Record<string, string>>

/** Everything that is saved, and that undo brings back. */
export interface Work {
  readonly project: Project
  readonly assets: AssetHashes
}

/**
 * A project in pieces that are stored and changed one by one: `setting/name`, `items/ruby`, `order/items`,
 * `asset/textures/ruby.png`. A keystroke writes one piece, and a damaged piece costs no other.
 */
export type Parts = ReadonlyMap<string, PlainJson>

const isSection = (name: string): name is Section => SECTIONS.some((section) => section === name)

function splitKey(key: string): [kind: string, name: string] {
  const slash = key.indexOf('/')
  return [key.slice(0, slash), key.slice(slash + 1)]
}

export function partsOf({ project, assets }: Work): Parts {
  const parts = new Map<string, PlainJson>()
  for (const [name, value] of Object.entries(project)) {
    if (!isSection(name) && value !== undefined) parts.set(`setting/${name}`, value)
  }
  for (const section of SECTIONS) {
    const keys = project[section].map((entry) => {
      let key = `${section}/${entry.id}`
      // Two entries with one id are a mistake to be shown, not a reason to lose one.
      while (parts.has(key)) key += '+'
      parts.set(key, entry)
      return key
    })
    parts.set(`order/${section}`, keys)
  }
  for (const [path, hash] of Object.entries(assets)) parts.set(`asset/${path}`, hash)
  return parts
}

/** The reverse of `partsOf`, for parts that `fits`. A missing setting gets its default. */
export function workOf(parts: Parts): Work {
  const kinds = Map.groupBy(parts, ([key]) => splitKey(key)[0])
  const named = (kind: string): Record<string, PlainJson> =>
    Object.fromEntries((kinds.get(kind) ?? []).map(([key, value]) => [splitKey(key)[1], value]))
  const entries = (section: Section): PlainJson[] => {
    const order = parts.get(`order/${section}`)
    const keys = [...(Array.isArray(order) ? order : []), ...(kinds.get(section) ?? []).map(([key]) => key)]
    return [...new Set(keys)].flatMap((key) => parts.get(key as string) ?? [])
  }
  const sections = Object.fromEntries(SECTIONS.map((section) => [section, entries(section)]))
  return {
    project: { ...newProject('Recovered project'), ...named('setting'), ...sections },
    assets: named('asset') as AssetHashes,
  }
}

const ASSET_PATH = /^(pack\.png|textures\/[^/\\]+\.png(\.mcmeta)?|sounds\/[^/\\]+\.ogg)$/

/** Whether the value has the structure that its place in a project demands. */
export function fits(key: string, value: PlainJson): boolean {
  const [kind, name] = splitKey(key)
  if (kind === 'asset') return ASSET_PATH.test(name) && typeof value === 'string'
  if (kind === 'order')
    return (
      Array.isArray(value) && value.every((each) => typeof each === 'string' && each.startsWith(`${name}/`))
    )
  if (isSection(kind)) return isObject(value) && projectSchema.shape[kind].element.safeParse(value).success
  if (kind !== 'setting' || isSection(name) || !Object.hasOwn(projectSchema.shape, name)) return false
  return projectSchema.shape[name as keyof Project].safeParse(value).success
}
