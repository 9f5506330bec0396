import fs from 'node:fs'
import path from 'node:path'
import type { Backend } from '#backend/backend.ts'
import { importPaths, type ImportedInput, type ImportInput } from '#backend/library/import-paths.ts'
import { pairHalves } from '#backend/library/organise.ts'
import { libraryProvider } from '#backend/library/provider.ts'
import type { PackRecord } from '#backend/library/record.ts'
import { allRecords, changeRecord } from '#backend/library/records.ts'
import { incomingFolder } from '#backend/library/store.ts'
import type { PackCard } from '#backend/worlds/pack-provider.ts'
import type { PackKind } from '#shared/game/versions.ts'
import { partOf } from '#shared/job-parts.ts'
import { refusalOf, type Problem } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import type { Release } from './catalogue.ts'
import { download } from './network/download.ts'
import type { Network } from './network/network.ts'
import { saveOrigin } from './origins.ts'

export interface FetchedRelease {
  /** One, unless the download held several packs or its resource pack is not the other half of a pair. */
  readonly cards: readonly PackCard[]
  /** Parts that the import had to leave out. */
  readonly problems: readonly Problem[]
}

/** Downloads a release and puts it through the ordinary import. Nothing is imported until every file is whole. */
export async function fetchRelease(
  backend: Backend,
  network: Network,
  { name, release }: { name: string; release: Release },
  job: Job,
): Promise<FetchedRelease> {
  fs.mkdirSync(incomingFolder(backend), { recursive: true })
  const folder = fs.mkdtempSync(path.join(incomingFolder(backend), 'download-'))
  try {
    const inputs: ImportInput[] = []
    const parts = release.files.length + 1
    for (const [index, file] of release.files.entries()) {
      const target = path.join(folder, `${file.kind}.zip`)
      await download(network, file, target, partOf(job, index, parts))
      inputs.push({
        path: target,
        fileName: file.name,
        name,
        version: release.version,
        project: release.project,
      })
    }
    return await importRelease(backend, release, inputs, partOf(job, parts - 1, parts))
  } finally {
    fs.rmSync(folder, { recursive: true, force: true })
  }
}

async function importRelease(
  backend: Backend,
  release: Release,
  [mainInput, resourceInput]: readonly ImportInput[],
  job: Job,
): Promise<FetchedRelease> {
  const before = allRecords(backend)
  const main = await importSoundly(backend, mainInput, job)
  const data = loneHalf(main, 'data')
  // Beside a pack with resources of its own, the library must not take this for another version of it.
  const apart = resourceInput && {
    ...resourceInput,
    name: `${resourceInput.name} resource pack`,
    project: `${release.project}/resources`,
  }
  const extra = await importSoundly(backend, data ? resourceInput : apart, job)
  const resource = loneHalf(extra, 'resource')

  const idsIn = ({ packs }: Imported): string[] => packs.map(({ card }) => card.id)
  const [mainIds, extraIds] =
    data && resource ? [[pair(backend, data, resource, before)], []] : [idsIn(main), idsIn(extra)]
  for (const id of extraIds) saveOrigin(backend, id, { ...release, isMain: false })
  for (const id of mainIds) saveOrigin(backend, id, { ...release, isMain: true })
  return {
    cards: [...new Set([...mainIds, ...extraIds])].flatMap((id) => libraryProvider.card(backend, id) ?? []),
    problems: [...main.problems, ...extra.problems],
  }
}

type Imported = Pick<ImportedInput, 'packs' | 'problems'>

async function importSoundly(backend: Backend, input: ImportInput | undefined, job: Job): Promise<Imported> {
  const [imported] = input ? (await importPaths(backend, [input], job)).inputs : []
  const { refusal } = imported ?? {}
  if (refusal) throw refusalOf(refusal)
  return imported ?? { packs: [], problems: [] }
}

function loneHalf({ packs: [pack, ...others] }: Imported, kind: PackKind): string | undefined {
  return others.length === 0 && pack?.kinds.join() === kind ? pack.halfIds[0] : undefined
}

/**
 * Gives the id of the pair. Where only the resource pack is new, the data pack stays as other worlds know it,
 * and the new resource pack leads a pair of its own.
 */
function pair(backend: Backend, dataId: string, resourceId: string, before: readonly PackRecord[]): string {
  const known = before.find(({ id }) => id === dataId)
  if (!known?.partner || known.partner === resourceId) {
    pairHalves(backend, dataId, resourceId)
    return dataId
  }
  changeRecord(backend, dataId, { partner: known.partner, version: known.version })
  changeRecord(backend, resourceId, { partner: dataId })
  return resourceId
}
