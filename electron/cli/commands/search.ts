import { InvalidArgumentError, Option, type Command } from 'commander'
import type { Listing, Search, SearchPage } from '#backend/catalogues/catalogue.ts'
import { Catalogues } from '#backend/catalogues/catalogues.ts'
import { reportable } from '#backend/catalogues/network/refusals.ts'
import { environmentOf } from '#backend/environment.ts'
import { describeFailure } from '#backend/failure.ts'
import {
  CATALOGUE_IDS,
  CATALOGUE_NAMES,
  SEARCH_KINDS,
  SEARCH_PAGE_SIZE,
  SEARCH_SORTS,
  type CatalogueId,
} from '#shared/catalogues.ts'
import { Refusal, type Failure } from '#shared/problem.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { count } from '#shared/words.ts'
import { print, type OutputOptions } from '../output.ts'

type SearchOptions = OutputOptions & Omit<Search, 'words'> & { readonly catalogue?: CatalogueId }
type Result = SearchPage & { readonly catalogue: CatalogueId; readonly failure?: Failure }

export function define(command: Command): void {
  command
    .description('search Modrinth and Smithed for packs')
    .argument('<words...>', 'what to look for')
    .option('--game <version>', 'only packs for this Minecraft version')
    .addOption(
      new Option('--kind <kind>', 'data packs, resource packs or both').choices(SEARCH_KINDS).default('data'),
    )
    .addOption(new Option('--catalogue <name>', 'ask only this one').choices(CATALOGUE_IDS))
    .addOption(new Option('--sort <order>', 'what comes first').choices(SEARCH_SORTS).default('best'))
    .option('--page <number>', `which ${SEARCH_PAGE_SIZE} of each catalogue’s results`, pageNumber, 1)
    .action(async (words: string[], options: SearchOptions) => {
      const results = await searchAll({ ...options, words: words.join(' ') }, options.catalogue)
      const lines = results.flatMap((result) => linesOf(result, options.page))
      print(options, { page: options.page, catalogues: results }, lines)
    })
}

function pageNumber(text: string): number {
  if (!/^[1-9]\d{0,5}$/.test(text)) throw new InvalidArgumentError('Give a whole number, from 1.')
  return Number(text)
}

/** It fails only when no catalogue answers. */
async function searchAll(search: Search, only: CatalogueId | undefined): Promise<Result[]> {
  const catalogues = new Catalogues(environmentOf(), { signal: UNWATCHED.signal })
  const usual = CATALOGUE_IDS.filter((id) => id === 'modrinth' || search.kind !== 'resource')
  const results = await Promise.all(
    (only ? [only] : usual).map((catalogue): Promise<Result> =>
      catalogues.search(catalogue, search).then(
        (page) => ({ catalogue, ...page }),
        (error: unknown) => ({ catalogue, hits: [], total: 0, failure: describeFailure(reportable(error)) }),
      ),
    ),
  )
  const failures = results.flatMap(({ failure }) => failure ?? [])
  const [first] = failures
  if (!first || failures.length < results.length) return results
  throw new Refusal(first.code, [...new Set(failures.map(({ message }) => message))].join(' '), first.remedy)
}

function linesOf({ catalogue, hits, total, note, failure }: Result, page: number): string[] {
  const name = CATALOGUE_NAMES[catalogue]
  if (failure) return [`${failure.message} ${failure.remedy}`, '']
  const pages = Math.ceil(total / SEARCH_PAGE_SIZE)
  const place = pages > 1 || page > 1 ? `, page ${page} of ${pages}` : ''
  return [note ?? `${name}: ${count(total, 'pack')}${place}`, ...hits.flatMap(hitLines), '']
}

function hitLines({ name, author, licence, downloads, summary, pageUrl }: Listing): string[] {
  const facts = [author && `by ${author}`, licence, downloads && count(downloads, 'download')].filter(Boolean)
  const title = facts.length > 0 ? `${name} (${facts.join(', ')})` : name
  return [`  ${title}`, ...(summary ? [`    ${summary.replace(/\s+/g, ' ')}`] : []), `    ${pageUrl}`]
}
