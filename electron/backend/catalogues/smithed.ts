import semver from 'semver'
import { z } from 'zod'
import { SEARCH_PAGE_SIZE } from '#shared/catalogues.ts'
import { decodeText } from '#shared/pack/decode-text.ts'
import type { Catalogue, Listing, Project, Release, RemoteFile, Search, SearchPage } from './catalogue.ts'
import {
  JsonService,
  listOfSound,
  optionalNumber,
  optionalText,
  type ServiceOptions,
} from './network/json-service.ts'
import { reportable } from './network/refusals.ts'
import { requestBytes } from './network/request.ts'
import { semverOf } from './releases.ts'

const SORTS = { best: 'downloads', downloads: 'downloads', newest: 'newest' }
const SCOPE = ['data.display.description', 'data.display.icon', 'meta.stats']
const LARGEST_README = 512 * 1024

const display = z.object({ description: optionalText, icon: optionalText })
const stats = z
  .object({ downloads: z.object({ total: optionalNumber }) })
  .optional()
  .catch(undefined)
const hit = z.object({
  id: z.string(),
  displayName: z.string(),
  data: z.object({ display }).optional().catch(undefined),
  meta: z.object({ stats }).optional().catch(undefined),
})
const version = z.object({
  name: z.string(),
  supports: z.array(z.string()),
  downloads: z.object({ datapack: optionalText, resourcepack: optionalText }),
  dependencies: z.array(z.object({ id: z.string(), version: optionalText })).nullish(),
})
const pack = z.object({
  display: display.extend({ name: z.string(), webPage: optionalText }),
  versions: listOfSound(version),
})
const meta = z.object({ docId: z.string(), stats })

/** Smithed's own merged download is never used: it drops packs silently, and merging here can be inspected. */
export class Smithed implements Catalogue {
  private readonly service: JsonService
  private readonly options: ServiceOptions

  constructor(options: ServiceOptions) {
    this.service = new JsonService('Smithed', options)
    this.options = options
  }

  async search({ words, game, kind, sort, page }: Search): Promise<SearchPage> {
    if (kind === 'resource') return { hits: [], total: 0, note: 'Smithed lists data packs only.' }
    // A version that is not on its list makes Smithed refuse the whole search.
    if (game && !(await this.service.get('/supported-versions', z.array(z.string()))).includes(game)) {
      return { hits: [], total: 0, note: `Smithed has no packs marked for Minecraft ${game}.` }
    }
    const filters = { search: words || undefined, version: game }
    const paging = { sort: SORTS[sort], scope: SCOPE, limit: String(SEARCH_PAGE_SIZE), page: String(page) }
    const [hits, total] = await Promise.all([
      this.service.get('/packs', listOfSound(hit), { ...filters, ...paging }),
      this.service.get('/packs/count', z.number(), filters),
    ])
    return {
      hits: hits.map((each) => listingOf(each.id, each.displayName, each.data?.display, each.meta?.stats)),
      total,
    }
  }

  async project(id: string): Promise<Project | undefined> {
    // Dependencies name a pack by either of its two ids, and only this call tells that they are one pack.
    const about = await this.service.find(`${pathOf(id)}/meta`, meta)
    const found = about && (await this.service.find(pathOf(about.docId), pack))
    if (!found) return undefined
    const { name, webPage } = found.display
    return {
      ...listingOf(about.docId, name, found.display, about.stats),
      description: () => this.readme(webPage),
    }
  }

  async releases(id: string): Promise<Release[] | undefined> {
    const found = await this.service.find(pathOf(id), pack)
    return found?.versions
      .map((each) => releaseOf(id, found.display.name, each))
      .filter(({ files }) => files.length > 0)
  }

  /** It lies wherever its author put it, and the pack can do without. */
  private async readme(url: string | undefined): Promise<string | undefined> {
    if (!url) return undefined
    const { network, signal } = this.options
    const wanted = { url, signal, label: 'the description', maxBytes: LARGEST_README }
    const bytes = await requestBytes(network, wanted).catch(reportable)
    const text = bytes instanceof Error ? undefined : decodeText(bytes).text
    return text && !/^\s*<(?:!doctype|html)/i.test(text) ? text : undefined
  }
}

const pathOf = (id: string): string => `/packs/${encodeURIComponent(id)}`

function listingOf(
  id: string,
  name: string,
  shown: z.infer<typeof display> | undefined,
  counted: z.infer<typeof stats>,
): Listing {
  return {
    project: `smithed:${id}`,
    name,
    summary: shown?.description ?? '',
    icon: shown?.icon,
    downloads: counted?.downloads.total,
    pageUrl: `https://smithed.net${pathOf(id)}`,
  }
}

function releaseOf(id: string, packName: string, found: z.infer<typeof version>): Release {
  const { datapack, resourcepack } = found.downloads
  const title = `${packName} ${found.name}`
  const files: RemoteFile[] = []
  if (datapack) files.push({ kind: 'data', url: datapack, name: `${title}.zip` })
  if (resourcepack) files.push({ kind: 'resource', url: resourcepack, name: `${title} resource pack.zip` })
  return {
    project: `smithed:${id}`,
    releaseId: found.name,
    version: found.name,
    channel: semverOf(found.name)?.prerelease.length ? 'beta' : 'release',
    games: found.supports,
    files,
    dependencies: (found.dependencies ?? []).map((each) => ({
      type: 'required',
      project: `smithed:${each.id}`,
      range: semver.validRange(each.version) ? each.version : undefined,
    })),
  }
}
