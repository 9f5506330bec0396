import type { Backend } from '#backend/backend.ts'
import { memoryFile, type PackFile } from '#shared/pack/files.ts'
import { Refusal, type Problem } from '#shared/problem.ts'
import { textureNames } from '#shared/workshop/assets.ts'
import { countsOf, type Counts } from '#shared/workshop/database/counts.ts'
import { importDatabase, importExternalItems } from '#shared/workshop/database/import.ts'
import { withEntryName } from '#shared/workshop/problems.ts'
import type { AssetHashes } from '#shared/workshop/saving/parts.ts'
import { storedFile } from './files.ts'
import { createProject } from './store.ts'

interface Upload {
  readonly name: string
  readonly hash: string
}

interface DatabaseUpload {
  readonly database: Upload
  /** The file with other packs' items. */
  readonly external?: Upload
  readonly assets: AssetHashes
}

export interface ImportedProject {
  readonly id: string
  readonly counts: Counts & { readonly pictures: number }
  readonly problems: Problem[]
}

export function importProject(
  backend: Backend,
  { database, external, assets }: DatabaseUpload,
): ImportedProject {
  const open = ({ name, hash }: Upload): PackFile => {
    const bytes = storedFile(backend, hash)
    if (!bytes) throw new Refusal('upload-missing', `${name} did not arrive.`, 'Choose it again.')
    return memoryFile(bytes)
  }
  const textures = textureNames(Object.keys(assets))
  const read = importDatabase(open(database), { fileName: database.name, textures })
  const project = external ? importExternalItems(read.project, open(external), external.name) : read.project

  return {
    id: createProject(backend, { project, assets }),
    counts: { ...countsOf(project), pictures: textures.length },
    problems: read.problems.map(withEntryName),
  }
}
