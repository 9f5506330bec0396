import type { SEARCH_KINDS, SEARCH_SORTS } from '#shared/catalogues.ts'
import type { PackKind } from '#shared/game/versions.ts'

/** A pack's page in a catalogue. */
export interface Listing {
  /** `catalogue:id`, with the id that never changes. */
  readonly project: string
  readonly name: string
  readonly summary: string
  readonly author?: string
  /** The picture's address on the internet. */
  readonly icon?: string
  readonly licence?: string
  readonly downloads?: number
  readonly pageUrl: string
}

export interface Project extends Listing {
  /** Markdown, as its author wrote it. */
  readonly description: () => Promise<string | undefined>
}

export interface RemoteFile {
  readonly kind: PackKind
  readonly url: string
  readonly name: string
  readonly size?: number
  readonly sha1?: string
  readonly sha512?: string
}

export interface Dependency {
  readonly type: 'required' | 'optional' | 'incompatible'
  /** Any of these three may be all that is known. `project` need not be in its permanent form. */
  readonly project?: string
  readonly releaseId?: string
  readonly fileName?: string
  /** A semver range. */
  readonly range?: string
}

/** The steadiest first. */
export const CHANNELS = ['release', 'beta', 'alpha'] as const

/** What tells one release's age from another's. */
export interface Edition {
  readonly project: string
  readonly releaseId: string
  readonly version: string
  readonly channel: (typeof CHANNELS)[number]
  readonly published?: number
}

export interface Release extends Edition {
  readonly games: readonly string[]
  /** The pack, then its resource pack. A mod has none. */
  readonly files: readonly RemoteFile[]
  readonly dependencies: readonly Dependency[]
  readonly changelog?: string
}

export interface Search {
  readonly words: string
  readonly game?: string
  readonly kind: (typeof SEARCH_KINDS)[number]
  readonly sort: (typeof SEARCH_SORTS)[number]
  /** From 1. */
  readonly page: number
}

export interface SearchPage {
  readonly hits: readonly Listing[]
  readonly total: number
  /** Why there can be no hits. */
  readonly note?: string
}

/** Ids are without the `catalogue:` in front. */
export interface Catalogue {
  search(search: Search): Promise<SearchPage>
  project(id: string): Promise<Project | undefined>
  /** Those that hold a pack, in no order. Undefined when the project is gone. */
  releases(id: string): Promise<Release[] | undefined>
}
