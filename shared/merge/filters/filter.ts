import type { PackFiles } from '#shared/pack/files.ts'
import { MCMETA_PATH, type FilterEntry } from '#shared/pack/mcmeta.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { Refusal, type Problem } from '#shared/problem.ts'
import { compilePattern, type Pattern } from './pattern.ts'

/** How long one pack's patterns may take to compile, and to run over one other pack's files. */
const FILTER_SECONDS = 5
/** Reading the clock takes longer than a plain pattern does. */
const TESTS_BETWEEN_LOOKS = 16

/** The `filter` section of a pack.mcmeta, ready to run. Whatever takes too long throws a `Refusal`. */
export class Filter {
  /** Empty when a pattern is invalid, because the game then ignores the whole section. */
  readonly entries: readonly FilterEntry[]
  private readonly owner: string
  private readonly seconds: number
  private readonly patterns = new Map<string, Pattern>()
  private readonly matchedNamespaces = new Map<string, boolean>()
  private readonly hiddenFiles = new WeakMap<PackFiles, ReadonlySet<string>>()
  private testsRun = 0

  /** `owner` names the pack in a refusal. */
  constructor(entries: readonly FilterEntry[], owner: string, seconds = FILTER_SECONDS) {
    this.owner = owner
    this.seconds = seconds
    const deadline = this.deadline()
    for (const source of entries.flatMap(({ namespace = '', path = '' }) => [namespace, path])) {
      if (!this.patterns.has(source)) this.patterns.set(source, compilePattern(source))
      this.refuseAfter(deadline)
    }
    this.entries = this.sourcesThatAre('invalid').length > 0 ? [] : entries
  }

  matchesNamespace(namespace: string, deadline = this.deadline()): boolean {
    const matches =
      this.matchedNamespaces.get(namespace) ??
      this.entries.some((entry) => this.matches(entry.namespace, namespace, deadline))
    this.matchedNamespaces.set(namespace, matches)
    return matches
  }

  /** As in the game, the namespace and the path need not match in the same entry. */
  hides(path: string, deadline = this.deadline()): boolean {
    const start = path.indexOf('/') + 1
    const end = path.indexOf('/', start)
    if (end < 0 || !this.matchesNamespace(path.slice(start, end), deadline)) return false
    const below = path.slice(end + 1)
    return this.entries.some((entry) => this.matches(entry.path, below, deadline))
  }

  hiddenAmong(files: PackFiles): ReadonlySet<string> {
    const deadline = this.deadline()
    const hidden =
      this.hiddenFiles.get(files) ?? new Set(files.keys().filter((path) => this.hides(path, deadline)))
    this.hiddenFiles.set(files, hidden)
    return hidden
  }

  problems({ key, name }: Pack): Problem[] {
    const place = { severity: 'warning', pack: key, path: MCMETA_PATH } as const
    const invalid = this.sourcesThatAre('invalid').map((source) => ({
      ...place,
      code: 'filter-invalid',
      message: `${name} wants to hide files of the packs below it, but its pattern “${source.slice(0, 200)}” has a mistake. The game then hides nothing for this pack, and neither does Packwright.`,
      remedy: 'Tell the author of the pack.',
    }))
    const unsupported = this.sourcesThatAre('unsupported').map((source) => ({
      ...place,
      code: 'filter-unsupported',
      message: `${name} hides files with a pattern that Packwright cannot run safely: “${source.slice(0, 200)}”. The pattern is passed on to the game, but files of the other merged packs that it would hide are kept.`,
      remedy: `If that matters, take ${name} out of the list and put it in the world’s datapacks folder by itself.`,
    }))
    return invalid.length > 0 ? invalid : unsupported
  }

  /** Whether every namespace pattern could be run, so that `matchesNamespace` gives the game's answer. */
  knowsItsNamespaces(): boolean {
    return this.entries.every(({ namespace = '' }) => this.patterns.get(namespace)?.kind === 'usable')
  }

  private matches(source: string | undefined, text: string, deadline: number): boolean {
    if (++this.testsRun % TESTS_BETWEEN_LOOKS === 0) this.refuseAfter(deadline)
    const pattern = this.patterns.get(source ?? '')
    return pattern?.kind === 'usable' && pattern.test(text)
  }

  private sourcesThatAre(kind: Pattern['kind']): string[] {
    return [...this.patterns].flatMap(([source, pattern]) => (pattern.kind === kind ? [source] : []))
  }

  private deadline(): number {
    return performance.now() + this.seconds * 1000
  }

  private refuseAfter(deadline: number): void {
    if (performance.now() < deadline) return
    throw new Refusal(
      'filter-too-slow',
      `The patterns in the pack.mcmeta of ${this.owner}, which hide other packs’ files, take over ${this.seconds} seconds to run.`,
      `Switch ${this.owner} off, or merge without it.`,
    )
  }
}

const filters = new WeakMap<readonly FilterEntry[], Filter>()

/** The same filter for the same list, so that what it has matched is remembered. */
export function filterOf(entries: readonly FilterEntry[], owner = 'the merged pack'): Filter {
  const filter = filters.get(entries) ?? new Filter(entries, owner)
  filters.set(entries, filter)
  return filter
}
