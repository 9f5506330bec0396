import fs from 'node:fs'
import path from 'node:path'
import type { PackKind } from '#shared/game/versions.ts'
import { Refusal } from '#shared/problem.ts'

/** The three files of a world that an export can change. */
export type Role = PackKind | 'level'

export const DATA_PACK_NAME = 'packwright.zip'

/** What level.dat calls a pack in `datapacks/`. */
export const packListId = (name: string): string => `file/${name}`
export const OUR_PACK_ID = packListId(DATA_PACK_NAME)

/** Newest first. The change came in a snapshot of 26.1, so the rows go by data version. */
const LAYOUTS = [
  { since: 4772, resource: 'resourcepacks/resources.zip' },
  { since: -Infinity, resource: 'resources.zip' },
] as const

export const PACK_PATHS: readonly string[] = [
  `datapacks/${DATA_PACK_NAME}`,
  ...LAYOUTS.map((row) => row.resource),
]

/** From the world's folder. The game moves the resource pack when it upgrades a world, so never store the answer. */
export function pathOf(role: Role, dataVersion: number): string {
  if (role === 'level') return 'level.dat'
  if (role === 'data') return `datapacks/${DATA_PACK_NAME}`
  return (LAYOUTS.find(({ since }) => dataVersion >= since) ?? LAYOUTS[0]).resource
}

/** A world's folder and the version that last saved it. */
export interface Place {
  readonly folder: string
  readonly level: { readonly dataVersion: number }
}

export function fileOf({ folder, level }: Place, role: Role): string {
  return path.join(folder, pathOf(role, level.dataVersion))
}

/** Beside its target, so that the rename is atomic. The game takes only folders and names ending in `.zip` for packs. */
export const draftOf = (file: string): string => `${file}.packwright-draft`

/** Writing through a link could change another world, and replacing one could not be undone. */
export function requirePlainFile(place: Place, role: Role): void {
  const file = fileOf(place, role)
  const parent = path.dirname(file)
  const expected = [
    ...(parent === place.folder ? [] : [{ target: parent, kind: 'folder' }]),
    { target: file, kind: 'file' },
  ]
  for (const { target, kind } of expected) {
    const stats = fs.lstatSync(target, { throwIfNoEntry: false })
    if (!stats || (kind === 'file' ? stats.isFile() : stats.isDirectory())) continue
    if (stats.isSymbolicLink()) {
      const message = `${target} is a link to somewhere else, which other worlds may share.`
      throw new Refusal('world-has-link', message, 'Replace the link with a copy of what it points to.')
    }
    throw new Refusal(
      'in-the-way',
      `${target} should be a ${kind}, and is not.`,
      'Rename it or move it away.',
    )
  }
}
