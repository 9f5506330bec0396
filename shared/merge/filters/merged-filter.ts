import type { PackFiles } from '#shared/pack/files.ts'
import type { FilterEntry } from '#shared/pack/mcmeta.ts'
import type { Problem } from '#shared/problem.ts'
import { count } from '#shared/words.ts'
import type { Layer } from '../layers.ts'
import { Filter } from './filter.ts'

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
  if (new Set(filters.map(namespacesOf)).size <= 1) {
    return { entries: withoutRepeats(filters.flatMap(({ entries }) => entries)), problems: [] }
  }

  const forVanilla = withoutRepeats(filters.flatMap(vanillaEntries))
  const below = layers.filter(({ pack }) => pack.place === 'below').flatMap(({ files }) => [...files.keys()])
  const shouldHide = (path: string): boolean => filters.some((filter) => filter.hides(path))
  const vanillaFilter = new Filter(forVanilla)
  const missed = below.filter((path) => shouldHide(path) && !vanillaFilter.hides(path))
  if (missed.length === 0) return { entries: forVanilla, problems: [] }

  const widened = new Filter(withoutRepeats([...forVanilla, ...missed.map(exactEntry)]))
  const known = forVanilla.length === 0 ? below : vanilla && [...below, ...vanilla.keys()]
  if (known?.every((path) => widened.hides(path) === shouldHide(path))) {
    return { entries: widened.entries, problems: [] }
  }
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
      message: `${pack.name} hides ${count(files.length, 'file')} of packs that lie in the world's datapacks folder. The merged pack cannot hide them without hiding others too, so they stay in the game.`,
      remedy: 'Let Packwright manage those packs as well.',
      pack: pack.key,
      path: 'pack.mcmeta',
    },
  ]
}
