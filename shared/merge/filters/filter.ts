import type { PackFiles } from '#shared/pack/files.ts'
import type { FilterEntry } from '#shared/pack/mcmeta.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { Refusal, type Problem } from '#shared/problem.ts'
import { remembered } from '../remember.ts'
import { compilePattern, type Pattern } from './pattern.ts'

/** How long one pack's patterns may take over one other pack's files. */
export const FILTER_SECONDS = 5

/** The `filter` section of a pack.mcmeta, ready to run. */
export class Filter {
  /** Empty when a pattern is invalid, because the game then ignores the whole section. */
  readonly entries: readonly FilterEntry[]
  private readonly patterns = new Map<string, Pattern>()
  private readonly matchedNamespaces = new Map<string, boolean>()
  private readonly hiddenFiles = new WeakMap<PackFiles, ReadonlySet<string>>()

  constructor(entries: readonly FilterEntry[]) {
    for (const source of entries.flatMap(({ namespace = '', path = '' }) => [namespace, path])) {
      if (!this.patterns.has(source)) this.patterns.set(source, compilePattern(source))
    }
    this.entries = this.sourcesThatAre('invalid').length > 0 ? [] : entries
  }

  matchesNamespace(namespace: string): boolean {
    const matches =
      this.matchedNamespaces.get(namespace) ??
      this.entries.some((entry) => this.matches(entry.namespace, namespace))
    this.matchedNamespaces.set(namespace, matches)
    return matches
  }

  /** As in the game, the namespace and the path need not match in the same entry. */
  hides(path: string): boolean {
    const namespaceStart = path.indexOf('/') + 1
    const namespaceEnd = path.indexOf('/', namespaceStart)
    if (namespaceEnd < 0 || !this.matchesNamespace(path.slice(namespaceStart, namespaceEnd))) return false
    const below = path.slice(namespaceEnd + 1)
    return this.entries.some((entry) => this.matches(entry.path, below))
  }

  hiddenAmong(files: PackFiles, owner: string, seconds = FILTER_SECONDS): ReadonlySet<string> {
    const known = this.hiddenFiles.get(files)
    if (known) return known
    const deadline = performance.now() + seconds * 1000
    const hidden = new Set<string>()
    for (const path of files.keys()) {
      if (this.hides(path)) hidden.add(path)
      if (performance.now() >= deadline) throw tooSlow(owner, seconds)
    }
    this.hiddenFiles.set(files, hidden)
    return hidden
  }

  problems({ key, name }: Pack): Problem[] {
    const place = { severity: 'warning', pack: key, path: 'pack.mcmeta' } as const
    const invalid = this.sourcesThatAre('invalid').map((source) => ({
      ...place,
      code: 'filter-invalid',
      message: `${name} wants to hide files of the packs below it, but its pattern “${source}” has a mistake. The game then hides nothing for this pack, and so does Packwright.`,
      remedy: 'Tell the author of the pack.',
    }))
    const unsupported = this.sourcesThatAre('unsupported').map((source) => ({
      ...place,
      code: 'filter-unsupported',
      message: `${name} hides files with a pattern that Packwright cannot run safely: “${source.slice(0, 200)}”. The pattern is passed on to the game, but files of the other merged packs that it would hide are kept.`,
      remedy: `If that matters, take ${name} out of the list and put it in the world's datapacks folder by itself.`,
    }))
    return invalid.length > 0 ? invalid : unsupported
  }

  /** Whether every namespace pattern could be run, so that `matchesNamespace` gives the game's answer. */
  knowsItsNamespaces(): boolean {
    return this.entries.every(({ namespace = '' }) => this.patterns.get(namespace)?.kind === 'usable')
  }

  private matches(source: string | undefined, text: string): boolean {
    const pattern = this.patterns.get(source ?? '')
    return pattern?.kind === 'usable' && pattern.test(text)
  }

  private sourcesThatAre(kind: Pattern['kind']): string[] {
    return [...this.patterns].flatMap(([source, pattern]) => (pattern.kind === kind ? [source] : []))
  }
}

export const filterOf = remembered((entries: readonly FilterEntry[]) => new Filter(entries))

function tooSlow(owner: string, seconds: number): Refusal {
  return new Refusal(
    'filter-too-slow',
    `The patterns in the pack.mcmeta of ${owner}, which hide other packs' files, take over ${seconds} seconds to run.`,
    `Switch ${owner} off, or move it below the other packs.`,
  )
}
