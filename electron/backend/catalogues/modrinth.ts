import { z } from 'zod'
import { SEARCH_PAGE_SIZE } from '#shared/catalogues.ts'
import type { Catalogue, Listing, Project, Release, RemoteFile, Search, SearchPage } from './catalogue.ts'
import { modrinthVersion, releaseOf, withSeparateResourcePacks } from './modrinth-versions.ts'
import {
  JsonService,
  listOfSound,
  optionalNumber,
  optionalText,
  type ServiceOptions,
} from './network/json-service.ts'

const TYPES = { any: ['datapack', 'resourcepack'], data: ['datapack'], resource: ['resourcepack'] }
const SORTS = { best: 'relevance', downloads: 'downloads', newest: 'newest' }
/** The loaders of data packs and of resource packs. All others are mods. */
const PACK_LOADERS = JSON.stringify(['datapack', 'minecraft'])

const common = z.object({
  title: z.string(),
  description: optionalText,
  icon_url: optionalText,
  downloads: optionalNumber,
})
const hit = common.extend({ project_id: z.string(), author: optionalText, license: optionalText })
const searchAnswer = z.object({ hits: listOfSound(hit), total_hits: z.number() })
const projectAnswer = common.extend({
  id: z.string(),
  body: optionalText,
  license: z.object({ id: optionalText }).optional().catch(undefined),
})

export interface HashMatch {
  readonly release: Release
  /** Undefined for a file that is no pack, such as a mod wrapper. */
  readonly file?: RemoteFile
}

export class Modrinth implements Catalogue {
  private readonly service: JsonService

  constructor(options: ServiceOptions) {
    this.service = new JsonService('Modrinth', options)
  }

  async search({ words, game, kind, sort, page }: Search): Promise<SearchPage> {
    const facets = [
      TYPES[kind].map((type) => `project_type:${type}`),
      ...(game ? [[`versions:${game}`]] : []),
    ]
    const { hits, total_hits } = await this.service.get('/search', searchAnswer, {
      query: words || undefined,
      facets: JSON.stringify(facets),
      index: SORTS[sort],
      offset: String((page - 1) * SEARCH_PAGE_SIZE),
      limit: String(SEARCH_PAGE_SIZE),
    })
    return {
      hits: hits.map((each) => ({ ...listingOf(each.project_id, each, each.license), author: each.author })),
      total: total_hits,
    }
  }

  async project(id: string): Promise<Project | undefined> {
    const found = await this.service.find(`/project/${encodeURIComponent(id)}`, projectAnswer)
    return (
      found && {
        ...listingOf(found.id, found, found.license?.id),
        description: () => Promise.resolve(found.body),
      }
    )
  }

  async releases(id: string): Promise<Release[] | undefined> {
    const versions = await this.service.find(
      `/project/${encodeURIComponent(id)}/version`,
      listOfSound(modrinthVersion),
      {
        loaders: PACK_LOADERS,
        include_changelog: 'false',
      },
    )
    return (
      versions && withSeparateResourcePacks(versions.map(releaseOf).filter(({ files }) => files.length > 0))
    )
  }

  /** With its changelog. */
  async release(id: string): Promise<Release | undefined> {
    const version = await this.service.find(`/version/${encodeURIComponent(id)}`, modrinthVersion)
    return version && releaseOf(version)
  }

  /** By SHA-512. Files that Modrinth does not know are left out. */
  async matchHashes(hashes: readonly string[]): Promise<Map<string, HashMatch>> {
    if (hashes.length === 0) return new Map()
    const shape = z.record(z.string(), modrinthVersion)
    const found = await this.service.post('/version_files', shape, { hashes, algorithm: 'sha512' })
    return new Map(
      Object.entries(found).map(([hash, version]) => {
        const release = releaseOf(version)
        return [hash, { release, file: release.files.find(({ sha512 }) => sha512 === hash) }]
      }),
    )
  }
}

function listingOf(id: string, found: z.infer<typeof common>, licence: string | undefined): Listing {
  return {
    project: `modrinth:${id}`,
    name: found.title,
    summary: found.description ?? '',
    icon: found.icon_url,
    licence: licence?.startsWith('LicenseRef-') ? licence.split('-').slice(1).join(' ') : licence,
    downloads: found.downloads,
    pageUrl: `https://modrinth.com/project/${encodeURIComponent(id)}`,
  }
}
