import { catalogueOf } from '#shared/catalogues.ts'
import type { PackKind } from '#shared/game/versions.ts'
import type { Listing, Release } from './catalogue.ts'
import type { Catalogues } from './catalogues.ts'
import { iconRoute } from './icons.ts'
import { reportable } from './network/refusals.ts'
import { noLongerListed, type DownloadPlan, type PlannedPack } from './plan-download.ts'
import { newestFirst } from './releases.ts'

const LONGEST_TEXT = 60_000

export type ListingView = Omit<Listing, 'icon'> & { readonly iconUrl?: string }

export function listingView(listing: Listing): ListingView {
  const { project, name, summary, author, licence, downloads, pageUrl, icon } = listing
  return { project, name, summary, author, licence, downloads, pageUrl, iconUrl: iconRoute(icon) }
}

interface ReleaseView extends Pick<Release, 'releaseId' | 'version' | 'channel' | 'games'> {
  readonly kinds: PackKind[]
  /** Of all its files, where the catalogue tells. */
  readonly size?: number
}

function releaseView({ releaseId, version, channel, games, files }: Release): ReleaseView {
  const size = files.reduce((sum, file) => sum + (file.size ?? NaN), 0) || undefined
  return { releaseId, version, channel, games, kinds: files.map(({ kind }) => kind), size }
}

export async function projectView(
  catalogues: Catalogues,
  id: string,
): Promise<ListingView & { description?: string; releases: ReleaseView[] }> {
  const project = await catalogues.project(id)
  if (!project) throw noLongerListed(id)
  const [description, releases = []] = await Promise.all([
    project.description(),
    catalogues.releases(project.project),
  ])
  return {
    ...listingView(project),
    description: description?.slice(0, LONGEST_TEXT),
    releases: releases.sort(newestFirst).map(releaseView),
  }
}

export interface PlannedPackView extends ListingView, ReleaseView, Pick<PlannedPack, 'action' | 'neededBy'> {
  readonly installed?: { readonly key: string; readonly version?: string; readonly pinned: boolean }
  readonly changelog?: string
}

export async function planView(
  catalogues: Catalogues,
  { packs, extras, problems }: DownloadPlan,
): Promise<{ packs: PlannedPackView[]; extras: ListingView[]; problems: DownloadPlan['problems'] }> {
  const views: PlannedPackView[] = []
  for (const { project, release, action, neededBy, installed } of packs) {
    views.push({
      ...listingView(project),
      ...releaseView(release),
      action,
      neededBy,
      installed: installed && {
        key: installed.key,
        version: installed.card.version,
        pinned: installed.pinned,
      },
      changelog: action === 'replace' ? await changelogOf(catalogues, release) : undefined,
    })
  }
  return { packs: views, extras: extras.map(listingView), problems }
}

async function changelogOf(
  { modrinth }: Catalogues,
  { project, releaseId }: Release,
): Promise<string | undefined> {
  if (catalogueOf(project) !== 'modrinth') return undefined
  const full = await modrinth.release(releaseId).catch(reportable)
  return full instanceof Error ? undefined : full?.changelog?.slice(0, LONGEST_TEXT)
}
