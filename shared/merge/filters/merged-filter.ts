import type { PackFiles } from '#shared/pack/files.ts'
import type { FilterEntry } from '#shared/pack/mcmeta.ts'
import type { Problem } from '#shared/problem.ts'
import { count } from '#shared/words.ts'
import type { Layer } from '../layers.ts'
import { filterOf, type Filter } from './filter.ts'

const MOST_NAMED_FILES = 200

export interface MergedFilter {
  readonly entries: readonly FilterEntry[]
  readonly problems: readonly Problem[]
}

/**
 * The filter of the merged pack, which acts on what lies below it: the game's own files and the lower neighbours.
 * The game pairs every namespace pattern with every path pattern, so simply joining two lists could hide more than
 * both did. The game's files are all in `minecraft`, though, so the paths of the packs that filter that namespace
 * say exactly what to hide there, with or without a jar.
 */
export function mergedFilter(layers: readonly Layer[], vanilla: PackFiles | undefined): MergedFilter {
  const filtering = layers.filter(({ pack, filter }) => pack.place === 'merged' && filter?.entries.length)
  const filters = filtering.flatMap(({ filter }) => filter ?? [])
  const namespacesOf = ({ entries }: Filter): string =>
    JSON.stringify([...new Set(entries.map(({ namespace = '' }) => namespace))].sort())
  const joined = withoutRepeats(filters.flatMap(({ entries }) => entries))
  if (new Set(filters.map(namespacesOf)).size <= 1) return { entries: joined, problems: [] }

  const forVanilla = withoutRepeats(filters.flatMap(vanillaEntries))
  const below = layers.filter(({ pack }) => pack.place === 'below').map(({ files }) => files)
  const hiddenBy = (some: readonly Filter[], packs: readonly PackFiles[]): Set<string> =>
    new Set(packs.flatMap((files) => some.flatMap((filter) => [...filter.hiddenAmong(files)])))
  const missed = [...hiddenBy(filters, below).difference(hiddenBy([filterOf(forVanilla)], below))]
  if (missed.length === 0) return { entries: forVanilla, problems: [] }

  // More entries serve the neighbours, but only if they can be seen to hide nothing else.
  const known = vanilla ? [...below, vanilla] : below
  const wanted = hiddenBy(filters, known)
  const isExact = (entries: readonly FilterEntry[]): boolean => {
    const filter = filterOf(entries)
    const isCheckable = vanilla !== undefined || !filter.matchesNamespace('minecraft')
    return isCheckable && hiddenBy([filter], known).symmetricDifference(wanted).size === 0
  }
  const named = missed.length <= MOST_NAMED_FILES ? [[...forVanilla, ...missed.map(exactEntry)]] : []
  const entries = [joined, ...named].find(isExact)
  if (entries) return { entries, problems: [] }
  return { entries: forVanilla, problems: filtering.flatMap((layer) => notKept(layer, missed)) }
}

function vanillaEntries(filter: Filter): readonly FilterEntry[] {
  if (filter.matchesNamespace('minecraft'))
    return filter.entries.map(({ path }) => ({ namespace: '^minecraft$', path }))
  return filter.knowsItsNamespaces() ? [] : filter.entries
}

function exactEntry(path: string): FilterEntry {
  const [, namespace = '', ...below] = path.split('/')
  const exactly = (text: string): string => `^${text.replace(/[^\w/-]/g, '\\$&')}$`
  return { namespace: exactly(namespace), path: exactly(below.join('/')) }
}

function withoutRepeats(entries: readonly FilterEntry[]): FilterEntry[] {
  return [...new Map(entries.map((entry) => [JSON.stringify([entry.namespace, entry.path]), entry])).values()]
}

function notKept({ pack, filter }: Layer, missed: readonly string[]): Problem[] {
  const files = missed.filter((path) => filter?.hides(path))
  if (files.length === 0) return []
  return [
    {
      code: 'filter-not-kept',
      severity: 'warning',
      message: `${pack.name} hides ${count(files.length, 'file')} of packs that lie in the world’s datapacks folder. The merged pack cannot hide them without hiding others too, so they stay in the game.`,
      remedy: 'Let Packwright manage those packs as well.',
      pack: pack.key,
      path: 'pack.mcmeta',
    },
  ]
}
