import type { Environment } from '#backend/environment.ts'
import { catalogueOf, type CatalogueId } from '#shared/catalogues.ts'
import { nameKey } from '#shared/pack/names.ts'
import type { Listing, Project, Release, Search, SearchPage } from './catalogue.ts'
import { Modrinth } from './modrinth.ts'
import type { ServiceOptions } from './network/json-service.ts'
import { baseUrlOf, networkOf, type Network } from './network/network.ts'
import { Smithed } from './smithed.ts'

const idOf = (project: string): string => project.slice(project.indexOf(':') + 1)

/** Both catalogues, for the length of one request of the user's. Making one contacts nobody. */
export class Catalogues {
  readonly network: Network
  readonly modrinth: Modrinth
  readonly smithed: Smithed

  constructor(environment: Environment, options: Pick<ServiceOptions, 'signal' | 'fresh'>) {
    const network = (this.network = networkOf(environment))
    this.modrinth = new Modrinth({ ...options, network, baseUrl: baseUrlOf(environment, 'modrinth') })
    this.smithed = new Smithed({ ...options, network, baseUrl: baseUrlOf(environment, 'smithed') })
  }

  /** The best match is the pack of that very name, however many more popular ones mention it. */
  async search(catalogue: CatalogueId, search: Search): Promise<SearchPage> {
    const page = await this[catalogue].search({ ...search, words: search.words.replaceAll('’', "'").trim() })
    const names = [search.words, search.words.replace(/^smithed /i, '')].map(nameKey)
    const rank = ({ name }: Listing): number =>
      Number(search.sort === 'best' && names.includes(nameKey(name)))
    return { ...page, hits: page.hits.toSorted((a, b) => rank(b) - rank(a)) }
  }

  project(project: string): Promise<Project | undefined> {
    return this[catalogueOf(project)].project(idOf(project))
  }

  releases(project: string): Promise<Release[] | undefined> {
    return this[catalogueOf(project)].releases(idOf(project))
  }
}
