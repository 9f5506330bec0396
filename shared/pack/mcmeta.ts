import { remembered } from '#shared/caching.ts'
import { withNamespace } from '#shared/game/ids.ts'
import { compareFormats, type GameVersion, type PackKind } from '#shared/game/versions.ts'
import {
  asArray,
  asNumber,
  asObject,
  asString,
  ExactNumber,
  isObject,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { jsonFile, readJson, type PackFile, type PackFiles } from './files.ts'
import { hasMinorFormats, readMinMax, readWholeRange, type FormatRange } from './mcmeta-formats.ts'

export const MCMETA_PATH = 'pack.mcmeta'

export interface Overlay {
  readonly directory: string
  /** From `formats`, which versions up to 1.21.8 read. */
  readonly wholeRange?: FormatRange
  /** From `min_format` and `max_format`. */
  readonly range?: FormatRange
}

/** Java regular expressions. One that is left out matches everything. */
export interface FilterEntry {
  readonly namespace?: string
  readonly path?: string
}

export interface PackMeta {
  /** A text component. */
  readonly description: Json
  /** What the pack says it supports. `releasesIn` turns it into versions, given the pack's kind. */
  readonly formats?: FormatRange
  /** Later ones win. */
  readonly overlays: readonly Overlay[]
  readonly filters: readonly FilterEntry[]
  /** With their namespace. */
  readonly features: readonly string[]
  /** By language code. */
  readonly languages: JsonObject
  /** The top-level `id`, by which Weld rules name a pack. */
  readonly id?: string
  readonly version?: string
  /** The whole file; empty when it is missing or broken. */
  readonly json: JsonObject
  /** Why a pack.mcmeta that is there could not be read. */
  readonly broken?: { readonly reason: string; readonly line: number }
}

const metaIn = remembered(parseMeta)
const NO_META = metaFrom({})

/** Reads a pack's pack.mcmeta as loosely as people write it. A missing or broken one declares nothing. */
export function readMeta(files: PackFiles): PackMeta {
  const file = files.get(MCMETA_PATH)
  return file ? metaIn(file) : NO_META
}

function parseMeta(file: PackFile): PackMeta {
  const parsed = readJson(file)
  if (!parsed.ok) return { ...NO_META, broken: { reason: parsed.reason, line: parsed.line } }
  if (!isObject(parsed.value)) return { ...NO_META, broken: { reason: 'it is not a JSON object', line: 1 } }
  return metaFrom(parsed.value)
}

function metaFrom(json: JsonObject): PackMeta {
  const pack = asObject(json.pack) ?? {}
  return {
    description: pack.description ?? '',
    formats: declaredFormats(pack),
    overlays: listIn(json.overlays, 'entries').filter(isObject).flatMap(readOverlay),
    filters: listIn(json.filter, 'block')
      .filter(isObject)
      .map((entry) => ({ namespace: asString(entry.namespace), path: asString(entry.path) })),
    features: listIn(json.features, 'enabled').flatMap((flag) =>
      typeof flag === 'string' ? [withNamespace(flag)] : [],
    ),
    languages: asObject(json.language) ?? {},
    id: asString(json.id) || undefined,
    version: versionText(json.version ?? pack.version),
    json,
  }
}

function listIn(section: Json | undefined, key: string): Json[] {
  return asArray(asObject(section)?.[key]) ?? []
}

function declaredFormats(pack: JsonObject): FormatRange | undefined {
  const range = readMinMax(pack) ?? readWholeRange(pack.supported_formats) ?? readWholeRange(pack.pack_format)
  return range && compareFormats(range.min, range.max) > 0 ? { min: range.max, max: range.min } : range
}

function readOverlay(entry: JsonObject): Overlay[] {
  const directory = asString(entry.directory)
  return directory ? [{ directory, wholeRange: readWholeRange(entry.formats), range: readMinMax(entry) }] : []
}

function versionText(value: Json | undefined): string | undefined {
  if (value instanceof ExactNumber) return value.text
  return asNumber(value)?.toString() ?? (asString(value)?.trim() || undefined)
}

export type MetaContent = Pick<PackMeta, 'description'> &
  Partial<Pick<PackMeta, 'filters' | 'features' | 'languages' | 'id' | 'version'>>

/** The fields of `pack` that declare exactly `game`, in the form that it demands. */
export function formatFields(kind: PackKind, game: GameVersion): JsonObject {
  const [major, minor] = game[kind]
  if (!hasMinorFormats(game, kind)) return { pack_format: major }
  return { pack_format: major, min_format: [major, minor], max_format: major }
}

/** A pack.mcmeta that `game` accepts. */
export function writeMeta(content: MetaContent, kind: PackKind, game: GameVersion): PackFile {
  const { description, filters = [], features = [], languages = {}, id, version } = content
  return jsonFile({
    ...(id !== undefined && { id }),
    ...(version !== undefined && { version }),
    pack: { description, ...formatFields(kind, game) },
    ...(filters.length > 0 && { filter: { block: filters.map(filterJson) } }),
    ...(features.length > 0 && { features: { enabled: [...features] } }),
    ...(Object.keys(languages).length > 0 && { language: languages }),
  })
}

function filterJson({ namespace, path }: FilterEntry): JsonObject {
  return { ...(namespace !== undefined && { namespace }), ...(path !== undefined && { path }) }
}
