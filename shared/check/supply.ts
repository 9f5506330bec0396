import { remembered } from '#shared/caching.ts'
import { splitId } from '#shared/game/ids.ts'
import { dataPath, parseResourcePath, SINGULAR_FOLDERS } from '#shared/game/resource-path.ts'
import type { GameVersion, PackKind } from '#shared/game/versions.ts'
import { isObject } from '#shared/json/value.ts'
import { readText, tryReadJson, type PackFile, type PackFiles } from '#shared/pack/files.ts'
import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { libraryOf } from './libraries.ts'
import type { Looks } from './scan/looks.ts'
import type { Reference } from './scan/scan-content.ts'

export function namespaceOf({ id }: Pick<Reference, 'id'>): string {
  return splitId(id.replace(/^#/, '')).namespace
}

/** Where `game` looks for what a reference names. Undefined for what only a mod can add. */
export function wantedPath({ id, type }: Reference, game: GameVersion): string | undefined {
  return type && dataPath(type, id.replace(/^#/, ''), game)
}

/**
 * What some packs offer one another. Either spelling of a folder counts: a pack with the wrong one is told so
 * itself, and the packs that rely on it need not be.
 */
export class Supply {
  private readonly game: GameVersion
  private readonly data: readonly PackFiles[]
  private readonly assets: readonly PackFiles[]

  constructor(packs: readonly Pack[], game: GameVersion) {
    const flat = (kind: PackKind): PackFiles[] =>
      packs.flatMap((pack) => (pack[kind] ? [flatten(pack[kind].files, kind, game).files] : []))
    this.game = game
    this.data = flat('data')
    this.assets = flat('resource')
  }

  has(reference: Reference): boolean {
    const { namespace, name } = splitId(reference.id.replace(/^#/, ''))
    const extension = wantedPath(reference, this.game)?.replace(/^.*\./s, '.')
    const paths = spellingsOf(reference.type).map(
      (folder) => `data/${namespace}/${folder}/${name}${extension}`,
    )
    return this.data.some((files) => paths.some((path) => files.has(path)))
  }

  /** Whether the pack that a namespace belongs to is here. Others put tags in it, and files that replace a library's. */
  hasOwnerOf(reference: Reference): boolean {
    const namespace = namespaceOf(reference)
    const telling = [
      ...spellingsOf('function'),
      ...(reference.type === 'tags/function' ? [] : spellingsOf(reference.type)),
    ]
    const showsOwner = (folder: string): boolean =>
      telling.includes(folder) || !(folder.startsWith('tags/') || libraryOf(namespace))
    return (
      reference.type !== undefined &&
      this.data.some((files) => foldersByNamespace(files).get(namespace)?.values().some(showsOwner))
    )
  }

  /** A few may be missing by the author's own slip. Most are missing only without the resource pack. */
  hasMostOf({ files, translations, modelNames }: Looks): boolean {
    const english = translations.length > 0 ? this.assetsAt(/\/lang\/en_us\.json$/).map(tryReadJson) : []
    const itemLooks =
      modelNames.length > 0
        ? this.assetsAt(/^assets\/[^/]+\/items\//)
            .map(readText)
            .join()
        : ''
    const found = [
      ...files.map((path) => this.assets.some((pack) => pack.has(path))),
      ...translations.map((key) => english.some((lang) => isObject(lang) && Object.hasOwn(lang, key))),
      ...modelNames.map((name) => itemLooks.includes(`"${name}"`)),
    ]
    return found.filter(Boolean).length * 2 >= found.length
  }

  restylesGameItems(): boolean {
    return this.assetsAt(/^assets\/minecraft\/(items|models\/item)\//).length > 0
  }

  private assetsAt(pattern: RegExp): PackFile[] {
    return this.assets.flatMap((pack) =>
      [...pack].filter(([path]) => pattern.test(path)).map(([, file]) => file),
    )
  }
}

function spellingsOf(type: string | undefined): string[] {
  if (type === undefined) return []
  return SINGULAR_FOLDERS.has(`${type}s`) ? [type, `${type}s`] : [type]
}

const foldersByNamespace = remembered((files: PackFiles) => {
  const folders = new Map<string, Set<string>>()
  for (const path of files.keys()) {
    const { namespace = '', folder = '' } = parseResourcePath(path) ?? {}
    folders.set(namespace, (folders.get(namespace) ?? new Set<string>()).add(folder))
  }
  return folders
})
