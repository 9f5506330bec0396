import type { Backend } from '#backend/backend.ts'
import { describeFailure } from '#backend/failure.ts'
import { libraryProvider } from '#backend/library/provider.ts'
import { catalogueOf, type CatalogueId } from '#shared/catalogues.ts'
import type { Failure } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import type { Edition } from './catalogue.ts'
import type { Catalogues } from './catalogues.ts'
import { hasCode, offline, reportable } from './network/refusals.ts'
import { installedPacks, recognisePacks } from './origins.ts'
import { previousVersion } from './previous-versions.ts'
import { updateAmong } from './releases.ts'

interface WorldGame {
  readonly id: string
  readonly game: string
}

type Offer = Pick<Edition, 'project' | 'releaseId' | 'version'>

export interface PackVersions {
  readonly key: string
  readonly packId: string
  readonly name: string
  readonly project?: string
  readonly pinned: boolean
  /** From the last check. A pinned pack has it too, but is not updated. */
  readonly update?: Offer
  readonly previous?: { readonly packId: string; readonly version?: string }
}

/** From the library alone. */
export function packVersions(backend: Backend, world: WorldGame): PackVersions[] {
  const library = libraryProvider.cards(backend)
  const offer = backend.db.prepare<[string, string, string], Offer>(
    `SELECT project, release_id AS releaseId, version FROM update_offers
     WHERE project = ? AND installed_id = ? AND game = ?`,
  )
  return installedPacks(backend, world.id).map(({ key, card, origin, pinned }) => {
    const previous = previousVersion(backend, world.id, card, library)
    return {
      key,
      packId: card.id,
      name: card.name,
      project: origin?.project,
      pinned,
      update: origin?.isMain ? offer.get(origin.project, origin.releaseId, world.game) : undefined,
      previous: previous && { packId: previous.id, version: previous.version },
    }
  })
}

export interface UpdateCheck {
  /** How many packs a catalogue gave an answer for. */
  readonly checked: number
  /** Names of packs that no catalogue knows, or knows any longer. */
  readonly unknown: string[]
  readonly failures: Failure[]
}

/** Trouble that the next pack would meet as well. */
const LASTING = ['no-connection', 'timed-out', 'rate-limited', 'catalogue-retired', 'server-trouble']

/**
 * Modrinth's own update call is not used: it gives what was published last, which can be older than what is
 * installed, and hides the newer release behind it.
 */
export async function checkForUpdates(
  backend: Backend,
  catalogues: Catalogues,
  world: WorldGame,
  job: Job,
): Promise<UpdateCheck> {
  if (backend.offline) throw offline()
  const failures = new Map<string, Failure>()
  const down = new Set<CatalogueId>()
  const fail = (catalogue: CatalogueId, error: unknown): void => {
    const failure = describeFailure(reportable(error))
    failures.set(failure.message, failure)
    if (hasCode(error, ...LASTING)) down.add(catalogue)
  }
  job.report({ step: 'Recognising your packs' })
  await recognisePacks(backend, catalogues, world.id).catch((error: unknown) => fail('modrinth', error))

  const packs = installedPacks(backend, world.id)
  const unknown = failures.size > 0 ? [] : packs.filter(({ origin }) => !origin).map(({ card }) => card.name)
  let checked = 0
  for (const [done, { card, origin }] of packs.entries()) {
    if (!origin?.isMain || down.has(catalogueOf(origin.project))) continue
    job.report({ step: `Checking ${card.name}`, done, total: packs.length })
    try {
      const releases = await catalogues.releases(origin.project)
      const wishes = { game: world.game, hasData: card.kinds.includes('data') }
      saveOffer(backend, origin, world.game, updateAmong(releases ?? [], origin, wishes))
      if (releases) checked++
      else unknown.push(card.name)
    } catch (error) {
      fail(catalogueOf(origin.project), error)
    }
  }
  return { checked, unknown, failures: [...failures.values()] }
}

function saveOffer({ db }: Backend, installed: Edition, game: string, offer: Offer | undefined): void {
  const key = [installed.project, installed.releaseId, game]
  if (offer)
    db.prepare('INSERT OR REPLACE INTO update_offers VALUES (?, ?, ?, ?, ?)').run(
      ...key,
      offer.releaseId,
      offer.version,
    )
  else db.prepare('DELETE FROM update_offers WHERE project = ? AND installed_id = ? AND game = ?').run(...key)
}
