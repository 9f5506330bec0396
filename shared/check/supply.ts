import { splitId } from '#shared/game/ids.ts'
import { dataPath, parseResourcePath, SINGULAR_FOLDERS } from '#shared/game/resource-path.ts'
import type { GameVersion, PackKind } from '#shared/game/versions.ts'
import { isObject } from '#shared/json/value.ts'
import { remembered } from '#shared/merge/remember.ts'
import { tryReadJson, type PackFiles } from '#shared/pack/files.ts'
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
  hasMostOf({ files, translations }: Looks): boolean {
    const english = this.assets.flatMap((pack) =>
      [...pack].filter(([path]) => path.endsWith('/lang/en_us.json')).map(([, file]) => tryReadJson(file)),
    )
    const found =
      files.filter((path) => this.assets.some((pack) => pack.has(path))).length +
      translations.filter((key) => english.some((lang) => isObject(lang) && Object.hasOwn(lang, key))).length
    return found * 2 >= files.length + translations.length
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
