import { EXPERIMENTS } from '#shared/game/experiments.ts'
import { shortId } from '#shared/game/ids.ts'
import { compareFormats, isAtLeast, type GameVersion, type PackKind } from '#shared/game/versions.ts'
import {
  asArray,
  asNumber,
  asObject,
  cloneJson,
  isObject,
  sameJson,
  type JsonObject,
} from '#shared/json/value.ts'
import { decodeText } from '#shared/pack/decode-text.ts'
import { jsonFile, readJson, type PackFiles } from '#shared/pack/files.ts'
import {
  ANY_MINOR,
  hasMinorFormats,
  inRange,
  LAST_WHOLE_FORMAT,
  readMinMax,
  readWholeRange,
  type FormatRange,
} from '#shared/pack/mcmeta-formats.ts'
import { recordMadeFor } from '#shared/pack/made-for.ts'
import { activeOverlays } from '#shared/pack/mcmeta-overlays.ts'
import { formatFields, MCMETA_PATH, readMeta } from '#shared/pack/mcmeta.ts'
import { believableFormats } from './age.ts'
import { harmless, rejected, type Note } from './note.ts'
import { addChange, addLeftover, findingOf, type Run } from './run.ts'

const FORMAT_KEYS = ['pack_format', 'supported_formats', 'min_format', 'max_format']

/**
 * A pack's newest content lies in the overlays of the last version that it knew. When the target is later than all
 * that the pack mentions, those overlays are stretched to reach it; otherwise the oldest content would be upgraded.
 */
export function withOverlaysStretched(files: PackFiles, kind: PackKind, game: GameVersion): PackFiles {
  const meta = readMeta(files)
  const declared = believableFormats(meta, kind)
  const ends = meta.overlays.flatMap(({ range, wholeRange }) => (range ?? wholeRange)?.max[0] ?? [])
  const last = Math.max(declared?.max[0] ?? Infinity, ...ends.filter((end) => end < game[kind][0]))
  if (last >= game[kind][0] || !ends.includes(last)) return files
  // An overlay that begins later still is the pack's own answer for the newer versions.
  const active = activeOverlays(files, kind, game)
  if (
    meta.overlays.some(
      ({ directory, range, wholeRange }) =>
        active.includes(directory) && ((range ?? wholeRange)?.min[0] ?? 0) > last,
    )
  )
    return files
  const json = cloneJson(meta.json)
  for (const entry of overlayEntries(json)) {
    const range = rangeOf(entry)
    if (range?.max[0] === last) writeRange(entry, { min: range.min, max: [game[kind][0], ANY_MINOR] }, true)
  }
  return new Map(files).set(MCMETA_PATH, jsonFile(json))
}

/** Gives the pack a pack.mcmeta that the target accepts, and leaves the rest of it alone. */
export function relabel(run: Run, given: PackFiles): void {
  const { pack } = run
  const { game, kind } = pack
  const meta = pack.currentMeta()
  const step = { id: 'format-fields', since: game.id }
  const leave = (note: Note): void =>
    addLeftover(run, findingOf(run, step, note, MCMETA_PATH, meta.broken?.line), '')
  if (!given.has(MCMETA_PATH) && run.changes.length === 0) return
  if (meta.broken)
    return leave(rejected(`The pack’s label, pack.mcmeta, cannot be read: ${meta.broken.reason}.`))
  if (meta.formats && meta.formats.min[0] > game[kind][0]) {
    return leave(
      harmless(`This pack says that it is for a later version than ${game.id}. Repairs only go forward.`),
    )
  }
  const json = cloneJson(meta.json)
  const section = { description: '', ...asObject(json.pack) }
  const hasNewContent = run.changes.some(({ since }) => pack.age(MCMETA_PATH, since) !== 'newer')
  json.pack =
    declares(section, kind, game) && !hasNewContent
      ? section
      : { ...withoutFormats(section), ...formatFields(kind, game) }
  // An upgrade mends how the game's tables are written, not which drops they have, and a merge must know their age.
  const hasGamesTables = given.keys().some((path) => path.includes('data/minecraft/loot_table'))
  if (kind === 'data' && hasGamesTables && json.pack !== section) recordMadeFor(json, pack.meta)
  if (hasMinorFormats(game, kind)) respellOverlays(overlayEntries(json), kind)
  else for (const entry of overlayEntries(json)) entry.formats ??= majorsOf(rangeOf(entry)) ?? [0, 0]
  dropRetiredFeatures(json, game)
  const old = pack.meta.json
  if (sameJson(json, old) && isPlainJson(given)) return
  const fault = faultOf(old, json, given, pack)
  const note = fault
    ? rejected(`Minecraft ${game.id} would not list the pack, because its label ${fault}.`)
    : harmless(`The pack’s label now says that it is for Minecraft ${game.id}.`)
  addChange(run, findingOf(run, step, note, MCMETA_PATH), JSON.stringify(old), JSON.stringify(json))
  pack.setMeta(jsonFile(json))
}

