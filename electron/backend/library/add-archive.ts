import type { Backend } from '#backend/backend.ts'
import { inTransaction } from '#backend/database/transaction.ts'
import type { FoundPack } from '#backend/import/download.ts'
import type { Job } from '#shared/progress.ts'
import { compareReleases, newestFirst } from './entries.ts'
import { placeInFamily } from './families.ts'
import { newRecord, type PackRecord } from './record.ts'
import { changeRecord, findRecord } from './records.ts'
import { storeIcon, storeZip } from './store.ts'

/** `other-version` is a version of a known pack that has nothing to tell its age by. */
export type Outcome = 'new' | 'known' | 'newer' | 'older' | 'other-version'

export interface Added {
  readonly id: string
  readonly pack: Pick<FoundPack, 'kinds' | 'mends'>
  readonly outcome: Outcome
  readonly otherVersion?: string
}

interface Arrival {
  readonly origin: PackRecord['downloads'][number]
  readonly suggestion: { readonly name?: string; readonly version?: string; readonly project?: string }
  readonly job: Job
}

/** Stores one archive unless the library has it, and gives it its place among the others. */
export async function addArchive(
  backend: Backend,
  pack: FoundPack,
  { origin, suggestion, job }: Arrival,
): Promise<Added> {
  const { hash: id, kinds, mends } = pack
  const size = await storeZip(backend, pack, pack.name, job)
  const hasIcon = storeIcon(backend, pack)

  const standing = inTransaction(backend, () => {
    const known = findRecord(backend, id)
    const base = known ?? newRecord(pack, { size, hasIcon })
    const isNewOrigin = !base.downloads.some(
      ({ name, sha512 }) => (sha512 ?? name) === (origin.sha512 ?? origin.name),
    )
    const record: PackRecord = {
      ...base,
      size,
      version: suggestion.version ?? base.version,
      marks: { ...base.marks, project: suggestion.project ?? base.marks.project },
      downloads: isNewOrigin ? [...base.downloads, origin] : base.downloads,
    }
    const versions = known ? undefined : placeInFamily(backend, record).versions
    const placed = changeRecord(backend, id, known ? record : {})
    if (suggestion.name && !placed.renamed) changeRecord(backend, id, { name: suggestion.name })
    return versions ? standingAmong(versions, record) : { outcome: 'known' as const }
  })
  return { id, pack: { kinds, mends }, ...standing }
}

function standingAmong(versions: PackRecord[], record: PackRecord): Pick<Added, 'outcome' | 'otherVersion'> {
  const [newest] = versions.sort(newestFirst)
  if (!newest) return { outcome: 'new' }
  const order = compareReleases(record, newest)
  if (order === 0) return { outcome: 'other-version', otherVersion: newest.version }
  return { outcome: order > 0 ? 'newer' : 'older', otherVersion: newest.version }
}
