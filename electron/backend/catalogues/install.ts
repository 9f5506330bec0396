import type { Backend } from '#backend/backend.ts'
import { editPackList, type ListedPack } from '#backend/worlds/pack-list.ts'
import type { PackCard } from '#backend/worlds/pack-provider.ts'
import { partOf } from '#shared/job-parts.ts'
import { Refusal, type Problem } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import type { Catalogues } from './catalogues.ts'
import { fetchRelease, type FetchedRelease } from './fetch-release.ts'
import { installedPacks, type InstalledPack } from './origins.ts'
import { noLongerListed } from './plan-download.ts'
import { noteReplacement } from './previous-versions.ts'

export interface Order {
  /** Exactly the releases that the user was shown, each after those that it needs. */
  readonly releases: readonly { readonly project: string; readonly releaseId: string }[]
  /** Keys of listed packs to switch on. */
  readonly switchOn: readonly string[]
}

interface Arrival extends FetchedRelease {
  readonly project: string
}

/** The world's list changes once, at the end, so a failure or a cancellation leaves it as it was. */
export async function install(
  backend: Backend,
  catalogues: Catalogues,
  worldId: string,
  { releases, switchOn }: Order,
  job: Job,
): Promise<{ problems: Problem[] }> {
  const arrivals: Arrival[] = []
  for (const [index, { project, releaseId }] of releases.entries()) {
    const part = partOf(job, index, releases.length)
    part.report({ step: 'Asking the catalogue' })
    const name = (await catalogues.project(project))?.name
    const release = (await catalogues.releases(project))?.find((each) => each.releaseId === releaseId)
    if (!name || !release) throw noLongerListed(project)
    arrivals.push({ project, ...(await fetchRelease(backend, catalogues.network, { name, release }, part)) })
  }
  job.report({ step: 'Adding to the world’s list' })
  const problems = arrivals.flatMap((arrival) => arrival.problems)
  function onReplace(old: InstalledPack, card: PackCard, project: string): void {
    noteReplacement(backend, worldId, old.card.id, card.id)
    if (old.card.id !== card.id && old.origin?.project !== project) problems.push(tookPlace(card, old.card))
  }
  const switchedOn = (listed: ListedPack): ListedPack => ({
    ...listed,
    enabled: listed.enabled || switchOn.includes(listed.key),
  })
  editPackList(backend, worldId, (list) =>
    withArrivals(list, installedPacks(backend, worldId), arrivals, onReplace).map(switchedOn),
  )
  return { problems }
}

/** Another version keeps the place and the key of the listed one. A new library goes below what needs it. */
function withArrivals(
  list: ListedPack[],
  installed: readonly InstalledPack[],
  arrivals: readonly Arrival[],
  onReplace: (old: InstalledPack, card: PackCard, project: string) => void,
): ListedPack[] {
  const waiting: ListedPack[] = []
  for (const arrival of arrivals) {
    for (const card of arrival.cards) {
      const source = { type: 'library', id: card.id } as const
      const old = predecessorOf(card, arrival, installed)
      if (old?.pinned && old.card.id !== card.id) throw isPinned(old)
      const index = list.findIndex(({ key }) => key === (old?.key ?? card.family))
      const listed = list[index]
      if (listed) list.splice(index, 1, ...waiting.splice(0), { ...listed, source })
      else if (!waiting.some(({ key }) => key === card.family))
        waiting.push({ key: card.family, source, enabled: true })
      if (old) onReplace(old, card, arrival.project)
    }
  }
  return [...list, ...waiting]
}

function predecessorOf(
  card: PackCard,
  { project, cards }: Arrival,
  installed: readonly InstalledPack[],
): InstalledPack | undefined {
  const ofProject = installed.find(({ origin }) => origin?.isMain && origin.project === project)
  return (
    installed.find((pack) => pack.card.family === card.family) ?? (cards.length === 1 ? ofProject : undefined)
  )
}

function isPinned({ card }: InstalledPack): Refusal {
  return new Refusal(
    'pinned',
    `${card.name} is pinned in this world, and the download is another version of it. The world’s list is unchanged.`,
    'Unpin it in its menu on the world’s Packs tab, then try again.',
  )
}

/** Only the files could tell that the two are one pack, so the list that the user agreed to did not show it. */
function tookPlace(card: PackCard, old: PackCard): Problem {
  const title = ({ name, version }: PackCard): string => [name, version].filter(Boolean).join(' ')
  return {
    code: 'took-place',
    severity: 'note',
    message: `${title(card)} is another version of ${title(old)}, and took its place in this world.`,
    remedy: 'To undo that, choose “Go back” in its menu on the world’s Packs tab.',
  }
}