/** What keeps the game from listing a pack whose label is `old`, and would be mended in `json`. */
function faultOf(old: JsonObject, json: JsonObject, given: PackFiles, pack: Run['pack']): string | undefined {
  const { game, kind } = pack
  if (!given.has(MCMETA_PATH)) return 'is missing'
  if (!isPlainJson(given)) return 'is saved in a form that the game cannot read'
  if (asObject(old.pack)?.description === undefined) return 'has no description'
  if (!sameJson(json.features ?? null, old.features ?? null)) return 'asks for an experiment that has ended'
  const hasOverlays = pack.currentMeta().overlays.length > 0
  if (hasOverlays && hasMinorFormats(game, kind) && !overlaysAreValid(overlayEntries(old), kind))
    return 'gives the versions of its parts in a way that is no longer accepted'
  return undefined
}

function isPlainJson(files: PackFiles): boolean {
  const file = files.get(MCMETA_PATH)
  const parsed = file && readJson(file)
  if (!file || !parsed?.ok || decodeText(file.read()).encoding.startsWith('utf-16')) return false
  return parsed.quirks.every(({ kind }) => kind === 'text-after-root')
}

function withoutFormats(section: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(section).filter(([key]) => !FORMAT_KEYS.includes(key)))
}

/** Whether the fields are ones that `game` accepts, and name it. */
function declares(section: JsonObject, kind: PackKind, game: GameVersion): boolean {
  const single = asNumber(section.pack_format)
  const whole = readWholeRange(section.supported_formats)
  const holdsSingle = (range: FormatRange): boolean =>
    single !== undefined && single >= range.min[0] && single <= range.max[0]
  if (!hasMinorFormats(game, kind)) {
    const range =
      whole && holdsSingle(whole) && isAtLeast(game, '1.20.2') ? whole : readWholeRange(section.pack_format)
    return Number.isInteger(single) && range !== undefined && inRange(range, game[kind])
  }
  const range = readMinMax(section)
  const numbers = [section.min_format, section.max_format].flat()
  if (!range || !inRange(range, game[kind]) || !numbers.every((part) => Number.isInteger(asNumber(part))))
    return false
  const last = LAST_WHOLE_FORMAT[kind]
  if (range.min[0] > last) return !whole && (single === undefined || holdsSingle(range))
  return holdsSingle(range) && (single ?? 0) >= 15 && agree(whole, range, last)
}

function agree(whole: FormatRange | undefined, range: FormatRange, last: number): boolean {
  return whole?.min[0] === range.min[0] && [range.max[0], last].includes(whole.max[0])
}

function overlayEntries(json: JsonObject): JsonObject[] {
  return (asArray(asObject(json.overlays)?.entries) ?? []).filter(isObject)
}

function rangeOf(entry: JsonObject): FormatRange | undefined {
  return readMinMax(entry) ?? readWholeRange(entry.formats)
}

function majorsOf(range: FormatRange | undefined): number[] | undefined {
  return range && [range.min[0], range.max[0]]
}

function needsOldField(entries: readonly JsonObject[], kind: PackKind): boolean {
  return entries.some((entry) => (rangeOf(entry)?.min[0] ?? Infinity) <= LAST_WHOLE_FORMAT[kind])
}

function overlaysAreValid(entries: readonly JsonObject[], kind: PackKind): boolean {
  const last = LAST_WHOLE_FORMAT[kind]
  const needsOld = needsOldField(entries, kind)
  return entries.every((entry) => {
    const [range, whole] = [readMinMax(entry), readWholeRange(entry.formats)]
    if (!range) return !whole || whole.max[0] <= last
    return needsOld ? agree(whole, range, last) : !whole
  })
}

function respellOverlays(entries: readonly JsonObject[], kind: PackKind): void {
  if (overlaysAreValid(entries, kind)) return
  const needsOld = needsOldField(entries, kind)
  for (const entry of entries) {
    const range = rangeOf(entry)
    if (range && compareFormats(range.min, range.max) <= 0) writeRange(entry, range, needsOld)
  }
}

function writeRange(entry: JsonObject, { min, max }: FormatRange, withOldField: boolean): void {
  if (withOldField) entry.formats = [min[0], max[0]]
  else delete entry.formats
  entry.min_format = min[1] === 0 ? min[0] : [...min]
  entry.max_format = max[1] === ANY_MINOR ? max[0] : [...max]
}

/** A feature that has become part of the game is no longer known by name, and naming it removes the pack. */
function dropRetiredFeatures(json: JsonObject, game: GameVersion): void {
  const features = asObject(json.features)
  const enabled = asArray(features?.enabled)
  if (!features || !enabled) return
  features.enabled = enabled.filter((flag) => {
    const retired = EXPERIMENTS.get(shortId(flag))?.until
    return !retired || !isAtLeast(game, retired)
  })
}
