import type { GameVersion, PackKind } from '#shared/game/versions.ts'
import type { Json } from '#shared/json/value.ts'
import { tryReadJson, type PackFile, type PackFiles } from '#shared/pack/files.ts'
import type { FormatRange } from '#shared/pack/mcmeta-formats.ts'
import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import { MCMETA_PATH, readMeta, type PackMeta } from '#shared/pack/mcmeta.ts'
import { ageOf, believableFormats, type Age } from './age.ts'

/** A pack under repair. Paths are those that the target version sees; files stay in the overlay that they came from. */
export class Workspace {
  readonly kind: PackKind
  readonly game: GameVersion
  /** As the pack was given. */
  readonly meta: PackMeta
  readonly vanilla: PackFiles | undefined
  /** Every file of the archive, by its real path. */
  readonly stored: Map<string, PackFile>
  private readonly visible = new Map<string, { readonly folder: string; readonly origin: string }>()
  private readonly formats: FormatRange | undefined
  private readonly memos = new Map<unknown, unknown>()

  constructor(files: PackFiles, meta: PackMeta, kind: PackKind, game: GameVersion, vanilla?: PackFiles) {
    this.kind = kind
    this.game = game
    this.meta = meta
    this.vanilla = vanilla
    this.stored = new Map(files)
    this.formats = believableFormats(meta, kind)
    const flat = flatten(files, kind, game)
    for (const path of flat.files.keys()) {
      const origin = flat.originalPath(path)
      this.visible.set(path, { folder: origin.slice(0, -path.length), origin })
    }
  }

  paths(): string[] {
    return [...this.visible.keys()]
  }

  get(path: string): PackFile | undefined {
    const place = this.visible.get(path)
    return place && this.stored.get(place.folder + path)
  }

  json(path: string): Json | undefined {
    return tryReadJson(this.get(path))
  }

  /** Where the file lay in the pack as it was given. */
  origin(path: string): string {
    return this.visible.get(path)?.origin ?? path
  }

  set(path: string, file: PackFile): void {
    const place = this.visible.get(path) ?? { folder: '', origin: path }
    this.visible.set(path, place)
    this.stored.set(place.folder + path, file)
  }

  move(from: string, to: string): void {
    const place = this.visible.get(from)
    const file = this.get(from)
    if (!place || !file) return
    this.visible.delete(from)
    this.stored.delete(place.folder + from)
    this.visible.set(to, place)
    this.set(to, file)
  }

  age(path: string, releaseId: string): Age {
    const folder = this.visible.get(path)?.folder
    const overlay = this.meta.overlays.findLast(({ directory }) => `${directory}/` === folder)
    const ranges = [this.formats, overlay?.range ?? overlay?.wholeRange].filter(
      (range) => range !== undefined,
    )
    return ageOf(ranges, this.kind, releaseId)
  }

  /** pack.mcmeta as it now stands. */
  currentMeta(): PackMeta {
    return readMeta(this.stored)
  }

  setMeta(file: PackFile): void {
    this.stored.set(MCMETA_PATH, file)
  }

  /** For a fact about the whole pack that many visits need. */
  once<Fact>(find: (pack: Workspace) => Fact): Fact {
    if (!this.memos.has(find)) this.memos.set(find, find(this))
    return this.memos.get(find) as Fact
  }
}
